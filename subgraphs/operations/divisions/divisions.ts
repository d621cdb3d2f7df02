import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { differences, isEmpty, requireVersion } from '../../../core/transactions/edits';
import { readAs } from '../../../domain/access/standing';
import { changeIncident, changeRecord } from '../../../domain/changes/incident-change';
import type { Reaction } from '../../../domain/changes/reactor';
import { readPeriodsOf } from '../../../domain/contracts/coordination/directory';
import { kindSuggestedBy } from '../../../forms/operations/divisions';
import { WorkAssignment } from '../assignments/work-assignment';
import { CHIEFS } from '../permits';
import { Division, type DivisionInput } from './division';

/** What a person's change and a reaction have in common. */
export type Locked = Pick<Reaction, 'transaction' | 'db' | 'incident' | 'journal'>;

type Described = Pick<Division, keyof DivisionInput>;

function registerOf({ db, incident }: Locked): Promise<Division[]> {
  return db.find(Division, { where: { incidentId: incident.id }, order: { sequence: 'ASC' } });
}

/** What `input` says of a division, if that fits among the `others`. */
function placed({ name, kind, branchId = null, location = null }: DivisionInput, others: Division[]): Described {
  const namesake = others.find((each) => each.isCalled(name));
  if (namesake) throw new Refusal('CONFLICT', `There is already a ${namesake.name}. Revise it, or use another name.`);
  if (branchId) {
    if (kind === 'BRANCH') throw new Refusal('BAD_USER_INPUT', 'input.branchId: a branch cannot be in a branch.');
    const branch = others.find(({ id }) => id === branchId);
    if (branch?.kind !== 'BRANCH') throw notFound('branch');
    if (branch.closed) throw new Refusal('CONFLICT', `${branch.name} is closed. Revise it to open it again.`);
  }
  return { name, kind, branchId, location };
}

function requireNoMembers({ id, name }: Division, register: readonly Division[]): void {
  const member = register.find(({ branchId }) => branchId === id);
  if (member) throw new Refusal('CONFLICT', `${member.name} belongs to ${name}. Move it out first.`);
}

async function add({ db, incident, journal }: Locked, described: Described): Promise<Division> {
  const division = await insertRow(db, Division, { ...described, incidentId: incident.id, version: 1, closed: false });
  journal.add('division.added', { divisionId: division.id, ...described });
  return division;
}

async function amend({ db, journal }: Locked, division: Division, edit: Partial<Division>): Promise<Division> {
  const changes = differences(division, edit);
  if (isEmpty(changes)) return division;
  journal.add('division.revised', { divisionId: division.id, ...changes });
  if (changes.name) journal.add('division.renamed', { divisionId: division.id, from: division.name, to: changes.name });
  return updateRow(db, division, { ...changes, version: division.version + 1 });
}

/** The open division of this name, which is made, or opened again with its branch, if need be. */
export async function divisionCalled(change: Locked, name: string): Promise<Division> {
  const register = await registerOf(change);
  const division = register.find((each) => each.isCalled(name));
  if (!division) return add(change, { name, kind: kindSuggestedBy(name), branchId: null, location: null });
  const branch = register.find(({ id }) => id === division.branchId);
  if (branch) await amend(change, branch, { closed: false });
  return amend(change, division, { closed: false });
}

export function addDivision(context: Context, incidentId: string, input: DivisionInput): Promise<Division> {
  return changeIncident(context, incidentId, CHIEFS, async (change) =>
    add(change, placed(input, await registerOf(change))),
  );
}

export function reviseDivision(context: Context, id: string, version: number, input: DivisionInput): Promise<Division> {
  return changeRecord(context, Division, id, CHIEFS, async (division, change) => {
    requireVersion(division.name, division.version, version);
    const others = (await registerOf(change)).filter((each) => each.id !== id);
    if (input.kind !== 'BRANCH') requireNoMembers(division, others);
    return amend(change, division, { ...placed(input, others), closed: false });
  });
}

export function closeDivision(context: Context, id: string): Promise<Division> {
  return changeRecord(context, Division, id, CHIEFS, async (division, change) => {
    const { db, incident, now, journal } = change;
    if (division.closed) return division;
    const open = (await registerOf(change)).filter(({ closed }) => !closed);
    requireNoMembers(division, open);
    const work = await db.findBy(WorkAssignment, { divisionId: id, struck: false });
    const periods = await readPeriodsOf(db, incident.id);
    const busy = periods.find((period) => period.to > now && work.some(({ periodId }) => periodId === period.id));
    if (busy) {
      throw new Refusal('CONFLICT', `${division.name} has work in period ${busy.number}. Move or strike that first.`);
    }
    journal.add('division.closed', { divisionId: id });
    return updateRow(db, division, { closed: true, version: division.version + 1 });
  });
}

export function divisionsOf(context: Context, incidentId: string, page: PageArgs): Promise<Page<Division> | null> {
  return readAs(context, incidentId, 'PARTNER', () =>
    pageWithin(context, { entity: Division, order: 'sequence' }, ['incidentId', incidentId], page),
  );
}
