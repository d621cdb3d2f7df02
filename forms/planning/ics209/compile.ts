import { SECOND, shifted, type Instant } from '../../../core/clock';
import { emptyRequiredBlocks } from '../../../records/form';
import { emptyBlockWarning, type Warning } from '../../../records/warning';
import { commitments } from './commitments';
import { costs } from './costs';
import type { Facts, Part, Snapshot } from './facts';
import { ics209, type Ics209Values } from './form';
import { impact } from './impact';
import { location } from './location';
import { criticalNeeds } from './needs';
import { trendWarnings } from './trends';

/** The facts that a report can go out without, the subgraph that holds them, and the blocks that are then unknown. */
const DISPENSABLE = [
  { facts: 'operations', name: 'Operations', blocks: [39] },
  { facts: 'requests', name: 'Logistics', blocks: [39] },
  { facts: 'finance', name: 'Finance', blocks: [45] },
  { facts: 'logistics', name: 'Logistics', blocks: [48, 52] },
] as const;

const RETRY_INCOMPLETE_AFTER = 3 * SECOND;

const SENT_TO_BLOCK = 15;

function outages(facts: Facts, asOf: Instant): Part[] {
  return DISPENSABLE.filter((each) => facts[each.facts] === null).map(({ name, blocks }) => ({
    values: {},
    warnings: blocks.map((block) => ({
      code: 'SUBGRAPH_UNAVAILABLE',
      block,
      message: `${name} could not be reached, so what it holds for block ${block} is unknown.`,
    })),
    recompileAt: shifted(asOf, RETRY_INCOMPLETE_AFTER).toISOString(),
  }));
}

function omissions(values: Ics209Values): Warning[] {
  return emptyRequiredBlocks(ics209, values).map((block) =>
    block.number === SENT_TO_BLOCK
      ? {
          code: 'NO_CENTER',
          block: block.number,
          message:
            'No coordination center would receive this report. Set the incident’s region, or share it with a center.',
        }
      : emptyBlockWarning(block),
  );
}

/** The ICS 209 of one moment. It is pure: the same facts always give the same snapshot. */
export function compileIcs209(facts: Facts, { asOf: now, final }: { asOf: Instant; final: boolean }): Snapshot {
  const { coordination: incident, planning, operations, requests } = facts;
  const { previous, figures, disclosure } = planning;
  const { statedCostToDate, statedFinalCost, statedPersonnel, ...typed } = planning.situation;
  // A clock can be put back, but a report never describes a moment before the last change.
  const asOf = planning.lastChangedAt && planning.lastChangedAt > now ? planning.lastChangedAt : now;
  const from = previous?.asOf ?? incident.startedAt;

  const heading: Ics209Values = {
    ...typed,
    incidentName: incident.name,
    incidentNumber: incident.number,
    initial: !previous,
    final,
    commanders: incident.commanders,
    startedAt: incident.startedAt,
    timeZone: incident.timeZone,
    hazard: incident.hazard,
    // An incident can be opened ahead of its start, for a forecast flood or a drill.
    period: { from: from < asOf ? from : asOf, to: asOf },
    sentTo: incident.centers,
  };
  const parts = [
    ...outages(facts, asOf),
    location(facts),
    impact(figures, previous, incident.timeZone),
    ...(operations && requests ? [criticalNeeds(operations, requests, asOf)] : []),
    ...costs(facts, asOf),
    ...commitments(facts),
  ];
  const values = parts.reduce<Ics209Values>((all, part) => ({ ...all, ...part.values }), heading);

  return {
    asOf,
    values,
    warnings: [
      ...parts.flatMap(({ warnings = [] }) => warnings),
      ...(previous ? trendWarnings(previous.values, values) : []),
      ...omissions(values),
    ],
    disclosure,
    follows: previous?.values.number ?? 0,
    recompileAt: parts.flatMap(({ recompileAt }) => recompileAt ?? []).sort()[0] ?? null,
  };
}
