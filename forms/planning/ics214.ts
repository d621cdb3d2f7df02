import { row } from '../../core/values/labels';
import { instant, line, text } from '../../core/values/primitives';
import { list, optional } from '../../core/values/value-type';
import { position } from '../../domain/vocabulary/chain-of-command';
import { compiled, form } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';

const assigned = row('Ics214Resource', 'A person or a resource under the keeper of a log.', {
  name: [line, { en: 'Name', id: 'Nama' }],
  position: [optional(position), { en: 'ICS position', id: 'Posisi ICS' }],
  kind: [optional(line), { en: 'Kind of resource', id: 'Jenis sumber daya' }],
  agency: [line, { en: 'Home agency', id: 'Organisasi asal' }],
});

const activity = row('Ics214Line', 'One entry of an activity log.', {
  at: [instant, { en: 'Date and time', id: 'Tanggal/jam' }],
  activity: [text, { en: 'Notable activities', id: 'Aktivitas penting' }],
  struckReason: [optional(text), { en: 'Struck out, because', id: 'Dicoret, dengan alasan' }],
});

// prettier-ignore
export const ics214 = form(
  {
    ics: '214',
    title: { en: 'Activity Log', id: 'Log Aktivitas' },
    preparedBy: null,
    per: 'period',
    each: 'log',
    audience: 'COMMAND',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    name: compiled(3, line, { en: 'Name', id: 'Nama' }),
    position: compiled(4, position, { en: 'ICS position', id: 'Posisi ICS' }),
    unit: compiled(4, line, { en: 'Branch, division or team', id: 'Seksi, sub-seksi, atau tim' }),
    agency: compiled(5, line, { en: 'Home agency', id: 'Organisasi asal' }),
    resources: compiled(6, list(assigned), { en: 'Resources assigned', id: 'Sumber daya ditugaskan' }, { incidental: true, note: 'Those directly under them when it is signed.' }),
    activities: compiled(7, list(activity), { en: 'Activity log', id: 'Log aktivitas' }, { required: true, note: 'In order of time, with those struck out.' }),
    preparation: preparedBy(8),
  },
);
