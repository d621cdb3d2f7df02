import { point } from '../../core/values/measures';
import { between, count, instant, line, text } from '../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../core/values/value-type';
import { KIND_AND_TYPE } from '../../core/vocabulary/resources';
import { authored, compiled, form, identifying } from '../form';

const aircraftInformation = shape('AircraftInformation', 'What an ordered aircraft needs to reach the incident.', {
  point: [optional(point), 'Where to fly to.'],
  bearing: [optional(between(0, 360)), 'In degrees, from the base or beacon.'],
  distance: [optional(line), 'From the base or beacon, with its unit.'],
  base: [optional(line), 'The base or beacon that they are measured from.'],
  airContact: [optional(line), 'Whom to call in the air.'],
  airFrequency: [optional(line), 'On which frequency.'],
  groundContact: [optional(line), 'Whom to call on the ground.'],
  groundFrequency: [optional(line), 'On which frequency.'],
  reloadBase: [optional(line), 'Where to reload.'],
  hazards: [optional(text), 'Other aircraft, and other hazards.'],
});

const assigned = shape('Ics260Assignment', 'A resource that was assigned to a line of an order.', {
  agencyCode: [optional(line), 'The agency that sent it. Null for what a supplier delivered.'],
  resource: [line, 'Its name.'],
  quantity: [count, 'How many units.'],
  assignedAt: [instant, 'When it was assigned.'],
  etd: [optional(instant), 'Its estimated departure.'],
  eta: [optional(instant), 'Its estimated arrival.'],
  releasedAt: [optional(instant), 'When it was released or withdrawn.'],
});

const row = shape('Ics260Line', 'One row of an ICS 260.', {
  number: [line, 'Its request number, such as A-1.'],
  quantity: [count, 'How many.'],
  ...KIND_AND_TYPE,
  neededAt: [instant, 'When it is needed.'],
  deliverTo: [line, 'Where to.'],
  assigned: [list(assigned), 'What has been assigned to it.'],
});

export const RELAY = {
  line: [optional(line), 'The line that it was about, such as A-1. Without it, the whole order.'],
  from: [line, 'Who passed it on.'],
  to: [line, 'To whom.'],
  action: [optional(text), 'What was done.'],
} as const;

const relay = shape('OrderRelay', 'One passing on of an order, as by telephone or radio.', {
  ...RELAY,
  at: [instant, 'When.'],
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
    lines: compiled(12, list(row), { en: 'Resources requested and assigned', id: 'Sumber daya diminta dan ditunjuk' }),
    relays: compiled(13, list(relay), { en: 'Order relayed, and action taken', id: 'Penerusan pesanan dan tindakan yang diambil' }, { audience: 'COMMAND' }),
  },
);
