/** How a signed form has fallen behind the registers that it was compiled from. Nothing here checks access. */
import { MoreThan } from 'typeorm';
import type { Context } from '../../../core/context';
import { canonicalJson } from '../../../core/digest';
import { JournalEntry } from '../../../core/journal/entry';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { deployedTo } from '../../../domain/contracts/logistics/roster';
import type { Renaming } from '../../../domain/contracts/operations/events';
import { workIn, type AssignedWork } from '../../../domain/contracts/operations/work';
import { ics205, withRenamed } from '../../../forms/logistics/ics205';
import { listChannel } from '../../../forms/operations/channels';
import { postedTo } from '../../../forms/operations/counting';
import type { ics204 } from '../../../forms/operations/ics204';
import type { ics204a } from '../../../forms/operations/ics204a';
import type { ics215 } from '../../../forms/operations/ics215';
import type { ics215a } from '../../../forms/operations/ics215a';
import { bySection } from '../../../forms/planning/ics203';
import type { DocumentValues } from '../../../records/documents/kind';
import { standingVersion } from '../../../records/documents/versions';
import { staffOf } from '../organization/documents';
import type { PeriodDocument } from './paperwork';

/** The blocks that are checked. Any other form that has one has it under the same name. */
type Signed = DocumentValues<typeof ics204> &
  Pick<DocumentValues<typeof ics204a>, 'hazards'> &
  Pick<DocumentValues<typeof ics215>, 'assignments'> &
  Pick<DocumentValues<typeof ics215a>, 'analysis'>;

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

type Hazard = Partial<Record<keyof AssignedWork['hazards'][number], string | null>>;

/** Comparable whatever their order, each with what says whose hazard it is. */
const hazardLines = (lines: readonly (readonly [whose: unknown, hazard: Hazard])[]): string[] =>
  lines.map(([whose, { hazard, risk, mitigation }]) => JSON.stringify([whose, hazard, risk, mitigation])).sort();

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
    forms: ['204A'],
    otherwise: 'the hazards of its work have changed',
    holds: (_context, _period, { hazards }, work) =>
      same(
        hazardLines(hazards?.map((line) => [line.taskNumber, line]) ?? []),
        hazardLines(work.flatMap((each, at) => each.hazards.map((hazard) => [at + 1, hazard] as const))),
      ),
  },
  {
    forms: ['215'],
    otherwise: 'its work has changed',
    holds: (_context, _period, { assignments }, work) =>
      same(
        assignments?.map(({ id, version, division }) => [id, version, division]),
        work.map(({ id, version, division }) => [id, version, division]),
      ),
  },
  {
    forms: ['215A'],
    otherwise: 'the work or its hazards have changed',
    holds: (_context, _period, { analysis }, work) =>
      same(
        hazardLines(analysis?.map((line) => [[line.area, line.task], line]) ?? []),
        hazardLines(
          work.flatMap(({ division, task, hazards }) =>
            (hazards.length > 0 ? hazards : [{}]).map((hazard) => [[division, task], hazard] as const),
          ),
        ),
      ),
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

/** Whether it is an ICS 205 that gives a channel to a name which has changed since, and so to nobody. */
async function namesRenamedDivision(context: Context, { form, latest }: PeriodDocument): Promise<boolean> {
  if (!latest || form.ics !== ics205.ics) return false;
  const { channels, preparedAt }: DocumentValues<typeof ics205> = latest.values;
  const renamings = await context.db.findBy(JournalEntry, {
    subjectId: latest.document.incidentId,
    type: 'division.renamed',
    recordedAt: MoreThan(new Date(preparedAt ?? 0)),
  });
  return renamings.some(({ content }) => {
    const { from, to } = content.details as Renaming;
    return !same(withRenamed(channels ?? [], from, to), channels ?? []);
  });
}

/** Why its last signed version can no longer go into a plan, if it cannot. */
export async function whyOutOfDate(
  context: Context,
  period: PeriodIdentity,
  paper: PeriodDocument,
): Promise<string | null> {
  const { form, part, latest } = paper;
  if (!latest) return null;
  if (part && part.name !== latest.document.partName) return 'its division has been renamed';
  if (await namesRenamedDivision(context, paper)) return 'a division that it names has been renamed';
  const work = (await workIn(context, period.id)).filter(({ divisionId }) => !part || divisionId === part.id);
  for (const check of CHECKS.filter(({ forms }) => forms?.includes(form.ics) ?? true)) {
    if (!(await check.holds(context, period, latest.values, work))) return check.otherwise;
  }
  return null;
}

/** Whether it is a 203 or a 207 that names other people than now hold the positions. */
export async function isRestaffed(context: Context, { form, latest }: PeriodDocument): Promise<boolean> {
  if (!latest || !['203', '207'].includes(form.ics)) return false;
  const organization = await staffOf(context, latest.document.incidentId);
  const blocks = form.ics === '203' ? bySection(organization) : { organization };
  return Object.entries(blocks).some(([name, people]) => !same(people, latest.values[name]));
}
