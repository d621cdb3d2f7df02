import { sumOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { readPeriodsOf, type IncidentIdentity } from '../../../domain/contracts/coordination/directory';
import { deployedTo } from '../../../domain/contracts/logistics/roster';
import type { Condition } from '../../../forms/planning/ics209/figures';
import { ics209 } from '../../../forms/planning/ics209/form';
import { redact } from '../../../records/redaction';
import type { Report } from '../ics209/report';
import type { Progress } from './timetable';

const CASUALTIES: readonly Condition[] = ['DEAD', 'INJURED', 'TRAPPED', 'MISSING'];

const PEOPLE_BLOCKS = [31, 32];
const TOTAL_RESOURCES_BLOCK = 52;

function lastOf(report: Report): Progress['last'] {
  const { percentContained, percentCompleted, submittedAt } = redact(ics209, report, 'COORDINATION').values;
  return {
    number: report.follows + 1,
    sentAt: new Date(submittedAt ?? report.asOf),
    percentContained: percentContained ?? percentCompleted ?? null,
  };
}

/** It goes through the redaction, or a report falling due would tell a center of a death that command has withheld. */
export async function progressOf(
  context: Context,
  incident: IncidentIdentity,
  live: Report,
  last: Report | null,
): Promise<Progress> {
  const { values, withheldBlocks } = redact(ics209, live, 'COORDINATION');
  const people = [values.publicStatus, values.responderStatus].flatMap((summary) => summary?.rows ?? []);
  const casualties = people.some(({ condition, total }) => total > 0 && CASUALTIES.includes(condition));
  const deployed = (await deployedTo(context, incident.id)).filter(({ category }) => category !== 'SUPPLY');
  return {
    // The start is part of the incident's identity, whoever may read block 6.
    startedAt: new Date(live.values.startedAt ?? live.asOf),
    timeZone: incident.timeZone,
    resources: withheldBlocks.includes(TOTAL_RESOURCES_BLOCK) ? null : sumOf(deployed, ({ quantity }) => quantity),
    casualties: !casualties && PEOPLE_BLOCKS.some((block) => withheldBlocks.includes(block)) ? null : casualties,
    periodEnds: (await readPeriodsOf(context.db, incident.id)).map(({ to }) => to),
    last: last && lastOf(last),
  };
}
