/** The life of a document: edited and compiled while it is worked on, then signed and frozen, then approved. */
import { requireMember } from '../../core/auth/actor';
import type { Context } from '../../core/context';
import { insertRow, updateRow } from '../../core/db/rows';
import { notFound, Refusal } from '../../core/errors';
import { anyOf } from '../../core/text';
import { differences, isEmpty, requireVersion } from '../../core/transactions/edits';
import { enforce, type Permit } from '../../domain/access/permit';
import {
  changeIncident,
  changePeriod,
  changeRecord,
  sign,
  type IncidentChange,
} from '../../domain/changes/incident-change';
import type { Reaction } from '../../domain/changes/reactor';
import { periodById } from '../../domain/contracts/coordination/periods';
import { requireAttachments } from '../../domain/contracts/planning/attachments';
import { attachmentsIn } from '../../domain/vocabulary/attachments';
import { capacityFor, chainFrom, type Signature } from '../../domain/vocabulary/chain-of-command';
import { POSITIONS, type Position } from '../../domain/vocabulary/positions';
import { approvalsOf, fieldsOf, nameOf, type AnyForm } from '../form';
import { Approval } from './approval';
import { Document } from './document';
import { addressOf, partOf, preparersOf, titleOf, type Address, type DocumentKind, type Scope } from './kind';
import { typedCopy, versionOf } from './versions';
import { digestOf, fingerprintOf, workingCopy } from './working-copy';

type Named = Pick<Address, 'form' | 'periodId' | 'partId'>;

declare module '../../core/journal/journal' {
  interface JournalEvents {
    /** With the fields that were set. */
    'document.edited': Named & { changes: object };
    /** `digest` is the SHA-256 of the document's values as sorted JSON, which ties them into the journal's chain. */
    'document.signed': Named & { documentId: string; revision: number; digest: string };
    /** `digest` is that of the signature. `complete` is true once the document has every approval. */
    'document.approved': Named & { documentId: string; approvalId: string; digest: string; complete: boolean };
  }
}

/** A document as a mutation names it: by its incident or its period, and its part if it has one. */
export interface Target {
  readonly ownerId: string;
  readonly partId?: string;
}

const named = ({ form, periodId, partId }: Named): Named => ({ form, periodId, partId });

/** The last versions are often signed after the response has ended. */
const permitFor = (by: Permit['by']): Permit => ({ by, whenClosed: true });

function prepare(
  context: Context,
  kind: DocumentKind,
  { ownerId, partId }: Target,
  work: (inner: Context, scope: Scope, change: IncidentChange) => Promise<Document>,
): Promise<Document> {
  const { per, each } = kind.form;
  const duties = preparersOf(kind);
  // Where each part has preparers of its own, who may is known only once the part is found.
  const permit = permitFor(duties.length > 0 ? duties : 'participants');
  return (per === 'period' ? changePeriod : changeIncident)(context, ownerId, permit, async (change) => {
    const inner = context.within(change.db);
    const period = (per === 'period' && (await periodById(inner, ownerId))) || null;
    const part = (period && (await kind.parts?.(inner, period))?.find(({ id }) => id === partId)) ?? null;
    if (each && !part) throw notFound(each);
    enforce(change.actor, change, permitFor(preparersOf(kind, part)));
    return work(inner, { incident: change.incident, period, part }, change);
  });
}

/** Writes to a working copy, within a change that has been permitted. Without a `version`, over whatever is there. */
export async function typeInto(
  context: Context,
  { db, journal }: Pick<IncidentChange, 'db' | 'journal'>,
  address: Address,
  edit: object,
  version?: number,
): Promise<Document> {
  const copy =
    (await typedCopy(context, address.form, address)) ??
    (await insertRow(db, Document, { ...address, revision: null, approvalsNeeded: 0, version: 0, values: {} }));
  requireVersion(`The ${titleOf(address)}`, copy.version, version);
  return amendCopy({ db, journal }, copy, edit);
}

/** The same for a working copy that is at hand. */
export async function amendCopy(
  { db, journal }: Pick<Reaction, 'db' | 'journal'>,
  copy: Document,
  edit: object,
): Promise<Document> {
  const changes = differences(copy.values, edit);
  if (isEmpty(changes)) return copy;
  journal.add('document.edited', { ...named(copy), changes });
  return updateRow(db, copy, { version: copy.version + 1, values: { ...copy.values, ...changes } });
}

export function editDocument(
  context: Context,
  kind: DocumentKind,
  target: Target,
  version: number,
  edit: object,
): Promise<Document> {
  return prepare(context, kind, target, async (inner, scope, change) => {
    await kind.checkEdit?.(inner, scope, edit);
    return typeInto(inner, change, addressOf(kind.form, scope), edit, version);
  });
}

