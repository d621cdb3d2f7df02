import { oneOf, row } from '../../core/values/labels';
import { point } from '../../core/values/measures';
import { countFrom, line, text, yesNo } from '../../core/values/primitives';
import { list, optional } from '../../core/values/value-type';
import { authored, form } from '../../records/form';
import { approvedBy, incidentName, periodBlock, preparedBy } from '../blocks';

const location = [optional(line), { en: 'Location', id: 'Lokasi' }] as const;
const contact = [optional(line), { en: 'Contact number or frequency', id: 'Nomor kontak/frekuensi' }] as const;
const minutes = optional(countFrom(0, 10_000));

const aidStation = row('AidStation', 'A place on the incident where responders get medical aid.', {
  name: [line, { en: 'Name', id: 'Nama' }],
  location,
  contact,
  paramedics: [optional(yesNo), { en: 'Paramedics on site', id: 'Paramedis di tempat' }],
});

const travel = oneOf('AmbulanceTravel', 'How an ambulance travels.', {
  GROUND: { en: 'Ground', id: 'Darat' },
  AIR: { en: 'Air', id: 'Udara' },
  WATER: { en: 'Water', id: 'Perairan' },
});

const lifeSupport = oneOf('LifeSupport', 'The care that an ambulance gives: advanced or basic life support.', {
  ALS: { en: 'ALS', id: 'ALS' },
  BLS: { en: 'BLS', id: 'BLS' },
});

const ambulance = row('AmbulanceService', 'A means of taking the injured to hospital.', {
  name: [line, { en: 'Ambulance service', id: 'Layanan ambulans' }],
  travel: [optional(travel), { en: 'Travels by', id: 'Moda' }],
  location,
  contact,
  level: [optional(lifeSupport), { en: 'Level of service', id: 'Tingkat layanan' }],
  paramedics: [optional(yesNo), { en: 'Medical staff on board', id: 'Tenaga medis' }],
});

const hospital = row('Hospital', 'A hospital that takes the incident’s injured.', {
  name: [line, { en: 'Hospital name', id: 'Nama rumah sakit' }],
  address: [optional(line), { en: 'Address', id: 'Alamat' }],
  point: [optional(point), { en: 'Latitude, longitude', id: 'Lintang, bujur' }, 'Of its helipad, if it has one.'],
  contact,
  minutesByAir: [minutes, { en: 'By air (min)', id: 'Lewat udara (menit)' }],
  minutesByGround: [minutes, { en: 'By ground (min)', id: 'Lewat darat (menit)' }],
  traumaCenter: [optional(yesNo), { en: 'Trauma center', id: 'Pusat trauma' }],
  traumaLevel: [optional(line), { en: 'Trauma level', id: 'Level trauma' }],
  burnCenter: [optional(yesNo), { en: 'Burn center', id: 'Pusat luka bakar' }],
  helipad: [optional(yesNo), { en: 'Helipad', id: 'Helipad' }],
});

export const AVIATION = {
  en: 'Aircraft are used for rescue (coordinate with Air Operations)',
  id: 'Aset penerbangan digunakan untuk penyelamatan (koordinasikan dengan Operasi Udara)',
};

// prettier-ignore
export const ics206 = form(
  {
    ics: '206',
    title: { en: 'Medical Plan', id: 'Rencana Medis' },
    bpbd: { number: '6', title: { en: 'Disaster Emergency Medical Plan', id: 'Rencana Medis Darurat Bencana' } },
    preparedBy: 'MEDICAL_UNIT_LEADER',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    aidStations: authored(3, list(aidStation), { en: 'Medical aid stations', id: 'Stasiun bantuan medis' }),
    transportation: authored(4, list(ambulance), { en: 'Transportation', id: 'Transportasi' }),
    hospitals: authored(5, list(hospital), { en: 'Hospitals', id: 'Rumah sakit' }, { required: true }),
    procedures: authored(6, text, { en: 'Special medical emergency procedures', id: 'Prosedur khusus untuk medis darurat' }, { required: true }),
    aviationUsed: authored(6, yesNo, AVIATION),
    preparation: preparedBy(7),
    approval: approvedBy(8, 'SAFETY_OFFICER'),
  },
);
