import { row } from '../../core/values/labels';
import { point } from '../../core/values/measures';
import { between, count, instant, line, text } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { KIND_AND_TYPE_COLUMNS } from '../../domain/vocabulary/resources';
import { authored, compiled, form, identifying } from '../../records/form';

const aircraftInformation = row('AircraftInformation', 'What an ordered aircraft needs to reach the incident.', {
  point: [optional(point), { en: 'Latitude and longitude', id: 'Lintang dan bujur' }],
  bearing: [optional(between(0, 360)), { en: 'Bearing (°)', id: 'Arah (°)' }, 'In degrees, from the base or beacon.'],
  distance: [optional(line), { en: 'Distance', id: 'Jarak' }, 'From the base or beacon, with its unit.'],
  base: [
    optional(line),
    { en: 'Base or beacon', id: 'Pangkalan atau suar' },
    'The base or beacon that they are measured from.',
  ],
  airContact: [optional(line), { en: 'Air contact', id: 'Kontak udara' }],
  airFrequency: [optional(line), { en: 'Air frequency', id: 'Frekuensi udara' }],
  groundContact: [optional(line), { en: 'Ground contact', id: 'Kontak darat' }],
  groundFrequency: [optional(line), { en: 'Ground frequency', id: 'Frekuensi darat' }],
  reloadBase: [optional(line), { en: 'Reload base', id: 'Pangkalan isi ulang' }],
  hazards: [
    optional(text),
    { en: 'Other aircraft and hazards', id: 'Pesawat lain dan bahaya' },
    'Other aircraft, and other hazards.',
  ],
});

export const assigned = row('Ics260Assignment', 'A resource that was assigned to a line of an order.', {
  agencyCode: [
    optional(line),
    { en: 'Agency', id: 'Instansi' },
    'The agency that sent it. Null for what a supplier delivered.',
  ],
  resource: [line, { en: 'Resource assigned', id: 'Sumber daya ditunjuk' }],
  quantity: [count, { en: 'Qty', id: 'Jml' }],
  assignedAt: [instant, { en: 'Assigned', id: 'Ditunjuk' }],
  etd: [optional(instant), { en: 'ETD', id: 'Perkiraan berangkat' }],
  eta: [optional(instant), { en: 'ETA', id: 'Perkiraan tiba' }],
  releasedAt: [optional(instant), { en: 'Released', id: 'Dipulangkan' }, 'When it was released or withdrawn.'],
});

const orderLine = row('Ics260Line', 'One row of an ICS 260.', {
  number: [line, { en: 'Request no.', id: 'No. permintaan' }],
  quantity: [count, { en: 'Qty', id: 'Jml' }],
  ...KIND_AND_TYPE_COLUMNS,
  neededAt: [instant, { en: 'Needed', id: 'Diperlukan' }],
  deliverTo: [line, { en: 'Deliver to', id: 'Kirim ke' }],
  assigned: [list(assigned), { en: 'Resources assigned', id: 'Sumber daya ditunjuk' }],
});

export const RELAY = {
  line: [
    optional(line),
    { en: 'Request no.', id: 'No. permintaan' },
    'The line that it was about, such as A-1. Without it, the whole order.',
  ],
  from: [line, { en: 'From', id: 'Dari' }],
  to: [line, { en: 'To', id: 'Kepada' }],
  action: [optional(text), { en: 'Action taken', id: 'Tindakan' }],
} as const;

const relay = row('OrderRelay', 'One passing on of an order, as by telephone or radio.', {
  ...RELAY,
  at: [instant, { en: 'Date and time', id: 'Tanggal dan jam' }],
});
export type Relay = ValueOf<typeof relay>;

// prettier-ignore
export const ics260 = form(
  { ics: '260', title: { en: 'Resource Order', id: 'Pesanan Sumber Daya' }, preparedBy: 'SUPPLY_UNIT_LEADER', audience: 'PARTNER' },
  {
    placedAt: identifying(1, instant, { en: 'Initial date and time', id: 'Tanggal/jam awal' }),
    incidentName: identifying(2, line, { en: 'Incident or project name', id: 'Nama insiden/proyek' }),
    incidentNumber: identifying(3, line, { en: 'Incident or project order number', id: 'Nomor pesanan insiden/proyek' }),
    controlNumber: identifying(4, line, { en: 'Office reference number', id: 'Nomor referensi kantor' }),
    location: compiled(5, line, { en: 'Descriptive location or response area', id: 'Deskripsi lokasi/daerah respons' }),
    landSurvey: authored(6, line, { en: 'Section, township and range', id: 'Sec/Twn/Rng' }),
    mapReference: authored(7, line, { en: 'Map reference', id: 'Referensi peta' }),
    incidentBase: authored(8, line, { en: 'Incident base and phone number', id: 'Pangkalan insiden/nomor telepon' }),
    jurisdiction: compiled(9, line, { en: 'Jurisdiction or agency', id: 'Yurisdiksi/instansi' }),
    orderingOffice: authored(10, line, { en: 'Ordering office', id: 'Kantor pemesanan' }),
    aircraft: authored(11, aircraftInformation, { en: 'Aircraft information', id: 'Informasi pesawat' }),
    lines: compiled(12, list(orderLine), { en: 'Resources requested and assigned', id: 'Sumber daya diminta dan ditunjuk' }),
    relays: compiled(13, list(relay), { en: 'Order relayed, and action taken', id: 'Penerusan pesanan dan tindakan yang diambil' }, { audience: 'COMMAND' }),
  },
);
