import type { Context } from '../../core/context';
import { canonicalJson, sha256 } from '../../core/digest';
import { emptyRequiredBlocks, fieldsOf, type AnyForm } from '../form';
import { emptyBlockWarning, type Warning } from '../warning';
import type { Document } from './document';
import { addressOf, type DocumentKind, type Scope } from './kind';
import { lastSigned, typedCopy } from './versions';

/** The form as it stands: what has been typed, and what the registers hold now. */
export interface WorkingCopy {
  readonly version: number;
  readonly values: Readonly<Record<string, unknown>>;
  readonly lastSigned: Document | undefined;
  /** The revision that signing it would make. */
  readonly nextRevision: number;
  readonly fingerprint: string;
}

export function digestOf(values: object): string {
  return sha256(canonicalJson(values));
}

/** The values that a signer reads: those of declared blocks, without what signing adds. */
function contentOf(form: AnyForm, values: object): Record<string, unknown> {
  const read = new Set(fieldsOf(form).flatMap(({ name, origin }) => (origin === 'STAMPED' ? [] : name)));
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => read.has(name) && value != null));
}

/** It covers the revision too, so that one reading can be signed only once. */
export function fingerprintOf(form: AnyForm, revision: number, values: object): string {
  const incidental = fieldsOf(form).flatMap((field) => (field.incidental ? [[field.name, null] as const] : []));
  return digestOf({ revision, content: contentOf(form, { ...values, ...Object.fromEntries(incidental) }) });
}

export async function workingCopy(context: Context, kind: DocumentKind, scope: Scope): Promise<WorkingCopy> {
  const { form } = kind;
  const { incident, period } = scope;
  const address = addressOf(form, scope);
  const { version = 0, values: typed = {} } = (await typedCopy(context, form.ics, address)) ?? {};
  const last = await lastSigned(context, form.ics, address);
  const nextRevision = (last?.revision ?? 0) + 1;
  const values = contentOf(form, {
    incidentName: incident.name,
    incidentNumber: incident.number,
    operationalPeriod: period && { from: period.from.toISOString(), to: period.to.toISOString() },
    ...typed,
    ...(await kind.compile?.(context, scope, typed)),
  });
  return { version, values, lastSigned: last, nextRevision, fingerprint: fingerprintOf(form, nextRevision, values) };
}

/** Whether it says anything other than the last signed version does. */
export function hasUnsignedChanges(form: AnyForm, copy: WorkingCopy): boolean {
  return !copy.lastSigned || fingerprintOf(form, copy.nextRevision, copy.lastSigned.values) !== copy.fingerprint;
}

export async function warningsOn(
  context: Context,
  kind: DocumentKind,
  scope: Scope,
  { values }: WorkingCopy,
): Promise<Warning[]> {
  const empty = emptyRequiredBlocks(kind.form, values).map(emptyBlockWarning);
  return [...empty, ...((await kind.warn?.(context, scope, values)) ?? [])];
}
