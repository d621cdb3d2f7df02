import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { differences, isEmpty, requireVersion } from '../../../core/transactions/edits';
import { whoMay, type Permit } from '../../../domain/access/permit';
import { readAs } from '../../../domain/access/standing';
import { changeIncident } from '../../../domain/changes/incident-change';
import { assess } from '../../../forms/logistics/ics235';
import { refuse, stepsOf } from '../steps';
import { Facility, type FacilityInput } from './facility';

const RUNNING: Permit = { by: ['FACILITIES_UNIT_LEADER'] };

const changeFacility = stepsOf(Facility, ({ name, closedAt }) => `${name} is ${closedAt ? 'closed' : 'open'}.`);

function valuesOf(input: FacilityInput): Pick<Facility, keyof FacilityInput> {
  const { name, kind, address = null, point = null, people = null, squareMetres = null, needs } = input;
  return { name, kind, address, point, people, squareMetres, needs: needs?.map(assess) ?? [] };
}

export function openFacility(context: Context, incidentId: string, input: FacilityInput): Promise<Facility> {
  return changeIncident(context, incidentId, RUNNING, async ({ db, now, journal }) => {
    const values = valuesOf(input);
    const facility = await insertRow(db, Facility, {
      ...values,
      incidentId,
      version: 1,
      openedAt: now,
      closedAt: null,
    });
    journal.add('facility.opened', { facilityId: facility.id, ...values });
    return facility;
  });
}

export function reviseFacility(context: Context, id: string, version: number, input: FacilityInput): Promise<Facility> {
  return changeFacility(context, id, RUNNING, async (facility, step) => {
    if (facility.closedAt) throw refuse(step, `A new one can be opened by ${whoMay(RUNNING)}.`);
    requireVersion(facility.name, facility.version, version);
    const changes = differences(facility, valuesOf(input));
    if (isEmpty(changes)) return facility;
    step.journal.add('facility.revised', { facilityId: id, ...changes });
    return updateRow(step.db, facility, { ...changes, version: version + 1 });
  });
}

export function closeFacility(context: Context, id: string): Promise<Facility> {
  return changeFacility(context, id, { ...RUNNING, whenClosed: true }, async (facility, { db, now, journal }) => {
    if (facility.closedAt) return facility;
    journal.add('facility.closed', { facilityId: id });
    return updateRow(db, facility, { closedAt: now });
  });
}

export function facilitiesOf(context: Context, incidentId: string, page: PageArgs): Promise<Page<Facility> | null> {
  return readAs(context, incidentId, 'PARTNER', () =>
    pageWithin(context, { entity: Facility, order: 'sequence' }, ['incidentId', incidentId], page),
  );
}
