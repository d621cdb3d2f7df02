import { row } from '../../core/values/labels';
import { money } from '../../core/values/measures';
import { count, instant, line, text } from '../../core/values/primitives';
import { list, optional } from '../../core/values/value-type';
import { position, signature } from '../../domain/vocabulary/chain-of-command';
import { KIND_AND_TYPE_COLUMNS, priority } from '../../domain/vocabulary/resources';
import { authored, compiled, form, identifying, stamped } from '../../records/form';

export const requester = row('Requester', 'Who raised a request.', {
  name: [line, { en: 'Name', id: 'Nama' }],
  position: [
    optional(position),
    { en: 'Position', id: 'Jabatan' },
    'A position that they held on the incident, if any.',
  ],
});

const item = row('Ics213RRItem', 'One row of an ICS 213RR’s order.', {
  quantity: [count, { en: 'Qty', id: 'Jml' }],
  ...KIND_AND_TYPE_COLUMNS,
  description: [
    optional(text),
    { en: 'Detailed description', id: 'Deskripsi rinci' },
    'Its vital characteristics: brand, specification, experience, size.',
  ],
  neededAt: [instant, { en: 'Arrival requested', id: 'Kedatangan diminta' }],
  estimatedAt: [
    optional(instant),
    { en: 'Arrival estimated', id: 'Perkiraan kedatangan' },
    'The latest arrival that is estimated for what has been found.',
  ],
  cost: [optional(money), { en: 'Cost', id: 'Biaya' }],
});

const COMMAND = { audience: 'COMMAND' } as const;

// prettier-ignore
export const ics213rr = form(
  { ics: '213RR', title: { en: 'Resource Request Message', id: 'Pesan Permintaan Sumber Daya' }, preparedBy: null, audience: 'PARTNER' },
  {
    incidentName: identifying(1, line, { en: 'Incident name', id: 'Nama insiden' }),
    requestedAt: identifying(2, instant, { en: 'Date and time', id: 'Tanggal/jam' }),
    number: identifying(3, line, { en: 'Resource request number', id: 'Nomor permintaan sumber daya' }),
    items: authored(4, list(item), { en: 'Order', id: 'Pesanan' }),
    deliverTo: authored(5, line, { en: 'Requested delivery or reporting location', id: 'Lokasi pengiriman/pelaporan yang diminta' }),
    substitutes: authored(6, text, { en: 'Suitable substitutes and suggested sources', id: 'Pengganti yang cocok dan/atau sumber yang disarankan' }),
    requestedBy: stamped(7, requester, { en: 'Requested by', id: 'Diminta oleh' }),
    priority: authored(8, priority, { en: 'Priority', id: 'Prioritas' }),
    sectionChiefApproval: stamped(9, signature, { en: 'Section chief approval', id: 'Persetujuan Section Chief' }),
    resourcesUnitApproval: stamped(9, signature, { en: 'Resources Unit review', id: 'Pemeriksaan Unit Sumber Daya' }),
    commanderApproval: stamped(9, signature, { en: 'Commander’s approval, above the threshold', id: 'Persetujuan Komandan, di atas ambang batas' }),
    orderNumbers: compiled(10, list(line), { en: 'Logistics order number', id: 'Nomor pesanan logistik' }),
    supplierContacts: compiled(11, list(line), { en: 'Supplier phone, fax or e-mail', id: 'Telepon/fax/email pemasok' }, COMMAND),
    suppliers: compiled(12, list(line), { en: 'Name of supplier', id: 'Nama pemasok/POC' }),
    logisticsNote: stamped(13, text, { en: 'Notes', id: 'Catatan' }, COMMAND),
    logisticsApproval: stamped(14, signature, { en: 'Approval signature of Logistics', id: 'Tanda tangan persetujuan Logistik' }, { spans: { 15: { en: 'Date and time', id: 'Tanggal/jam' } } }),
    orderedBy: compiled(16, position, { en: 'Order placed by', id: 'Pesanan dilakukan oleh' }),
    financeNote: stamped(17, text, { en: 'Reply or comments from Finance', id: 'Balasan/komentar dari Keuangan' }, COMMAND),
    financeApproval: stamped(18, signature, { en: 'Finance Section signature', id: 'Tanda tangan Bagian Keuangan' }, { spans: { 19: { en: 'Date and time', id: 'Tanggal/jam' } } }),
  },
);
