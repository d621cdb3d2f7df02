/** Sorts what is on an incident into T-cards, under a header for each status and place. */
import { groupsOf, sumOf } from '../../../core/collections';
import { folded } from '../../../core/text';
import { deploymentStatus } from '../../../domain/vocabulary/deployments';
import { CARD_COLOURS, type TCard, type TCardColumn } from '../../../forms/logistics/ics219';
import type { Stay } from '../deployments/roster';

function cardOf(stays: readonly [Stay, ...Stay[]]): TCard {
  const [{ team, ...first }] = stays;
  return {
    colour: CARD_COLOURS[team?.formation === 'TASK_FORCE' ? 'TASK_FORCE' : first.columns.category],
    name: team?.name ?? first.columns.name,
    formation: team?.formation ?? 'SINGLE',
    teamId: team?.id,
    leaderName: team?.leaderName ?? first.deployment.arrival?.leaderName,
    totalPersonnel: sumOf(stays, ({ deployment }) => deployment.quantity * deployment.personnel),
    resources: stays.map(({ deployment, columns }) => ({
      ...columns,
      since: deployment.statusSince.toISOString(),
      reason: deployment.outOfServiceReason,
      backInServiceAt: deployment.backInServiceAt?.toISOString(),
      plannedReleaseAt: deployment.plannedReleaseAt?.toISOString(),
    })),
  };
}

export function rackOf(roster: readonly Stay[]): TCardColumn[] {
  const byStatus = deploymentStatus.options
    .filter((status) => status !== 'RELEASED')
    .flatMap((status) => roster.filter(({ deployment }) => deployment.status === status));
  return groupsOf(byStatus, ({ deployment }) => [deployment.status, folded(deployment.assignment)]).map((stays) => ({
    colour: CARD_COLOURS.HEADER,
    status: stays[0].deployment.status,
    assignment: stays[0].deployment.assignment,
    cards: groupsOf(stays, ({ team, deployment }) => (team ?? deployment).id).map(cardOf),
  }));
}
