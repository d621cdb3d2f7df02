import { row } from '../../core/values/labels';
import { count, id, instant, line, text, yesNo } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { authored, compiled, form } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';
import { listedChannel } from './channels';
import { missionLine } from './missions';
import { contactNumbers, postHolder } from './staff';

const readyAlert = row('ReadyAlertAircraft', 'The aircraft that stand by.', {
  medevac: [optional(line), { en: 'Medevac', id: 'Evakuasi medis' }],
  newIncident: [optional(line), { en: 'New incident', id: 'Insiden baru' }],
});

const restriction = row('FlightRestriction', 'A temporary flight restriction over the incident.', {
  number: [optional(line), { en: 'Number', id: 'Nomor' }],
  altitude: [optional(line), { en: 'Altitude', id: 'Ketinggian' }],
  centerPoint: [optional(line), { en: 'Center point', id: 'Titik pusat' }],
});

export const airStaff = row('AirStaff', 'Who holds the positions of the Air Operations Branch.', {
  director: [optional(postHolder), { en: 'Air Operations Branch Director', id: 'Kepala Seksi Operasi Udara' }],
  supportSupervisor: [optional(postHolder), { en: 'Air Support Group Supervisor', id: 'Supervisor Dukungan Udara' }],
  tacticalSupervisor: [optional(postHolder), { en: 'Air Tactical Group Supervisor', id: 'Supervisor Taktis Udara' }],
});

export const airCoordinators = row('AirCoordinators', 'The names of those whose posts are not on the chart.', {
  helicopterCoordinator: [optional(line), { en: 'Helicopter Coordinator', id: 'Koordinator Heli' }],
  fixedWingCoordinator: [optional(line), { en: 'Fixed-Wing Coordinator', id: 'Koordinator Fixed-Wing' }],
  helibaseManager: [optional(line), { en: 'Helibase Manager', id: 'Manajer Helibase' }],
});

const tuning = optional(line);

// prettier-ignore
const airFrequencies = row('AirFrequencies', 'What aircraft tune to, with AM or FM.', {
  airToAirFixedWing: [tuning, { en: 'Air/air fixed-wing', id: 'Udara-udara sayap tetap' }],
  airToAirRotaryWing: [tuning, { en: 'Air/air rotary-wing, flight following', id: 'Udara-udara sayap putar, pemantauan terbang' }],
  airToGround: [tuning, { en: 'Air/ground', id: 'Darat-udara' }],
  command: [tuning, { en: 'Command', id: 'Komando' }],
  deckCoordinator: [tuning, { en: 'Deck coordinator', id: 'Koordinator dek' }],
  takeOffAndLanding: [tuning, { en: 'Take-off and landing coordinator', id: 'Koordinator lepas landas dan pendaratan' }],
  airGuard: [tuning, { en: 'Air guard', id: 'Frekuensi darurat udara' }],
});

const FILLED = 'Filled in from the deployment, whatever is typed.';
const AT_CHECK_IN = 'As it was given at check-in; until then, as typed.';

// prettier-ignore
const aircraft = row('Ics220Aircraft', 'An aircraft that is on the incident or on its way.', {
  deploymentId: [id, 'Its stay with the incident.'],
  name: [optional(line), { en: 'Aircraft', id: 'Pesawat' }, FILLED],
  registration: [optional(line), { en: 'Registration', id: 'Registrasi' }, AT_CHECK_IN],
  kind: [optional(text), { en: 'Kind and type', id: 'Jenis dan tipe' }, FILLED],
  quantity: [optional(count), { en: 'Qty.', id: 'Jumlah' }, FILLED],
  make: [optional(line), { en: 'Make/model', id: 'Merek/model' }, AT_CHECK_IN],
  base: [optional(line), { en: 'Base', id: 'Pangkalan' }],
  available: [optional(yesNo), { en: 'Available', id: 'Siap pakai' }, 'Filled in: whether it is on scene and in service.'],
  startsAt: [optional(instant), { en: 'Start', id: 'Mulai' }, 'Filled in from its first mission of the period.'],
  remarks: [optional(text), { en: 'Remarks', id: 'Catatan' }, 'Such as that it carries the Air Tactical Group Supervisor.'],
});
export type AircraftLine = ValueOf<typeof aircraft>;

const distribution = row('AirDistribution', 'When the summary was handed to each base.', {
  helibase: [optional(instant), { en: 'Helibase', id: 'Helibase' }],
  fixedWingBase: [optional(instant), { en: 'Fixed-wing base', id: 'Pangkalan fixed-wing' }],
});

const FOR_THE_DAY = { perishable: true };
const EVERY_ONE = { note: 'Every one on the roster is listed, whether or not a line is typed for it.' };

// prettier-ignore
export const ics220 = form(
  {
    ics: '220',
    title: { en: 'Air Operations Summary', id: 'Ringkasan Operasi Udara' },
    bpbd: { number: '10', title: { en: 'Disaster Emergency Air Operations Summary', id: 'Ringkasan Operasi Udara Darurat Bencana' } },
    preparedBy: 'AIR_OPERATIONS_DIRECTOR',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    sunrise: authored(3, instant, { en: 'Sunrise', id: 'Matahari terbit' }, FOR_THE_DAY),
    sunset: authored(3, instant, { en: 'Sunset', id: 'Matahari terbenam' }, FOR_THE_DAY),
    remarks: authored(4, text, { en: 'Remarks (safety notes, hazards, special equipment)', id: 'Catatan (keselamatan, bahaya, peralatan khusus)' }),
    readyAlert: authored(5, readyAlert, { en: 'Ready alert aircraft', id: 'Pesawat siaga' }),
    flightRestriction: authored(6, restriction, { en: 'Temporary flight restriction', id: 'Pembatasan penerbangan sementara' }),
    personnel: compiled(7, airStaff, { en: 'Personnel', id: 'Personel' }),
    coordinators: authored(7, airCoordinators, { en: 'Coordinators', id: 'Koordinator' }),
    frequencies: authored(8, airFrequencies, { en: 'Frequencies', id: 'Frekuensi' }, { note: 'Those that are not on the ICS 205.' }),
    channels: compiled(8, list(listedChannel), { en: 'Channels from the ICS 205', id: 'Saluran dari ICS 205' }, { note: 'Air to air, ground to air, and command.' }),
    fixedWing: authored(9, list(aircraft), { en: 'Fixed-wing aircraft', id: 'Pesawat sayap tetap' }, EVERY_ONE),
    helicopters: authored(10, list(aircraft), { en: 'Helicopters', id: 'Helikopter' }, EVERY_ONE),
    preparation: preparedBy(11),
    missions: compiled(12, list(missionLine), { en: 'Tasks, missions and assignments', id: 'Tugas/misi/penugasan' }, { note: 'Earliest first.' }),
    distribution: authored(13, distribution, { en: 'Distribution to bases', id: 'Distribusi kepada pangkalan operasi' }, FOR_THE_DAY),
    contactNumbers: contactNumbers(14),
  },
);
