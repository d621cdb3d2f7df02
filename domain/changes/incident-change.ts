import type { EntityManager, FindOptionsWhere } from 'typeorm';
import { requireMember, type Actor } from '../../core/auth/actor';
import { admits } from '../../core/auth/audience';
import type { Context } from '../../core/context';
import type { EntityClass } from '../../core/db/database';
import { notFound, Refusal } from '../../core/errors';
import type { Journal } from '../../core/journal/journal';
import { transact, type Transaction } from '../../core/transactions/transaction';
import { enforce, mayRecall, type Permit } from '../access/permit';
import { readStandings, type Standing } from '../access/standing';
import { readIncidents, readPeriods, type IncidentIdentity } from '../contracts/coordination/directory';
import { capacityFor, type Signature } from '../vocabulary/chain-of-command';
import type { Position } from '../vocabulary/positions';

/** A change in progress, with the incident locked. */
export interface OpenChange {
  readonly transaction: Transaction;
  readonly db: EntityManager;
  readonly actor: Actor;
  /** The incident's own time, which never runs backwards. */
  readonly now: Date;
  readonly incident: IncidentIdentity;
  readonly journal: Journal;
}

/** The same, once it has been permitted by what the caller is to the incident. */
export type IncidentChange = OpenChange & Standing;

/** What a change is addressed to: the incident itself, or one of its records. */
interface Addressee {
  readonly incidentId: string | undefined;
  /** What to call it in a refusal. */
  readonly noun: string;
  /** To someone who may not know that it exists, it is not found, rather than forbidden. */
  isKnownTo(standing: Standing): boolean;
  /** Other incidents that the work may change. All are locked at once, which keeps their order. */
  readonly alsoLock?: readonly string[];
}

function change<T extends object>(
  context: Context,
  addressee: Addressee,
  permit: Permit,
  work: (change: IncidentChange) => Promise<T>,
): Promise<T> {
  const { actor } = context;
  const ids = addressee.incidentId ? [addressee.incidentId] : [];

  const standingNow = async (db: EntityManager): Promise<Standing> => {
    const [standing] = (await readStandings(db, actor, ids)).values();
    if (!standing || !addressee.isKnownTo(standing)) throw notFound(addressee.noun);
    return standing;
  };

  return transact(
    context,
    async (transaction) => {
      const journals = await transaction.lockJournals([...ids, ...(addressee.alsoLock ?? [])]);
      const journal = journals.find(({ subjectId }) => subjectId === addressee.incidentId);
      const { db } = transaction;
      if (!journal) throw notFound(addressee.noun);
      const { now } = journal;
      const standing = await standingNow(db);
      enforce(actor, standing, permit);
      const result = await work({ ...standing, transaction, db, actor, now, journal });
      if (journal.changed) transaction.enqueue('snapshots', journal.subjectId);
      return result;
    },
    async (db) => {
      if (!mayRecall(actor, await standingNow(db), permit)) throw notFound(addressee.noun);
    },
  );
}

/**
 * Locks the incident, checks the permit against who the caller is at that moment, and does the work. The work adds
 * what it did to the journal; if it adds nothing, nothing has changed.
 */
export function changeIncident<T extends object>(
  context: Context,
  incidentId: string,
  permit: Permit,
  work: (change: IncidentChange) => Promise<T>,
): Promise<T> {
  return change(context, { incidentId, noun: 'incident', isKnownTo: () => true }, permit, work);
}

/** The same for a change that names one of the incident's operational periods. */
export async function changePeriod<T extends object>(
  context: Context,
  periodId: string,
  permit: Permit,
  work: (change: IncidentChange) => Promise<T>,
): Promise<T> {
  const incidentId = (await readPeriods(context.db, [periodId])).get(periodId)?.incidentId;
  const isKnownTo = ({ audience }: Standing): boolean => admits('PARTNER', audience);
  return change(context, { incidentId, noun: 'operational period', isKnownTo }, permit, work);
}

/** A row that belongs to one incident. */
export interface IncidentRecord {
  readonly id: string;
  readonly incidentId: string;
  /** Whether this reader may know that it exists. */
  isKnownTo(standing: Standing, actor: Actor): boolean;
}

/** The same for one of an incident's records, which is read afresh once the incident is locked. */
export async function changeRecord<R extends IncidentRecord, T extends object>(
  context: Context,
  entity: EntityClass<R> & { readonly noun: string },
  id: string,
  permit: Permit,
  work: (record: R, change: IncidentChange) => Promise<T>,
  alsoLock?: readonly string[],
): Promise<T> {
  const where = { id } as FindOptionsWhere<R>;
  const found = await context.db.findOneBy(entity, where);
  const isKnownTo = (standing: Standing): boolean => found?.isKnownTo(standing, context.actor) ?? false;
  return change(
    context,
    { incidentId: found?.incidentId, noun: entity.noun, isKnownTo, alsoLock },
    permit,
    async (locked) => {
      const record = await locked.db.findOneBy(entity, where);
      if (!record) throw notFound(entity.noun);
      return work(record, locked);
    },
  );
}

/**
 * A change to an incident's record by someone whose right does not come from a part in the incident: the owner of a
 * resource, the agency that an order is addressed to. Nothing is checked here, not even that the incident is open.
 * `work` must refuse everyone else, with `notFound` where they may not know of the record.
 */
export function changeFromOutside<R extends { id: string; incidentId: string }, T extends object>(
  context: Context,
  entity: EntityClass<R> & { readonly noun: string },
  id: string,
  work: (record: R, change: OpenChange & { readonly standing: Standing | undefined }) => Promise<T>,
): Promise<T> {
  const where = { id } as FindOptionsWhere<R>;
  return transact(context, async (transaction) => {
    const { db, actor } = transaction;
    const ids = (await db.findBy(entity, where)).map(({ incidentId }) => incidentId);
    const [journal] = await transaction.lockJournals(ids);
    const [incident] = await readIncidents(db, ids, []);
    if (!journal || !incident) throw notFound(entity.noun);
    const { now } = journal;
    const standing = (await readStandings(db, actor, ids)).get(incident.id);
    const result = await work(await db.findOneByOrFail(entity, where), {
      transaction,
      db,
      actor,
      now,
      incident,
      journal,
      standing,
    });
    if (journal.changed) transaction.enqueue('snapshots', incident.id);
    return result;
  });
}

/** The caller's signature for a duty, in the capacity that entitles them to it. */
export function sign({ actor, positions, now }: IncidentChange, duty: Position): Signature {
  const capacity = capacityFor(positions, [duty]);
  if (!capacity) throw new Refusal('FORBIDDEN', 'Only someone who holds a position can sign.');
  return { name: requireMember(actor).name, position: capacity, signedAt: now.toISOString() };
}
