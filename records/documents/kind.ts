import type { Context } from '../../core/context';
import type { ValuesOf } from '../../core/values/value-type';
import type { IncidentIdentity, PeriodIdentity } from '../../domain/contracts/coordination/directory';
import type { Position } from '../../domain/vocabulary/positions';
import { nameOf, type AnyForm } from '../form';
import type { Warning } from '../warning';
import type { Document } from './document';

/** A form that is worked on, then signed and kept. */
export interface DocumentForm extends AnyForm {
  readonly per: 'incident' | 'period';
  readonly preparedBy: Position | null;
}

export type DocumentValues<F extends AnyForm> = Partial<ValuesOf<F['fields']>>;

/** One of the several that a period has of a form, such as a division. */
export interface Part {
  readonly id: string;
  readonly name: string;
  /** In place of the form's own preparers. */
  readonly preparedBy?: readonly Position[];
}

/** Which document of a form is meant. */
export interface Scope {
  readonly incident: IncidentIdentity;
  readonly period: PeriodIdentity | null;
  readonly part: Part | null;
}

/** A scope that is known to have whatever its form calls for. */
export type ScopeOf<F> = Scope &
  (F extends { per: 'period' } ? { readonly period: PeriodIdentity } : unknown) &
  (F extends { each: string } ? { readonly part: Part } : unknown);

/** What the owning subgraph adds to a form's declaration. Each function must batch its reads. */
export interface DocumentKind<F extends DocumentForm = DocumentForm> {
  readonly form: F;
  /** Other positions that may prepare it. */
  readonly alsoPreparedBy?: readonly Position[];
  /** Those that a period has, for a form with `each`. */
  parts?(context: Context, period: PeriodIdentity): Promise<Part[]>;
  /** The blocks that come from registers. It gives the same values until a register changes. */
  compile?(context: Context, scope: ScopeOf<F>, typed: DocumentValues<F>): Promise<DocumentValues<F>>;
  /** Refuses an edit that names something which the incident does not have. */
  checkEdit?(context: Context, scope: ScopeOf<F>, edit: DocumentValues<F>): Promise<void>;
  /** What its preparer should look at, beyond empty starred blocks. */
  warn?(context: Context, scope: ScopeOf<F>, values: DocumentValues<F>): Warning[] | Promise<Warning[]>;
  /** Refuses a signature, the preparer's or an approver's, that it is not ready for. */
  checkSigning?(context: Context, scope: ScopeOf<F>, values: DocumentValues<F>): Promise<void>;
}

export function preparersOf({ form, alsoPreparedBy = [] }: DocumentKind, part?: Part | null): readonly Position[] {
  return part?.preparedBy ?? [...(form.preparedBy ? [form.preparedBy] : []), ...alsoPreparedBy];
}

/** The columns that say which document a row is a version of. */
export type Address = Pick<Document, 'incidentId' | 'form' | 'periodId' | 'partId' | 'partName'>;

export function addressOf({ ics }: Pick<AnyForm, 'ics'>, { incident, period, part }: Scope): Address {
  return {
    incidentId: incident.id,
    form: ics,
    periodId: period?.id ?? null,
    partId: part?.id ?? null,
    partName: part?.name ?? null,
  };
}

export function partOf({ partId, partName }: Address): Part | null {
  return partId === null ? null : { id: partId, name: partName ?? partId };
}

/** "ICS 204 of Division A". */
export function titleOf({ form, partName }: Pick<Address, 'form' | 'partName'>): string {
  return `${nameOf({ ics: form })}${partName ? ` of ${partName}` : ''}`;
}
