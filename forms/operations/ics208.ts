import { line, text, yesNo } from '../../core/values/primitives';
import { authored, form } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';

// prettier-ignore
export const ics208 = form(
  {
    ics: '208',
    title: { en: 'Safety Message/Plan', id: 'Pesan/Rencana Keselamatan' },
    preparedBy: 'SAFETY_OFFICER',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    message: authored(3, text, { en: 'Safety message, safety plan, site safety plan', id: 'Pesan keselamatan, rencana keselamatan, rencana keselamatan di lokasi' }, { required: true }),
    siteSafetyPlanRequired: authored(4, yesNo, { en: 'Site safety plan required', id: 'Diperlukan rencana keselamatan lokasi' }),
    siteSafetyPlanLocation: authored(4, line, { en: 'Approved site safety plans are located at', id: 'Lokasi rencana keselamatan yang disetujui' }),
    preparation: preparedBy(5),
  },
);
