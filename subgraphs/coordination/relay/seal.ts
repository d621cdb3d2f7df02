import { Any, Column, Entity, PrimaryColumn } from 'typeorm';
import type { Context } from '../../../core/context';
import { headOf } from '../../../core/db/counters';
import { hubKey } from '../../../core/hub-keys';
import { rowById } from '../../../core/lookups';
import { point } from '../../../core/values/measures';
import { currency, cursor, id, instant, line, timeZone, yesNo } from '../../../core/values/primitives';
import { list, optional, type ValuesOf } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import { readAgencies } from '../../../domain/contracts/coordination/directory';
import { region } from '../../../domain/regions/values';
import { seal } from '../../../domain/relay/seals';
import { hazard } from '../../../domain/vocabulary/hazards';
import { Incident } from '../incidents/incident';
import { readDisclosures, withholdsPoint } from '../incidents/point';

/** What a center may know of an incident itself. */
export const INCIDENT_SEAL = {
  type: 'macs-incident',
  fields: {
    edition: [cursor, 'Grows with each change and each report, so that a late arrival cannot undo a newer one.'],
    hubName: [optional(line), 'What its hub calls itself.'],
    leadAgencyName: [line, 'Who leads it.'],
    id: [id, 'Its id.'],
    number: [line, 'Its number.'],
    name: [line, 'Its name.'],
    hazard: [hazard, 'What caused it.'],
    oilSpill: [optional(yesNo), 'Whether it is an oil spill.'],
    startedAt: [instant, 'When it began.'],
    timeZone: [timeZone, 'Its zone.'],
    region: [optional(region), 'Where it is.'],
    affectedRegions: [list(region), 'Where else it reaches.'],
    point: [optional(point), 'Its place on the map.'],
    pointWithheld: [optional(yesNo), 'Whether centers may not have that.'],
    exercise: [yesNo, 'Whether it is a drill.'],
    currency: [currency, 'What its money is counted in.'],
    source: [optional(line), 'The publisher of the file that it came from.'],
    closedAt: [optional(instant), 'When it was closed.'],
    duplicate: [yesNo, 'Whether it was opened twice.'],
  },
} as const;
export type SealedIncident = ValuesOf<typeof INCIDENT_SEAL.fields>;

/** The newest seal of a relayed incident, kept to be passed on. */
@Entity({ schema: 'coordination', name: 'incident_seal' })
export class IncidentSeal {
  /** The incident's. */
  @PrimaryColumn('uuid')
  id!: string;

  @Column('bigint')
  edition!: string;

  @Column('text')
  seal!: string;
}

function statementOf(incident: Incident): Omit<SealedIncident, 'edition' | 'hubName' | 'leadAgencyName' | 'point'> {
  const { id, number, name, hazard, oilSpill, timeZone, region, affectedRegions, exercise, currency, source } =
    incident;
  return {
    ...{ id, number, name, hazard, oilSpill, timeZone, region, affectedRegions, exercise, currency, source },
    startedAt: incident.startedAt.toISOString(),
    closedAt: incident.closedAt?.toISOString(),
    duplicate: incident.duplicateOfId !== null,
  };
}

async function sealOwn({ db, platform }: Context, ids: readonly string[]): Promise<Map<string, string>> {
  const key = await hubKey(db, 'identity');
  // In one snapshot, so that a later edition never holds an earlier state.
  return platform.db.transaction('REPEATABLE READ', async (snapshot) => {
    // Whatever a relay must pass on moves one of these counters, and neither goes back, not even after a restore.
    const edition = String(BigInt(await headOf(snapshot, 'reports')) + BigInt(await headOf(snapshot, 'notices')));
    const incidents = await snapshot.findBy(Incident, { id: Any(ids) });
    const leads = await readAgencies(
      snapshot,
      incidents.map(({ leadAgencyId }) => leadAgencyId),
    );
    const disclosures = await readDisclosures(snapshot, ids);
    const seals = new Map<string, string>();
    for (const incident of incidents) {
      const lead = leads.get(incident.leadAgencyId);
      if (!lead) continue;
      const pointWithheld = withholdsPoint('COORDINATION', disclosures.get(incident.id));
      const place = { point: pointWithheld ? null : incident.point, pointWithheld };
      const about = { edition, hubName: platform.settings.MACS_HUB_NAME, leadAgencyName: lead.name, ...place };
      seals.set(incident.id, await seal(key, INCIDENT_SEAL, { ...statementOf(incident), ...about }));
    }
    return seals;
  });
}

export function sealOfIncident(context: Context, incidentId: string): Promise<string | null> {
  return readAs(context, incidentId, 'COORDINATION', async ({ incident }) => {
    if (incident.origin) return (await rowById(context, IncidentSeal, incidentId))?.seal ?? null;
    return (await context.batch('incidentSeal', incidentId, (ids) => sealOwn(context, ids))) ?? null;
  });
}
