import { row } from '../../core/values/labels';
import { instant, line } from '../../core/values/primitives';
import { list, optional } from '../../core/values/value-type';
import { resourceCategory, type ResourceCategory } from '../../domain/vocabulary/resources';
import { compiled, form, stamped } from '../../records/form';
import { incidentName, incidentNumber, preparedBy } from '../blocks';
import { RESOURCE_COLUMNS } from './resource-columns';

/** What Ground Support keeps track of. Aircraft are Air Operations' concern. */
export const INVENTORIED: readonly ResourceCategory[] = ['ENGINE', 'VEHICLE', 'VESSEL', 'EQUIPMENT'];

const inventoryLine = row('Ics218Line', 'One vehicle or piece of equipment on the ICS 218.', {
  ...RESOURCE_COLUMNS,
  make: [optional(line), { en: 'Make and model', id: 'Merek dan model' }],
  features: [optional(line), { en: 'Features', id: 'Fitur' }, 'Such as four-wheel drive or a winch.'],
  operatorName: [
    optional(line),
    { en: 'Operator', id: 'Operator' },
    'Its operator, whose contact details are on the deployment.',
  ],
  licence: [
    optional(line),
    { en: 'Plate or serial no.', id: 'No. pelat atau seri' },
    'Its licence plate or serial number.',
  ],
  assignment: [optional(line), { en: 'Assignment', id: 'Tugas' }],
  checkedInAt: [instant, { en: 'Started', id: 'Mulai' }],
  releasedAt: [optional(instant), { en: 'Released', id: 'Dipulangkan' }],
});

// prettier-ignore
export const ics218 = form(
  {
    ics: '218',
    title: { en: 'Support Vehicle/Equipment Inventory', id: 'Inventaris Kendaraan/Peralatan Pendukung' },
    preparedBy: 'GROUND_SUPPORT_UNIT_LEADER',
    per: 'incident',
    audience: 'PARTNER',
  },
  {
    incidentName,
    incidentNumber,
    preparedAt: stamped(3, instant, { en: 'Date and time prepared', id: 'Tanggal dan jam disiapkan' }),
    categories: compiled(4, list(resourceCategory), { en: 'Vehicle or equipment category', id: 'Kategori kendaraan/peralatan' }),
    inventory: compiled(5, list(inventoryLine), { en: 'Vehicle and equipment information', id: 'Informasi kendaraan/peralatan' }, { note: 'In order of arrival, with those since released.' }),
    preparation: preparedBy(6),
  },
);
