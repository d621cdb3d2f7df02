import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { allOf } from '../../../core/db/condition';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { folded } from '../../../core/text';
import { notInFuture } from '../../../core/values/input';
import { enforce } from '../../../domain/access/permit';
import { ownUnlessCommand, readAs } from '../../../domain/access/standing';
import { changeIncident, changeRecord } from '../../../domain/changes/incident-change';
import { agencyById } from '../../../domain/contracts/coordination/agencies';
import { listedName, officersOf, type Officer } from '../../../domain/contracts/coordination/organization';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';
import { LogEntry, type Keeper, type LogEntryInput, type LogFilter } from './entry';

/** Logs are often written up after the response has ended. */
const LOGGING = { by: 'participants', whenClosed: true } as const;

export type Log = Pick<LogEntry, 'logId' | 'keeper'>;

export function logOf(officer: Officer): Log {
  const { id: logId, position, unit, agency } = officer;
  return { logId, keeper: { name: listedName(officer), position, unit, agency } };
}

/** Who, besides its keeper, answers for a log: their superior, and the unit that files it. */
export function overseersOf({ position }: Keeper): Position[] {
  const above = position ? POSITIONS[position].reportsTo : 'LIAISON_OFFICER';
  return [...(above ? [above] : []), 'DOCUMENTATION_UNIT_LEADER'];
}

async function ownLog(context: Context, incidentId: string, { position, unit }: LogEntryInput): Promise<Log> {
  const { memberId, agencyId, name } = requireMember(context.actor);
  const officer = (await officersOf(context, incidentId)).find(
    (each) =>
      each.memberId === memberId &&
      (!position || each.position === position) &&
      (!unit || folded(each.unit) === folded(unit)),
  );
  if (officer) return logOf(officer);
  if (position || unit) {
    throw new Refusal('BAD_USER_INPUT', 'input: you hold no such position. Leave out `position` and `unit`.');
  }
  const agency = (await agencyById(context, agencyId))?.name ?? agencyId;
  return { logId: memberId, keeper: { name, position: null, unit: null, agency } };
}

export function logActivity(context: Context, incidentId: string, input: LogEntryInput): Promise<LogEntry> {
  return changeIncident(context, incidentId, LOGGING, async ({ db, actor, now, journal }) => {
    const { memberId, agencyId } = requireMember(actor);
    const { activity } = input;
    const at = notInFuture('input.at', input.at, now);
    const log = await ownLog(context.within(db), incidentId, input);
    const entry = await insertRow(db, LogEntry, {
      ...log,
      incidentId,
      memberId,
      agencyId,
      at,
      activity,
      struckReason: null,
    });
    journal.add('activity.logged', { entryId: entry.id, logId: log.logId, activity }, at);
    return entry;
  });
}

export function strikeLogEntry(context: Context, id: string, reason: string): Promise<LogEntry> {
  return changeRecord(context, LogEntry, id, LOGGING, async (entry, change) => {
    if (requireMember(change.actor).memberId !== entry.memberId) {
      enforce(
        change.actor,
        change,
        { ...LOGGING, by: overseersOf(entry.keeper) },
        `This is ${entry.keeper.name}’s log.`,
      );
    }
    if (entry.struckReason !== null) return entry;
    change.journal.add('activity.struck', { entryId: id, reason });
    return updateRow(change.db, entry, { struckReason: reason });
  });
}

export function logEntriesOf(
  context: Context,
  incidentId: string,
  { logId, position }: LogFilter,
  page: PageArgs,
): Promise<Page<LogEntry> | null> {
  return readAs(context, incidentId, 'PARTNER', (reader) => {
    const where = allOf([
      ownUnlessCommand(context.actor, reader),
      logId && { sql: 'item.logId = :logId', values: { logId } },
      position && { sql: `item.keeper ->> 'position' = :position`, values: { position } },
    ]);
    const listing = { entity: LogEntry, order: 'sequence', newestFirst: true, where } as const;
    return pageWithin(context, listing, ['incidentId', incidentId], page);
  });
}
