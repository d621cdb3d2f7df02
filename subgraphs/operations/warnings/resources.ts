/** What can be wrong with how a period's resources are assigned. */
import { distinct, groupsOf, sumOf } from '../../../core/collections';
import { readinessOf, unitsOf, type Posted } from '../../../forms/operations/counting';
import type { Planned } from '../assignments/worksheet';
import { WIDEST_SPAN } from './span';

/** A warning, with the divisions whose ICS 204s carry it. */
export interface Finding {
  readonly code: string;
  readonly message: string;
  readonly divisionIds: readonly string[];
}

export function placeOf({ division, work }: Planned): string {
  return `${division.name} ("${work.task}")`;
}

const unfinished = (worksheet: readonly Planned[]): Planned[] => worksheet.filter(({ work }) => !work.isDone());

/** A deployment of several units can be split, so it is in two places only where more are assigned than it has. */
export function inTwoPlaces(worksheet: readonly Planned[]): Finding[] {
  const claims = unfinished(worksheet).flatMap((planned) =>
    planned.posted.flatMap((posted) => posted.members.map((member) => ({ planned, posted, member }))),
  );
  const findings = groupsOf(claims, ({ member }) => member.id).flatMap((its) => {
    const [{ member, posted }] = its;
    if (sumOf(its, (claim) => unitsOf(claim.posted, member)) <= member.quantity) return [];
    const name = its.every((claim) => claim.posted.teamId) ? posted.name : member.name;
    const places = new Intl.ListFormat('en-GB').format(its.map(({ planned }) => placeOf(planned)));
    return {
      code: 'RESOURCE_IN_TWO_PLACES',
      message: `${name} is assigned to ${places}. The ICS 215 counts each unit once, for the work that comes first.`,
      divisionIds: distinct(its.map(({ planned }) => planned.division.id)),
    };
  });
  return groupsOf(findings, ({ message }) => message).map(([first]) => first);
}

export function outOfService(worksheet: readonly Planned[]): Finding[] {
  return unfinished(worksheet).flatMap((planned) =>
    planned.posted
      .filter((posted) => readinessOf(posted) === null)
      .map(({ name }) => ({
        code: 'RESOURCE_OUT_OF_SERVICE',
        message: `${name} is out of service, but is assigned to ${placeOf(planned)}.`,
        divisionIds: [planned.division.id],
      })),
  );
}

/** A team reports through its leader. Supplies, and equipment that comes without people, report to nobody. */
function reportsFrom({ teamId, quantity, members: [{ category, personnel }] }: Posted): number {
  if (teamId) return 1;
  return category === 'SUPPLY' || (category === 'EQUIPMENT' && personnel === 0) ? 0 : quantity;
}

/** A staging area is left out: resources wait there, however many they are. */
export function crowdedDivisions(worksheet: readonly Planned[]): Finding[] {
  return groupsOf(unfinished(worksheet), ({ division }) => division.id).flatMap((its) => {
    const [{ division }] = its;
    const resources = groupsOf(
      its.flatMap(({ posted }) => posted),
      ({ deploymentId, teamId }) => deploymentId ?? teamId,
    );
    const span = sumOf(resources, (alike) =>
      Math.min(sumOf(alike, reportsFrom), alike[0].teamId ? 1 : alike[0].members[0].quantity),
    );
    if (span <= WIDEST_SPAN || division.kind === 'STAGING_AREA') return [];
    return {
      code: 'SPAN_OF_CONTROL',
      message: `${division.name} has ${span} resources, more than ${WIDEST_SPAN}. Form teams of them, or divide it.`,
      divisionIds: [division.id],
    };
  });
}
