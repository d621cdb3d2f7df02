import { list } from '../../core/values/value-type';
import { compiled, form } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';
import { staffLine } from './staff';

// prettier-ignore
export const ics207 = form(
  {
    ics: '207',
    title: { en: 'Incident Organization Chart', id: 'Bagan Organisasi Insiden' },
    bpbd: { number: '7', title: { en: 'Command Organization Chart', id: 'Bagan Organisasi Komando' } },
    preparedBy: 'RESOURCES_UNIT_LEADER',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    organization: compiled(3, list(staffLine), { en: 'Organization chart', id: 'Bagan organisasi' }, { required: true, note: 'In the chart’s order. `positions` says whom each reports to.' }),
    preparation: preparedBy(4),
  },
);
