/** The ICS 204 and 204A of each division that has work in a period. */
import { groupsOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { officersOf } from '../../../domain/contracts/coordination/organization';
import { divisionsAtWork } from '../../../domain/contracts/operations/divisions';
import { channelsOf } from '../../../forms/logistics/ics205';
import { listChannel } from '../../../forms/operations/channels';
import { ics204, type PlaceInSection } from '../../../forms/operations/ics204';
import { ics204a } from '../../../forms/operations/ics204a';
import { holderOf, numbersOf } from '../../../forms/operations/staff';
import type { Part, ScopeOf } from '../../../records/documents/kind';
import { documentResolvers } from '../../../records/documents/resolver';
import { worksheetOf, type Planned } from '../assignments/worksheet';
import { radioPlanOf } from '../radio-plan';
import { OperationalPeriod } from '../references';
import { hazardsOf } from '../safety/analysis/hazards';
import { divisionWarnings } from '../warnings/warnings';
import { leaderOf, listResource } from './resources';

const PLACES = { BRANCH: 'branch', DIVISION: 'division', GROUP: 'group', STAGING_AREA: 'stagingArea' } as const;

function placeOf({ division, branch }: Planned): PlaceInSection {
  return { branch: branch?.name ?? null, [PLACES[division.kind]]: division.name };
}

async function workOf(context: Context, { period, part }: ScopeOf<typeof ics204>): Promise<Planned[]> {
  return (await worksheetOf(context, period)).filter(({ division }) => division.id === part.id);
}

const FOR_EACH_DIVISION = {
  alsoPreparedBy: ['OPERATIONS_SECTION_CHIEF'],
  parts: (context: Context, period: PeriodIdentity): Promise<Part[]> => divisionsAtWork(context, period.id),
} as const;

export const assignmentList = documentResolvers(OperationalPeriod, {
  ...FOR_EACH_DIVISION,
  form: ics204,
  async compile(context, scope) {
    const planned = await workOf(context, scope);
    const officers = await officersOf(context, scope.incident.id);
    const radioPlan = await radioPlanOf(context, scope.period);
    const [first] = planned;
    if (!first) return {};
    const { division, branch } = first;
    const chief = officers.find(({ position }) => position === 'OPERATIONS_SECTION_CHIEF');
    const isBranch = division.kind === 'BRANCH';
    const director = (isBranch ? division : branch)?.leaderAmong(officers);
    const supervisor = isBranch ? undefined : division.leaderAmong(officers);
    const leaders = planned.flatMap(({ posted }) => posted.map((each) => ({ ...leaderOf(each), name: each.name })));
    const names = [division.name, ...(branch ? [branch.name] : [])];
    return {
      place: placeOf(first),
      personnel: {
        sectionChief: holderOf(chief),
        branchDirector: holderOf(director),
        supervisor: holderOf(supervisor),
      },
      resources: planned.flatMap(({ posted }, at) => posted.map((each) => listResource(each, at + 1))),
      work: planned.map(({ row }, at) => {
        const { id, task, specialInstructions, specialEquipment, reportingLocation, arriveBy } = row;
        const given = { task, specialInstructions, specialEquipment, reportingLocation, arriveBy };
        return { workAssignmentId: id, number: at + 1, ...given };
      }),
      channels: radioPlan && channelsOf(radioPlan, ...names).map(listChannel),
      contactNumbers: numbersOf([
        chief,
        director,
        supervisor,
        ...groupsOf(leaders, ({ id }) => id).map(([one]) => one),
      ]),
    };
  },
  async warn(context, { period, part }, { channels }) {
    const message = channels
      ? `The ICS 205 gives ${part.name} no channel.`
      : 'The period has no signed ICS 205 yet, so block 8 lists no channels.';
    const noChannels = channels?.length ? [] : [{ code: 'NO_CHANNELS', block: 8, message }];
    return [...(await divisionWarnings(context, period, part.id)), ...noChannels];
  },
});

export const assignmentAttachment = documentResolvers(OperationalPeriod, {
  ...FOR_EACH_DIVISION,
  form: ics204a,
  async compile(context, scope) {
    const planned = await workOf(context, scope);
    const analyses = await Promise.all(planned.map(({ work }) => hazardsOf(context, work.id)));
    return {
      place: planned[0] && placeOf(planned[0]),
      work: planned.map(({ row }, at) => {
        const { id, task, specialInstructions, objectiveNumber, overhead, specialEquipment, reportingLocation } = row;
        return {
          ...{ workAssignmentId: id, number: at + 1, task, specialInstructions, objectiveNumber, overhead },
          ...{ specialEquipment, reportingLocation, arriveBy: row.arriveBy },
          resources: row.resources.map(({ name }) => name),
        };
      }),
      hazards: analyses.flatMap((hazards, at) =>
        hazards.map(({ hazard, risk, mitigation }) => ({ taskNumber: at + 1, hazard, risk, mitigation })),
      ),
    };
  },
  async warn(context, { period, part }) {
    const warnings = await divisionWarnings(context, period, part.id);
    return warnings.filter(({ code }) => code === 'WORK_NOT_ANALYZED').map((each) => ({ ...each, block: 5 }));
  },
});
