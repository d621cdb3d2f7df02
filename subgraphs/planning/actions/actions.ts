import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { differences, isEmpty, requireVersion } from '../../../core/transactions/edits';
import { notInFuture } from '../../../core/values/input';
import { enforce, type Permit } from '../../../domain/access/permit';
import { readAs } from '../../../domain/access/standing';
import { changeIncident, changeRecord, type IncidentChange } from '../../../domain/changes/incident-change';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';
import { ics233, type ActionStatus } from '../../../forms/planning/ics233';
import { ActionItem, type ActionEdit, type ActionInput, type ProgressInput } from './action-item';

/** The tracker's keeper, and one more position if there is one. Tasks often outlive the response. */
function keeperOr(position: Position | null | undefined): Permit {
  return { by: [ics233.preparedBy, ...(position ? [position] : [])], whenClosed: true };
}

/** A task is given from above. */
const toAssign = (position: Position | null | undefined): Permit => keeperOr(position && POSITIONS[position].reportsTo);

/** Who may change an item is known only once it is found. */
const ANYONE = { by: 'participants', whenClosed: true } as const;

function requireSound({ position, pointOfContact, startAt, dueAt }: Pick<ActionItem, keyof ActionInput>): void {
  if (!position && !pointOfContact) {
    throw new Refusal('BAD_USER_INPUT', 'input: say whose task it is, with a position or a point of contact.');
  }
  if (dueAt && dueAt < startAt) {
    throw new Refusal('BAD_USER_INPUT', `input.dueAt: must not be before it starts, at ${startAt.toISOString()}.`);
  }
}

export function addActionItem(context: Context, incidentId: string, input: ActionInput): Promise<ActionItem> {
  return changeIncident(context, incidentId, toAssign(input.position), async ({ db, now, journal }) => {
    const { action, position = null, pointOfContact = null, briefed = false } = input;
    const [startAt, dueAt] = [new Date(input.startAt ?? now), input.dueAt ? new Date(input.dueAt) : null];
    const task = { action, position, pointOfContact, briefed, startAt, dueAt };
    requireSound(task);
    const number = (await db.countBy(ActionItem, { incidentId })) + 1;
    const fresh = { version: 1, status: 'OPEN', note: null, doneAt: null } as const;
    const item = await insertRow(db, ActionItem, { ...task, ...fresh, incidentId, number });
    journal.add('actionItem.added', { actionItemId: item.id, number, ...task });
    return item;
  });
}

async function save(
  { db, journal }: IncidentChange,
  item: ActionItem,
  version: number,
  wanted: Partial<ActionItem>,
): Promise<ActionItem> {
  requireVersion(`Action item ${item.number}`, item.version, version);
  const changes = differences(item, wanted);
  if (isEmpty(changes)) return item;
  journal.add('actionItem.changed', { actionItemId: item.id, ...changes });
  return updateRow(db, item, { ...changes, version: version + 1 });
}

export function reviseActionItem(context: Context, id: string, version: number, edit: ActionEdit): Promise<ActionItem> {
  return changeRecord(context, ActionItem, id, ANYONE, (item, change) => {
    const { action = item.action, position = item.position, pointOfContact = item.pointOfContact } = edit;
    for (const whose of [item.position, position]) enforce(change.actor, change, toAssign(whose));
    const handedOn = position !== item.position || pointOfContact !== item.pointOfContact;
    const task = {
      ...{ action, position, pointOfContact },
      briefed: edit.briefed ?? (item.briefed && !handedOn),
      startAt: new Date(edit.startAt ?? item.startAt),
      dueAt: edit.dueAt === undefined ? item.dueAt : edit.dueAt === null ? null : new Date(edit.dueAt),
    };
    requireSound(task);
    return save(change, item, version, task);
  });
}

export function reportOnActionItem(
  context: Context,
  id: string,
  version: number,
  { status, note, doneAt: given }: ProgressInput,
): Promise<ActionItem> {
  return changeRecord(context, ActionItem, id, ANYONE, (item, change) => {
    const callsOff = [status, item.status].includes('CANCELLED');
    enforce(change.actor, change, callsOff ? toAssign(item.position) : keeperOr(item.position));
    const doneAt =
      status === 'DONE' ? notInFuture('input.doneAt', given ?? item.doneAt?.toISOString(), change.now) : null;
    const begun = status === 'IN_PROGRESS' || status === 'DONE';
    return save(change, item, version, { status, note, doneAt, briefed: item.briefed || begun });
  });
}

export function actionItemsOf(
  context: Context,
  incidentId: string,
  statuses: readonly ActionStatus[] | null | undefined,
  page: PageArgs,
): Promise<Page<ActionItem> | null> {
  const where = statuses ? { sql: 'item.status = ANY(:statuses)', values: { statuses } } : undefined;
  return readAs(context, incidentId, 'COMMAND', () =>
    pageWithin(context, { entity: ActionItem, order: 'number', where }, ['incidentId', incidentId], page),
  );
}
