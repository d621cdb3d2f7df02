import { typeNameOf, type AnyForm } from '../form';

/** What a document is called in the graph. The examples are for the ICS 204. */
export interface GraphNames {
  /** `Ics204` */
  readonly type: string;
  /** `ics204`: the query for a signed version, by its id. */
  readonly byId: string;
  /** `ics204s`: the field of its incident or period that has the working copies. Singular where there is only one. */
  readonly working: string;
  /** `signedIcs204s` */
  readonly signed: string;
  readonly edit: string;
  readonly sign: string;
  readonly approve: string;
  /** `periodId`: the argument that names its incident or period. */
  readonly ownerArgument: string;
  /** `divisionId` */
  readonly partArgument: string | null;
}

export function graphNamesOf(form: Pick<AnyForm, 'ics' | 'typeName' | 'per' | 'each'>): GraphNames {
  const type = typeNameOf(form);
  const byId = type.charAt(0).toLowerCase() + type.slice(1);
  return {
    type,
    byId,
    working: form.each ? `${byId}s` : byId,
    signed: `signed${type}s`,
    edit: `edit${type}`,
    sign: `sign${type}`,
    approve: `approve${type}`,
    ownerArgument: form.per === 'period' ? 'periodId' : 'incidentId',
    partArgument: form.each ? `${form.each}Id` : null,
  };
}
