/** The blocks that most forms have. A document fills them in by itself, under these field names. */
import type { Label } from '../core/language';
import { interval, type Interval } from '../core/values/measures';
import { line } from '../core/values/primitives';
import { list } from '../core/values/value-type';
import { signature, type Signature } from '../domain/vocabulary/chain-of-command';
import type { Position } from '../domain/vocabulary/positions';
import { identifying, stamped, type FormField } from '../records/form';

export const incidentName = identifying(1, line, { en: 'Incident name', id: 'Nama insiden' });

export const incidentNumber = identifying(2, line, { en: 'Incident number', id: 'Nomor insiden' });

/** Under the name `operationalPeriod`. */
export function periodBlock(block: number): FormField<Interval, 'COMPILED'> {
  return identifying(block, interval, { en: 'Operational period', id: 'Periode operasi' });
}

type Stamp<T> = FormField<T | null | undefined, 'STAMPED'>;

export function preparedBy(block: number): Stamp<Signature> {
  return stamped(block, signature, { en: 'Prepared by', id: 'Disiapkan oleh' });
}

const APPROVED_BY = { en: 'Approved by', id: 'Disetujui oleh' };

/** A signature that the document needs after its preparer's. It is approved once it has every one. */
export function approvedBy(block: number, approver: Position, label: Label = APPROVED_BY): Stamp<Signature> {
  return { ...stamped(block, signature, label), approver };
}

/** The same where one signature is enough, and others of that rank may add theirs, as in a unified command. */
export function approvedByAny(block: number, approver: Position, label: Label = APPROVED_BY): Stamp<Signature[]> {
  return { ...stamped(block, list(signature), label), approver };
}
