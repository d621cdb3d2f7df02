/** How a signed form has fallen behind the registers that it was compiled from. Nothing here checks access. */
import type { PeriodIdentity } from '../../../core/access/directory';
import type { Context } from '../../../core/context';
import { canonicalJson } from '../../../core/digest';
import { deployedTo } from '../../../core/published/roster';
import { workIn, type AssignedWork } from '../../../core/published/work';
import type { DocumentValues } from '../../../forms/documents/kind';
import { standingVersion } from '../../../forms/documents/versions';
import { ics205 } from '../../../forms/logistics/ics205';
import { listChannel } from '../../../forms/operations/channels';
import { postedTo } from '../../../forms/operations/counting';
import type { ics204 } from '../../../forms/operations/ics204';
import { bySection } from '../../../forms/planning/ics203';
import { staffOf } from '../organization/documents';
import type { Paper } from './paperwork';

/** The other forms that are checked have these blocks under the same names. */
type Signed = DocumentValues<typeof ics204>;

interface Check {
  /** Left out for every form. */
  readonly forms?: readonly string[];
  readonly otherwise: string;
  holds(context: Context, period: PeriodIdentity, signed: Signed, work: AssignedWork[]): boolean | Promise<boolean>;
}

const same = (one: unknown, other: unknown): boolean => canonicalJson(one) === canonicalJson(other);

const INSTRUCTIONS = ['task', 'specialInstructions', 'specialEquipment', 'reportingLocation'] as const;
const instructionsIn = (work: Partial<Record<(typeof INSTRUCTIONS)[number], string | null>>): unknown[] =>
  INSTRUCTIONS.map((name) => work[name] ?? null);

/** What would send people out with wrong orders. */
const CHECKS: readonly Check[] = [
  {
    otherwise: 'the period has been rescheduled',
    holds: (_context, { from, to }, { operationalPeriod }) => same(operationalPeriod, { from, to }),
  },
  {
    forms: ['204', '204A'],
    otherwise: 'its work has changed',
    holds: (_context, period, signed, work) =>
      same(
        signed.work?.map((each) => [instructionsIn(each), each.arriveBy]),
        work.map((each) => [instructionsIn(each), each.arriveBy ?? period.from]),
      ),
  },
  {
    forms: ['204'],
    otherwise: 'resources have joined or left its work',
    async holds(context, { incidentId }, { resources }, work) {
      const roster = await deployedTo(context, incidentId);
      return same(
        resources?.map(({ taskNumber, id }) => [taskNumber, id]),
        work.flatMap((each, at) =>
          postedTo(each, roster).map((posted) => [at + 1, posted.teamId ?? posted.deploymentId]),
        ),
      );
    },
  },
  {
    forms: ['204', '220'],
    otherwise: 'a channel that it lists has changed on the ICS 205',
    async holds(context, { id, incidentId }, { channels }) {
      const radioPlan = await standingVersion(context, ics205, { incidentId, periodId: id });
      const given = radioPlan?.values.channels?.map(listChannel) ?? [];
      return (channels ?? []).every((listed) => given.some((each) => same(each, listed)));
    },
  },
];

/** Why its last signed version can no longer go into a plan, if it cannot. */
export async function whyOutOfDate(context: Context, period: PeriodIdentity, paper: Paper): Promise<string | null> {
  const { form, part, latest } = paper;
  if (!latest) return null;
  const work = part ? (await workIn(context, period.id)).filter(({ divisionId }) => divisionId === part.id) : [];
  for (const check of CHECKS.filter(({ forms }) => forms?.includes(form.ics) ?? true)) {
    if (!(await check.holds(context, period, latest.values, work))) return check.otherwise;
  }
  return null;
}

/** Whether it is a 203 or a 207 that names other people than now hold the positions. */
export async function isRestaffed(context: Context, { form, latest }: Paper): Promise<boolean> {
  if (!latest || !['203', '207'].includes(form.ics)) return false;
  const organization = await staffOf(context, latest.document.incidentId);
  const blocks = form.ics === '203' ? bySection(organization) : { organization };
  return Object.entries(blocks).some(([name, people]) => !same(people, latest.values[name]));
}
