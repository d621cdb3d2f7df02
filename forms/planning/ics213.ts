import { row } from '../../core/values/labels';
import { instant, line, text } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { position, signature } from '../../domain/vocabulary/chain-of-command';
import { authored, compiled, form, identifying, stamped } from '../../records/form';
import { incidentName } from '../blocks';

export const correspondent = row('Correspondent', 'One end of a message, as it was at the time.', {
  name: [optional(line), { en: 'Name', id: 'Nama' }, 'Null for an agency or a position.'],
  position: [optional(position), { en: 'Position', id: 'Posisi' }],
  agency: [optional(line), { en: 'Agency', id: 'Instansi/lembaga' }],
});
export type Correspondent = ValueOf<typeof correspondent>;

export const reply = row('MessageReply', 'An answer to a message.', {
  text: [text, { en: 'Reply', id: 'Jawaban/balasan' }],
  from: [correspondent, { en: 'Replied by', id: 'Dibalas oleh' }],
  at: [instant, { en: 'Date and time', id: 'Tanggal/jam' }],
});
export type Reply = ValueOf<typeof reply>;

// prettier-ignore
export const ics213 = form(
  { ics: '213', title: { en: 'General Message', id: 'Pesan Umum' }, preparedBy: null, audience: 'PARTNER' },
  {
    incidentName,
    number: identifying(1, line, { en: 'Message number', id: 'Nomor pesan' }),
    to: compiled(2, correspondent, { en: 'To', id: 'Untuk' }),
    from: stamped(3, correspondent, { en: 'From', id: 'Dari' }),
    subject: authored(4, line, { en: 'Subject', id: 'Subjek' }),
    writtenAt: stamped(5, instant, { en: 'Date', id: 'Tanggal' }, { spans: { 6: { en: 'Time', id: 'Jam' } } }),
    text: authored(7, text, { en: 'Message', id: 'Pesan' }),
    struckReason: stamped(7, text, { en: 'Struck out, because', id: 'Dicoret, dengan alasan' }),
    approval: stamped(8, signature, { en: 'Approved by', id: 'Disetujui oleh' }),
    replies: stamped(9, list(reply), { en: 'Reply', id: 'Jawaban/balasan' }, { spans: { 10: { en: 'Replied by', id: 'Dibalas oleh' } } }),
  },
);
