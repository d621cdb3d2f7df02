/** What rapid assessments give to the figures and to the situation. */
import { groupsOf, keysOf } from '../../core/collections';
import { folded } from '../../core/text';
import { findRegion } from '../../domain/regions/indonesia';
import { cellsOf } from './counts/figure';
import type { SituationValues } from './ics209/facts';
import type { Counts } from './ics209/figures';
import type { Findings } from './trc';

const STATES = {
  heavilyDamaged: 'HEAVILY_DAMAGED',
  moderatelyDamaged: 'MODERATELY_DAMAGED',
  lightlyDamaged: 'LIGHTLY_DAMAGED',
  flooded: 'FLOODED',
} as const;

/** Null where nothing was counted. Vulnerable groups are left out: their people are counted already. */
export function countsIn(findings: Findings): Counts | null {
  const { casualties, affected, displacedHouseholds, houses, publicFacilities } = findings;
  const buildings = { RESIDENCE: houses, PUBLIC_FACILITY: publicFacilities };
  const structures = keysOf(buildings).flatMap((category) =>
    keysOf(STATES).flatMap((name) => {
      const total = buildings[category]?.[name];
      return total == null ? [] : [{ category, state: STATES[name], total }];
    }),
  );
  const population = { affected: affected?.people, affectedHouseholds: affected?.households, displacedHouseholds };
  const counts = { public: casualties, structures, ...population };
  return cellsOf(counts).length > 0 ? counts : null;
}

interface Assessed {
  readonly asOf: Date;
  readonly findings: Findings;
}

/** Each area's latest, newest first. `assessments` are in order of arrival, and of two for one moment the later counts. */
export function latestOfEachArea<A extends Assessed>(assessments: readonly A[]): A[] {
  const newestFirst = assessments.toSorted((one, other) => one.asOf.getTime() - other.asOf.getTime()).toReversed();
  return groupsOf(newestFirst, ({ findings }) => folded(findings.area)).map(([latest]) => latest);
}

/** The situation's blocks that assessments write, and from what. */
const FEEDS = {
  locationDescription: ['coverage'],
  significantEvents: ['actionsTaken'],
  damageAssessment: ['damage', 'disruptedServices'],
} as const;

function narrative(assessments: readonly Assessed[], block: keyof typeof FEEDS, longest: number): string | null {
  let told = '';
  for (const { findings } of latestOfEachArea(assessments)) {
    const said = FEEDS[block].flatMap((name) => findings[name]?.trim() ?? []).join('\n');
    const area = findings.area ? `${findRegion(findings.area.toUpperCase())?.name ?? findings.area}: ` : '';
    const longer = `${told}\n\n${area}${said}`.trim();
    if (said && longer.length <= longest) told = longer;
  }
  return told || null;
}

/**
 * The edit that brings the situation from one set of accepted assessments to another. A block that someone has
 * written themselves is left alone.
 */
export function situationEdit(
  situation: SituationValues,
  { before, after }: Record<'before' | 'after', readonly Assessed[]>,
  longest: number,
): SituationValues {
  const edit: SituationValues = {};
  for (const block of keysOf(FEEDS)) {
    const [was, is] = [narrative(before, block, longest), narrative(after, block, longest)];
    if (was !== is && (situation[block] ?? was) === was) edit[block] = is;
  }
  return edit;
}
