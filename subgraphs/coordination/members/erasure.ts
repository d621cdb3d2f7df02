import type { DataSource, EntityManager } from 'typeorm';
import { SERVICE } from '../../../core/auth/actor';
import { requireCurrentSchema } from '../../../core/db/migrate';
import { updateRow } from '../../../core/db/rows';
import { OperatorError } from '../../../core/errors';
import { blankEntries, type ErasureRule } from '../../../core/journal/erasure';
import { Journal } from '../../../core/journal/journal';
import { forgetRequestsFor } from '../../../core/transactions/idempotency';
import { erasePositionContacts } from '../positions/contact';
import { forgetCredential } from '../sign-in/credential';
import { Member } from './member';

/** A member with no contact details. A new one, such as a phone number, needs only a place here. */
const BLANK = { email: null } satisfies Partial<Member>;
const FIELDS = Object.keys(BLANK) as (keyof typeof BLANK)[];

export const CONTACT_ERASURE: ErasureRule = {
  recordedAs: 'member.erased',
  from: ['member.added', 'member.updated'],
  about: 'memberId',
  fields: FIELDS,
};

export interface Erasure {
  readonly member: Member;
  /** False where there was nothing left to erase. */
  readonly changed: boolean;
  /** How many journal entries were blanked. */
  readonly entries: number;
}

/** Blanks the contact details of the member with this id or e-mail address, on the record. Their name stays. */
export async function eraseContactDetails(source: DataSource, who: string, now: Date): Promise<Erasure> {
  await requireCurrentSchema(source);
  return source.transaction(async (db) => {
    const { id, agencyId } = await identify(db, who);
    const [journal] = await Journal.lock(db, [agencyId], SERVICE, now);
    if (!journal) throw new OperatorError(`The journal of agency ${agencyId} is missing. Run "macs verify".`);

    const member = await db.findOneByOrFail(Member, { id });
    const { record, blanked } = await blankEntries(db, CONTACT_ERASURE, agencyId, id);
    const hadContacts = await erasePositionContacts(db, id);
    const hadCredential = await forgetCredential(db, id);
    const changed = blanked > 0 || hadContacts || hadCredential || FIELDS.some((field) => member[field] !== null);
    if (changed) {
      await updateRow(db, member, BLANK);
      await forgetRequestsFor(db, id);
      journal.add('member.erased', { memberId: id, ...record });
      await Journal.save(db, [journal]);
    }
    return { member, changed, entries: blanked };
  });
}

/** An address that they once had finds them too, since the journal still holds it. */
async function identify(db: EntityManager, who: string): Promise<Pick<Member, 'id' | 'agencyId'>> {
  const [found, ...others] = await db.query<Pick<Member, 'id' | 'agencyId'>[]>(
    `SELECT id, agency_id AS "agencyId" FROM coordination.member
     WHERE lower($1) IN (id::text, lower(email)) OR id::text IN (
       SELECT content #>> '{details,memberId}' FROM core.journal_entry
       WHERE subject_id IN (SELECT id FROM coordination.agency) AND type = ANY($2)
         AND lower(content #>> '{details,email}') = lower($1))
     ORDER BY sequence`,
    [who.trim(), CONTACT_ERASURE.from],
  );
  if (!found) throw new OperatorError('No member has that id or e-mail address. It may have been erased already.');
  if (others.length > 0) {
    const ids = [found, ...others].map(({ id }) => id).join(', ');
    throw new OperatorError(`Several members have, or have had, that address: ${ids}. Erase each one by id.`);
  }
  return found;
}