function stampsOf(form: AnyForm, signature: Signature): object {
  const stamped = fieldsOf(form).filter(({ origin, approver }) => origin === 'STAMPED' && !approver);
  return Object.fromEntries(
    stamped.map(({ name, type }) => [name, type.kind === 'instant' ? signature.signedAt : signature]),
  );
}

export function signDocument(
  context: Context,
  kind: DocumentKind,
  target: Target,
  fingerprint: string,
): Promise<Document> {
  const { form } = kind;
  return prepare(context, kind, target, async (inner, scope, change) => {
    const address = addressOf(form, scope);
    const { nextRevision: revision, version, lastSigned, ...copy } = await workingCopy(inner, kind, scope);
    if (copy.fingerprint !== fingerprint) {
      if (lastSigned && fingerprintOf(form, revision - 1, lastSigned.values) === fingerprint) return lastSigned;
      throw new Refusal(
        'CONFLICT',
        `The ${titleOf(address)} has changed since you read it. Read it again, then sign that.`,
      );
    }
    await requireAttachments(inner, scope.incident.id, attachmentsIn(form, copy.values));
    await kind.checkSigning?.(inner, scope, copy.values);
    const capacity = capacityFor(change.positions, preparersOf(kind, scope.part)) ?? 'INCIDENT_COMMANDER';
    const values = { ...copy.values, ...stampsOf(form, sign(change, capacity)) };
    const approvalsNeeded = approvalsOf(form).length;
    const signed = await insertRow(change.db, Document, { ...address, revision, approvalsNeeded, version, values });
    const entry = { ...named(address), documentId: signed.id, revision, digest: digestOf(values) };
    change.journal.add('document.signed', entry);
    return signed;
  });
}

/** The block of approval that is meant: the one that was named, or else the nearest below the signer's own position. */
function blockToSign(
  form: AnyForm,
  held: readonly Position[],
  as?: Position | null,
): ReturnType<typeof approvalsOf>[0] {
  const blocks = approvalsOf(form);
  const stepsDown = (duty: Position): number => {
    const capacity = capacityFor(held, [duty]);
    const post = capacity && POSITIONS[capacity].deputy ? POSITIONS[capacity].reportsTo : capacity;
    return post ? chainFrom(duty).indexOf(post) : Number.MAX_SAFE_INTEGER;
  };
  const [block] = as
    ? blocks.filter(({ duty }) => duty === as)
    : blocks.toSorted((one, other) => stepsDown(one.duty) - stepsDown(other.duty));
  if (block) return block;
  const titles = anyOf(blocks.map(({ duty }) => `the ${POSITIONS[duty].title}`));
  throw new Refusal('BAD_USER_INPUT', `as: the ${nameOf(form)} is approved by ${titles}.`);
}

export function approveDocument(
  context: Context,
  kind: DocumentKind,
  id: string,
  as?: Position | null,
): Promise<Document> {
  const { form } = kind;
  const permit = permitFor(approvalsOf(form).map(({ duty }) => duty));
  return changeRecord(context, Document, id, permit, async (document, change) => {
    if (document.form !== form.ics) throw notFound(nameOf(form));
    const { db, incident, journal, positions } = change;
    const { memberId } = requireMember(change.actor);
    const inner = context.within(db);
    const { field, duty, several } = blockToSign(form, positions, as);
    enforce(change.actor, change, permitFor([duty]));

    const { approvals, awaiting, state, values } = await versionOf(inner, form, document);
    if (approvals.some((given) => given.field === field && (!several || given.memberId === memberId))) return document;
    if (state === 'SUPERSEDED') {
      throw new Refusal('CONFLICT', `The ${titleOf(document)} has a later revision. Read that one, then approve it.`);
    }
    if (state === 'SIGNED') {
      const period = (document.periodId && (await periodById(inner, document.periodId))) || null;
      // Approval sends its files to its readers, so one that was struck as wrong meanwhile must stop it.
      await requireAttachments(inner, incident.id, attachmentsIn(form, values));
      await kind.checkSigning?.(inner, { incident, period, part: partOf(document) }, values);
    }
    const signature = sign(change, duty);
    const { id: approvalId } = await insertRow(db, Approval, { documentId: id, field, memberId, signature });
    const complete = awaiting.every((each) => each === duty);
    journal.add('document.approved', {
      ...named(document),
      documentId: id,
      approvalId,
      digest: digestOf(signature),
      complete,
    });
    return document;
  });
}
