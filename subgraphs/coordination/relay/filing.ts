/** Incidents that another hub runs, as a relay files them here. */
import { randomUUID } from 'node:crypto';
import { MoreThanOrEqual, type EntityManager } from 'typeorm';
import { administers, type MemberActor } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { hubId } from '../../../core/hub-keys';
import type { Settings } from '../../../core/settings';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { transact, type Transaction } from '../../../core/transactions/transaction';
import { tellOfChange } from '../../../domain/changes/incident-notices';
import type { Origin } from '../../../domain/contracts/coordination/origin';
import { tellRelays } from '../../../domain/relay/notices';
import { requireRelayer, requireRelayerOf } from '../../../domain/relay/relayers';
import { unseal } from '../../../domain/relay/seals';
import { findAgencyByCode } from '../agencies/agencies';
import { Incident } from '../incidents/incident';
import { amend, insertIncident, tellOfClosing } from '../incidents/record';
import { trackAccess } from '../sharing/access-log';
import { INCIDENT_SEAL, IncidentSeal, type SealedIncident } from './seal';

/** A seal that has been checked. */
interface Arrival {
  readonly seal: string;
  readonly stated: SealedIncident;
  readonly origin: Origin;
}

/** An incident is the same one, by whatever way it came, if its hub and its id there are the same. */
function findRelayed(db: EntityManager, { hubId, incidentId }: Origin): Promise<Incident | null> {
  return db
    .createQueryBuilder(Incident, 'incident')
    .where(`origin IS NOT NULL AND origin ->> 'hubId' = :hubId AND origin ->> 'incidentId' = :incidentId`)
    .setParameters({ hubId, incidentId })
    .getOne();
}

async function agencyFor(db: EntityManager, actor: MemberActor, code: string | null | undefined): Promise<string> {
  if (!code && !actor.hubAdministrator) return actor.agencyId;
  if (!code) throw new Refusal('BAD_USER_INPUT', 'agencyCode: the hub administrator must name an agency to file for.');
  const agency = await findAgencyByCode(db, code);
  if (!agency) throw new Refusal('NOT_FOUND', `There is no agency with the code ${code}.`);
  if (administers(actor, agency.id)) return agency.id;
  throw new Refusal('FORBIDDEN', `Only an administrator of ${agency.code} may relay for it.`);
}

/** Every hub counts its incidents from 1, so clashes are usual. The newcomer's number then gets its hub's mark. */
async function freeNumber(db: EntityManager, { incidentNumber, hubId }: Origin): Promise<string> {
  const marked = `${incidentNumber.slice(0, 280)}@${hubId.slice(0, 6)}`;
  for (let tries = 0; ; tries++) {
    const number = [incidentNumber, marked][tries] ?? `${marked}.${tries}`;
    const same = db.createQueryBuilder(Incident, 'i').where('lower(i.number) = lower(:number)', { number });
    if (!(await same.getExists())) return number;
  }
}

async function open(
  transaction: Transaction,
  arrival: Arrival,
  agencyId: string,
  defaults: Settings,
): Promise<Incident> {
  const { db } = transaction;
  const { edition, hubName, leadAgencyName, duplicate, pointWithheld, closedAt, source, ...identity } = arrival.stated;
  const taken = await db.query<unknown[]>('SELECT FROM core.revision WHERE subject_id = $1', [identity.id]);
  const id = taken.length > 0 ? randomUUID() : identity.id;
  const row = { ...identity, id, number: await freeNumber(db, arrival.origin), origin: arrival.origin };

  return trackAccess(transaction, [id], async () => {
    const journal = await transaction.beginJournal(id);
    journal.add('incident.relayed', { ...row, closedAt, leadAgencyId: agencyId });
    const state = { leadAgencyId: agencyId, source: source ?? null, closedAt: closedAt ? new Date(closedAt) : null };
    const incident = await insertIncident(db, { ...row, ...state }, defaults);
    await db.insert(IncidentSeal, { id, edition, seal: arrival.seal });
    return incident;
  });
}

async function bringUpToDate(transaction: Transaction, incident: Incident, arrival: Arrival): Promise<Incident> {
  const { db, now } = transaction;
  const { seal, stated, origin } = arrival;
  const [journal] = await transaction.lockJournals([incident.id]);
  const held = await db.findOneByOrFail(IncidentSeal, { id: incident.id });
  if (!journal || BigInt(stated.edition) < BigInt(held.edition)) return incident;

  await trackAccess(transaction, [incident.id], async () => {
    await amend({ db, now, journal, transaction }, incident, {
      ...stated,
      region: stated.region ?? null,
      point: stated.point ?? null,
      oilSpill: stated.oilSpill ?? false,
    });
    const changes = differences(incident, { origin, closedAt: stated.closedAt ? new Date(stated.closedAt) : null });
    if (isEmpty(changes)) return;
    journal.add('incident.updated', changes);
    tellOfChange(transaction, incident);
    if (stated.closedAt && !incident.closedAt) tellOfClosing(transaction, incident);
    await updateRow(db, incident, changes);
  });
  await updateRow(db, held, { edition: stated.edition, seal });
  // Only for a real change, or hubs that relay to each other would wake each other for ever.
  if (journal.changed) tellRelays(transaction, incident.id);
  return incident;
}

/** Whether it left this hub already: as the hub's own incident, or after another agency had filed it here. */
async function hasComeRound(db: EntityManager, actor: MemberActor, { origin, stated }: Arrival): Promise<boolean> {
  if (origin.hubId === (await hubId(db))) return true;
  const known = await findRelayed(db, origin);
  if (!known || administers(actor, known.leadAgencyId)) return false;
  return db.existsBy(IncidentSeal, { id: known.id, edition: MoreThanOrEqual(stated.edition) });
}

/** Opens the incident, or brings it up to date. Null for one that has come round again, which ends every loop. */
export async function fileRelayedIncident(
  context: Context,
  seal: string,
  agencyCode?: string | null,
): Promise<Incident | null> {
  const actor = requireRelayer(context.actor);
  const { settings } = context.platform;
  const { hubId: sealedBy, contents: stated } = await unseal(INCIDENT_SEAL, seal, settings);
  const { hubName = null, leadAgencyName, id: incidentId, number: incidentNumber, duplicate } = stated;
  // Left out unless true, so that an origin from before there was such a field is not taken for changed.
  const withheld = stated.pointWithheld ? { pointWithheld: true } : {};
  const origin = { hubId: sealedBy, hubName, leadAgencyName, incidentId, incidentNumber, duplicate, ...withheld };
  const arrival = { seal, stated, origin };
  if (await hasComeRound(context.db, actor, arrival)) return null;

  return transact(context, async (transaction) => {
    const { db } = transaction;
    // An incident that is not here yet has no journal to lock.
    await db.query(`SELECT pg_advisory_xact_lock(hashtext('macs-hub relayed incidents'))`);
    const known = await findRelayed(db, origin);
    if (!known) return open(transaction, arrival, await agencyFor(db, actor, agencyCode), settings);
    requireRelayerOf(actor, known);
    return bringUpToDate(transaction, known, arrival);
  });
}
