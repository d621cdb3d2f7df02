import { row } from '../../core/values/labels';
import { count, id, instant, line } from '../../core/values/primitives';
import { list, optional } from '../../core/values/value-type';
import { checkInLocation } from '../../domain/vocabulary/deployments';
import { formation } from '../../domain/vocabulary/resources';
import { compiled, form } from '../../records/form';
import { incidentName, incidentNumber, preparedBy } from '../blocks';
import { RESOURCE_COLUMNS } from './resource-columns';

const arrivalLine = row('Ics211Line', 'One arrival on the ICS 211.', {
  ...RESOURCE_COLUMNS,
  formation: [
    formation,
    { en: 'Formation', id: 'Formasi' },
    'Column 5: whether it is in a strike team or a task force.',
  ],
  team: [optional(line), { en: 'Team', id: 'Tim' }, 'Column 5: that team’s name.'],
  checkedInAt: [instant, { en: 'Checked in', id: 'Check-in' }, 'Column 7: when it arrived.'],
  leaderName: [optional(line), { en: 'Leader', id: 'Pemimpin' }, 'Column 8: its leader.'],
  totalPersonnel: [count, { en: 'Personnel', id: 'Personel' }, 'Column 9: its people, over all its units.'],
  homeBase: [optional(line), { en: 'Home base', id: 'Pangkalan' }, 'Column 11: where it is based.'],
  departurePoint: [
    optional(line),
    { en: 'Departure point', id: 'Titik keberangkatan' },
    'Column 12: where it set out from.',
  ],
  departedAt: [optional(instant), { en: 'Departed', id: 'Berangkat' }, 'Column 12: when it set out.'],
  travelMethod: [optional(line), { en: 'Method of travel', id: 'Metode perjalanan' }, 'Column 13: how it came.'],
  assignment: [optional(line), { en: 'Assignment', id: 'Tugas' }, 'Column 14: its latest assignment.'],
  qualifications: [
    optional(line),
    { en: 'Other qualifications', id: 'Kualifikasi lainnya' },
    'Column 15: what else it can do.',
  ],
  recordedAt: [
    optional(instant),
    { en: 'Recorded', id: 'Dicatat' },
    'Column 16: when the hub, and so the Resources Unit, learnt of it.',
  ],
});

const contactLine = row('Ics211Contact', 'How to reach one arrival’s leader.', {
  deploymentId: [id, 'The line that it belongs to.'],
  contact: [line, { en: 'Contact', id: 'Kontak' }, 'A phone number, a call sign or a channel.'],
});

// prettier-ignore
export const ics211 = form(
  {
    ics: '211',
    title: { en: 'Incident Check-In List', id: 'Daftar Check-in Insiden' },
    preparedBy: 'RESOURCES_UNIT_LEADER',
    per: 'incident',
    audience: 'PARTNER',
  },
  {
    incidentName,
    incidentNumber,
    locations: compiled(3, list(checkInLocation), { en: 'Check-in location', id: 'Lokasi check-in' }),
    startedAt: compiled(4, instant, { en: 'Start date and time', id: 'Tanggal dan jam mulai' }, { note: 'Of the first arrival.' }),
    arrivals: compiled(5, list(arrivalLine), { en: 'Personnel and resources', id: 'Personel dan sumber daya' }, {
      note: 'In order of arrival, with those since released. Column 10 is in `contacts`.',
      spans: {
        6: { en: 'Order request number', id: 'Nomor permintaan' },
        7: { en: 'Date and time of check-in', id: 'Tanggal dan jam check-in' },
        8: { en: 'Leader’s name', id: 'Nama pemimpin' },
        9: { en: 'Total number of personnel', id: 'Jumlah personel' },
        11: { en: 'Home unit or agency', id: 'Pangkalan atau agensi' },
        12: { en: 'Departure point, date and time', id: 'Titik keberangkatan, tanggal dan jam' },
        13: { en: 'Method of travel', id: 'Metode perjalanan' },
        14: { en: 'Incident assignment', id: 'Tugas dalam penanggulangan insiden' },
        15: { en: 'Other qualifications', id: 'Kualifikasi lainnya' },
        16: { en: 'Data provided to the Resources Unit', id: 'Data diberikan ke Resources Unit' },
      },
    }),
    contacts: compiled(10, list(contactLine), { en: 'Incident contact information', id: 'Informasi kontak penanggulangan insiden' }, { audience: 'COMMAND' }),
    preparation: preparedBy(17),
  },
);
