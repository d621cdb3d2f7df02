import { row } from '../../core/values/labels';
import { interval } from '../../core/values/measures';
import { countFrom, id, instant, line, text } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { deploymentStatus, outOfServiceReason } from '../../domain/vocabulary/deployments';
import { authored, compiled, form } from '../../records/form';
import { incidentName, preparedBy } from '../blocks';

const statusLine = row('Ics210Line', 'One change of status on the ICS 210.', {
  deploymentId: [id, 'The resource’s stay with the incident.'],
  name: [line, { en: 'Resource', id: 'Sumber daya' }, 'Column 3: the resource.'],
  status: [deploymentStatus, { en: 'New status', id: 'Status baru' }, 'Column 4: its new status.'],
  reason: [optional(outOfServiceReason), { en: 'Reason', id: 'Alasan' }, 'Column 4: why it went out of service.'],
  backInServiceAt: [
    optional(instant),
    { en: 'Back in service', id: 'Kembali beroperasi' },
    'Column 4: when it was expected back.',
  ],
  fromStatus: [deploymentStatus, { en: 'Status before', id: 'Status sebelumnya' }, 'Column 5: its status before.'],
  fromAssignment: [optional(line), { en: 'From', id: 'Dari' }, 'Column 5: where it was before.'],
  assignment: [optional(line), { en: 'To', id: 'Ke' }, 'Column 6: where it went.'],
  at: [instant, { en: 'Time and date', id: 'Jam dan tanggal' }, 'Column 7: when it happened.'],
});
export type Ics210Line = ValueOf<typeof statusLine>;

// prettier-ignore
export const ics210 = form(
  {
    ics: '210',
    title: { en: 'Resource Status Change', id: 'Perubahan Status Sumber Daya' },
    preparedBy: 'RESOURCES_UNIT_LEADER',
    per: 'incident',
    audience: 'PARTNER',
  },
  {
    incidentName,
    period: compiled(2, interval, { en: 'Operational period', id: 'Periode operasional' }),
    periodNumber: authored(2, countFrom(1), { en: 'Period number', id: 'Nomor periode' }, { note: 'Lists only that period’s changes. Without it, all are listed.' }),
    changes: compiled(3, list(statusLine), { en: 'Resource number', id: 'Nomor sumber daya' }, {
      note: 'In the order that they happened.',
      spans: {
        4: { en: 'New status', id: 'Status' },
        5: { en: 'From (assignment and status)', id: 'Asal (tugas dan status)' },
        6: { en: 'To (assignment and status)', id: 'Ditujukan kepada (tugas dan status)' },
        7: { en: 'Time and date of change', id: 'Jam dan tanggal perubahan' },
      },
    }),
    comments: authored(8, text, { en: 'Comments', id: 'Catatan' }),
    preparation: preparedBy(9),
  },
);
