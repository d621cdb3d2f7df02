/** Blocks 48 to 53: who and what is on the incident. */
import { groupsOf, sumOf } from '../../../core/collections';
import { kindKey } from '../../../core/vocabulary/resources';
import type { AgencyCommitment, ResourceCount } from './block-types';
import type { Facts, Part, RosterLine } from './facts';

const peopleIn = (lines: readonly RosterLine[]): number => sumOf(lines, (line) => line.quantity * line.personnel);

function countResources(lines: readonly RosterLine[]): ResourceCount[] {
  const resources = lines.filter(({ category }) => category !== 'OVERHEAD');
  return groupsOf(resources, kindKey).map((alike) => ({
    kind: alike[0].kind,
    type: alike[0].type,
    count: sumOf(alike, ({ quantity }) => quantity),
    personnel: peopleIn(alike),
  }));
}

function commitmentOf(lines: readonly [RosterLine, ...RosterLine[]]): AgencyCommitment {
  return {
    agencyCode: lines[0].agency.code,
    agencyName: lines[0].agency.name,
    resources: countResources(lines),
    additionalPersonnel: peopleIn(lines.filter(({ category }) => category === 'OVERHEAD')),
    totalPersonnel: peopleIn(lines),
  };
}

function totalPersonnel(stated: number | null | undefined, counted: number | null): Part {
  if (stated == null) {
    return { values: { totalPersonnel: counted, totalPersonnelBasis: counted === null ? null : 'RECORDS' } };
  }
  const message = `${counted ?? 0} people have checked in, more than the stated ${stated}. Correct or clear the stated figure.`;
  return {
    values: { totalPersonnel: stated, totalPersonnelBasis: 'STATED' },
    warnings: (counted ?? 0) > stated ? [{ code: 'STATED_FIGURE_PASSED', block: 52, message }] : [],
  };
}

export function commitments({ coordination, planning, logistics }: Facts): Part[] {
  // An imported incident's roster is kept elsewhere: an empty one here means unknown, not nobody.
  const roster = coordination.imported && logistics?.length === 0 ? null : logistics;
  const present = roster?.filter(({ checkedIn, category }) => checkedIn && category !== 'SUPPLY');
  const listed = new Set(present?.map(({ agency }) => agency.code));
  const values = {
    commitments: present && groupsOf(present, ({ agency }) => agency.code).map(commitmentOf),
    totalResources: present && countResources(present),
    cooperatingOrganizations: coordination.participants.filter(({ code }) => !listed.has(code)).map(({ name }) => name),
  };
  return [{ values }, totalPersonnel(planning.situation.statedPersonnel, present ? peopleIn(present) : null)];
}
