/** Blocks 29 to 32: what the incident has done to people and structures, in all and in each area. */
import { sumOf } from '../../../core/collections';
import { worded } from '../../../records/warning';
import { countsOf, figureOf, type Cell } from '../counts/figure';
import { questionsAbout } from '../counts/questions';
import { reportedIn } from '../counts/reported';
import { reckon, WHOLE, type Entry, type Reckoning } from '../counts/tally';
import { byKey, type AreaFigures } from './areas';
import type { Part, PreviousReport } from './facts';
import type { Counts, StatusSummary } from './figures';

export function totalsOf({ figures }: Reckoning): Counts {
  return countsOf(
    [...figures].flatMap(([figure, tallies]): Cell[] => {
      const result = tallies.get(WHOLE)?.result;
      return result ? [{ figure, total: result.total, estimated: result.estimated }] : [];
    }),
  );
}

function summaryOf(counts: Counts['public'], previous: StatusSummary | null | undefined): StatusSummary | null {
  if (!counts) return null;
  const rows = counts.map(({ condition, total, estimated }) => {
    const before = previous?.rows.find((row) => row.condition === condition)?.total ?? 0;
    return { condition, change: total - before, total, estimated: estimated ?? false };
  });
  return { rows, total: sumOf(rows, (row) => row.total), change: sumOf(rows, (row) => row.change) };
}

/** Each area that has a count of its own in this block. */
function areasIn({ figures, areas }: Reckoning, block: number): AreaFigures[] {
  const ofBlock = [...figures].filter(([figure]) => figureOf(figure).block === block);
  return [...areas.values()]
    .sort((one, other) => byKey(one.key, other.key))
    .flatMap(({ key, region, name, within }) => {
      const cells = ofBlock.flatMap(([figure, tallies]) => {
        const count = tallies.get(key)?.standing;
        return count ? [{ figure, total: count.total, estimated: count.estimated, asOf: count.entry.asOf }] : [];
      });
      const asOf = cells
        .map((cell) => cell.asOf)
        .sort()
        .at(-1);
      return asOf ? [{ region, name, within, asOf, ...countsOf(cells) }] : [];
    });
}

export function impact(entries: readonly Entry[], previous: PreviousReport | null | undefined, timeZone: string): Part {
  const reckoning = reckon(entries);
  const { public: people, responders, structures = null, ...others } = totalsOf(reckoning);
  const questions = questionsAbout(reckoning, previous ? reportedIn(previous) : null, timeZone);
  return {
    values: {
      ...others,
      structures,
      publicStatus: summaryOf(people, previous?.values.publicStatus),
      responderStatus: summaryOf(responders, previous?.values.responderStatus),
      measuresByArea: areasIn(reckoning, 29),
      structuresByArea: areasIn(reckoning, 30),
      publicByArea: areasIn(reckoning, 31),
    },
    warnings: questions.map(({ code, block, wording }) => worded(code, block, wording)),
  };
}
