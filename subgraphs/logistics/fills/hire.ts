import { insertRow } from '../../../core/db/rows';
import type { OpenChange } from '../../../domain/changes/incident-change';
import type { Item } from '../requests/item';
import { Resource } from '../resources/resource';
import { newResource, objectionTo } from '../resources/resources';
import type { SupplierFillInput } from './input';

/**
 * Registers what a supplier sends under the lead agency, so that it is checked in, costed and released like any other
 * resource. It is never on that agency's own list, and ends with its stay.
 */
export function registerHire(
  { db, incident }: OpenChange,
  supplier: string,
  { category, kind, type }: Item,
  { name, quantity, personnel }: SupplierFillInput & { readonly quantity: number },
): Promise<Resource> {
  const hired = { name: name ?? kind, category, kind, type, quantity, personnel };
  const values = { ...newResource(incident.leadAgencyId, hired), organization: supplier };
  const objection = objectionTo(values);
  if (objection) throw objection;
  return insertRow(db, Resource, { ...values, onlyForIncidentId: incident.id });
}
