/** The writes to an incident's own row, for its command and for imports alike. */
import type { EntityManager } from 'typeorm';
import { distinct } from '../../../core/collections';
import { insertRow, updateRow, type NewRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import type { Journal } from '../../../core/journal/journal';
import type { Settings } from '../../../core/settings';
import { differences, isEmpty } from '../../../core/transactions/edits';
import type { Transaction } from '../../../core/transactions/transaction';
import { tellOfChange } from '../../../domain/changes/incident-notices';
import { timeZoneOf } from '../../../domain/regions/indonesia';
import { scopesReaching } from '../../../domain/regions/retired';
import type { Hazard } from '../../../domain/vocabulary/hazards';
import { Incident, type IncidentEdit, type IncidentInput } from './incident';

interface Writing {
  readonly db: EntityManager;
  readonly now: Date;
  readonly journal: Journal;
  readonly transaction: Transaction;
}

/** The subscription that tells of a response's end. */
export const CLOSINGS = 'incidentClosed';

export function tellOfClosing(transaction: Transaction, { id }: Incident): void {
  transaction.notify({ stream: CLOSINGS, id, incidentId: id });
}

function scopesFor({ region, affectedRegions }: Pick<Incident, 'region' | 'affectedRegions'>): string[] {
  return distinct([...(region ? [region] : []), ...affectedRegions].flatMap(scopesReaching));
}

function isOilSpill(hazard: Hazard, stated: boolean | null | undefined, hitherto = false): boolean {
  if (hazard === 'HAZMAT') return stated ?? hitherto;
  if (stated) throw new Refusal('BAD_USER_INPUT', `input.oilSpill: an oil spill’s hazard is HAZMAT, not ${hazard}.`);
  return false;
}

type NewIncident = IncidentInput &
  Pick<Incident, 'id' | 'number' | 'leadAgencyId' | 'source' | 'closedAt'> &
  Partial<Pick<Incident, 'origin'>>;

export function insertIncident(db: EntityManager, input: NewIncident, defaults: Settings): Promise<Incident> {
  return insertRow(db, Incident, incidentRow(input, defaults));
}

export function incidentRow(input: NewIncident, defaults: Settings): NewRow<Incident> {
  const place = { region: input.region ?? null, affectedRegions: distinct(input.affectedRegions ?? []) };
  return {
    ...input,
    ...place,
    scopes: scopesFor(place),
    startedAt: new Date(input.startedAt),
    timeZone: input.timeZone ?? (place.region && timeZoneOf(place.region)) ?? defaults.MACS_TIME_ZONE,
    oilSpill: isOilSpill(input.hazard, input.oilSpill),
    exercise: input.exercise ?? false,
    point: input.point ?? null,
    currency: input.currency ?? defaults.MACS_CURRENCY,
    origin: input.origin ?? null,
    public: false,
    liveStatus: false,
    reopenings: 0,
    duplicateOfId: null,
  };
}

/** A file has null for what it is silent on, so here null is allowed even in a field that cannot be cleared. */
type Amendment = { [K in keyof IncidentEdit]: IncidentEdit[K] | null };

export async function amend(
  { db, journal, transaction }: Writing,
  incident: Incident,
  edit: Amendment,
): Promise<Incident> {
  const changes = differences(incident, {
    name: edit.name ?? undefined,
    hazard: edit.hazard ?? undefined,
    oilSpill: isOilSpill(edit.hazard ?? incident.hazard, edit.oilSpill, incident.oilSpill),
    timeZone: edit.timeZone ?? undefined,
    point: edit.point,
    region: edit.region,
    startedAt: edit.startedAt ? new Date(edit.startedAt) : undefined,
    affectedRegions: edit.affectedRegions === undefined ? undefined : distinct(edit.affectedRegions ?? []),
  });
  if (isEmpty(changes)) return incident;
  journal.add('incident.updated', changes);
  tellOfChange(transaction, incident);
  const { region = incident.region, affectedRegions = incident.affectedRegions } = changes;
  return updateRow(db, incident, { ...changes, scopes: scopesFor({ region, affectedRegions }) });
}

export async function close(
  { db, now, journal, transaction }: Writing,
  incident: Incident,
  reason?: string | null,
): Promise<Incident> {
  if (incident.closedAt) return incident;
  journal.add('incident.closed', { reason });
  tellOfChange(transaction, incident);
  tellOfClosing(transaction, incident);
  return updateRow(db, incident, { closedAt: now });
}

/** It counts even on an open incident, since that is what allows another report after a final one. */
export function reopen(
  { db, journal, transaction }: Writing,
  incident: Incident,
  reason?: string | null,
): Promise<Incident> {
  journal.add('incident.reopened', { reason });
  tellOfChange(transaction, incident);
  return updateRow(db, incident, { closedAt: null, duplicateOfId: null, reopenings: incident.reopenings + 1 });
}
