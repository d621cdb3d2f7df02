/** Takes in what a worker has read from a file or a feed. */
import { Any, Between, type EntityManager } from 'typeorm';
import { EVERYONE, requireService } from '../../../core/auth/actor';
import { shifted } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { canonicalJson, sha256 } from '../../../core/digest';
import type { Transaction } from '../../../core/transactions/transaction';
import { changeAgency, type AgencyChange } from '../../../domain/changes/agency-change';
import type { AlertOutcome } from '../../../formats/alerts/protocol';
import type { AlertContent, AlertRecord } from '../../../formats/alerts/record';
import { Agency } from '../agencies/agency';
import { AlertResponse, StoredAlert } from './alert';
import { isSamePlace, nameOf, revised, supersededBy, toleranceOf } from './identity';

export const ALERT_STREAM = 'alertChanged';

/** Every stored copy of this alert, whoever it is for. */
async function copiesOf(db: EntityManager, content: AlertContent): Promise<StoredAlert[]> {
  const [{ sentAt }, tolerance] = [content, toleranceOf(content)];
  const near = await db.find(StoredAlert, {
    where: {
      name: nameOf(content),
      sentAt: Between(shifted(sentAt, -tolerance), shifted(sentAt, tolerance)),
      shadowed: false,
    },
    order: { sequence: 'ASC' },
  });
  return near.filter((copy) => isSamePlace(content, copy.content));
}

/** A cancellation seldom says what or where. Without that, a center that filters would never hear of it. */
function completed(content: AlertContent, earlier: AlertContent | undefined): AlertContent {
  if (!earlier || content.event != null || (earlier.restricted && !content.restricted)) return content;
  const { event, hazard, severity, areaDescription, regions } = earlier;
  return { ...content, event, hazard, severity, areaDescription, regions };
}

function announce(transaction: Transaction, { id, agencyId }: StoredAlert): void {
  transaction.notify({ stream: ALERT_STREAM, id, principals: [agencyId ?? EVERYONE] });
}

async function fileOne(
  { db, now, journal, transaction }: AgencyChange,
  agency: Agency,
  record: AlertRecord,
): Promise<keyof AlertOutcome | null> {
  const { references, ...content } = record;
  const agencyId = agency.hub ? null : agency.id;
  const version = sha256(canonicalJson(content));
  const copies = await copiesOf(db, content);
  const known = copies.find((copy) => copy.isSeenBy(agency));

  if (known) {
    // An account that has been seen before changes nothing, or two feeds would overwrite each other for ever.
    if (!content.earthquake || known.agencyId !== agencyId || known.versions.includes(version)) return null;
    const changes = { content: revised(known.content, content), sentAt: new Date(content.sentAt) };
    journal.add('alert.revised', { alertId: known.id });
    announce(transaction, await updateRow(db, known, { ...changes, versions: [...known.versions, version] }));
    return 'revised';
  }

  const supersedes = supersededBy(record);
  const named = await db.find(StoredAlert, { where: { name: Any(supersedes) }, order: { sentAt: 'ASC' } });
  const earlier = named.filter((each) => each.isSeenBy(agency));
  const alert = await insertRow(db, StoredAlert, {
    ...{ agencyId, name: nameOf(content), sentAt: new Date(content.sentAt), supersedes, versions: [version] },
    ...{ content: completed(content, earlier.at(-1)?.content), receivedAt: now, shadowed: false },
  });
  // A restricted alert does not reach every agency, so those that have their own copy keep it.
  if (agencyId === null && !content.restricted && copies.length > 0) {
    const ids = Any(copies.map(({ id }) => id));
    await db.update(StoredAlert, { id: ids }, { shadowed: true });
    await db.update(AlertResponse, { alertId: ids }, { alertId: alert.id });
  }
  journal.add('alert.received', { alertId: alert.id });
  announce(transaction, alert);
  return 'added';
}

/** For one agency; or, with none, for the whole hub. All the records are filed, or none is. */
export async function fileAlerts(
  context: Context,
  agencyId: string | null | undefined,
  records: readonly AlertRecord[],
): Promise<AlertOutcome> {
  requireService(context.actor);
  const agency = await context.db.findOneByOrFail(Agency, agencyId ? { id: agencyId } : { hub: true });
  return changeAgency(context, agency.id, async (change) => {
    // An agency's copy and the hub's must not each miss the other.
    await change.db.query(`SELECT pg_advisory_xact_lock(hashtext('macs-hub alerts'))`);
    const outcome = { added: 0, revised: 0 };
    for (const record of records) {
      const result = await fileOne(change, agency, record);
      if (result) outcome[result] += 1;
    }
    return outcome;
  });
}
