/** What BPBD's command post writes. Its frequencies and telephone numbers are made up too. */
import { named } from './cast';
import { appoint, fill, sign, type Review } from './cycle';
import type { Flood } from './flood';
import type { Stage } from './scene';

// prettier-ignore
const OBJECTIVES = [
  { number: 1, objective: 'Menyelamatkan dan mengevakuasi warga di bantaran sungai.', target: 'Seluruh kelompok rentan berada di pengungsian.', alternatives: 'Evakuasi ke lantai dua sekolah bila arus terlalu deras.' },
  { number: 2, objective: 'Memenuhi kebutuhan dasar pengungsi.', target: '15 liter air bersih dan tiga kali makan per orang per hari.' },
  { number: 3, objective: 'Membuka kembali jalan ke Imogiri.', target: 'Jalur darurat dapat dilalui truk.' },
];

// prettier-ignore
const NARRATIVE = {
  codeName: 'Tirta Contoh',
  baseMap: 'Rupabumi lembar Imogiri, 1:25.000, 2020',
  legalBasis: 'Rencana Kontinjensi Banjir Kabupaten (contoh)',
  policy: 'Keselamatan warga didahulukan. Pengungsi ditampung sedekat mungkin dengan desanya.',
  mission: 'Menyelamatkan warga, menampung dan melayani pengungsi, serta memulihkan jalan dan air bersih.',
  concept: 'Evakuasi dengan perahu dari hilir ke hulu. Layanan dasar dipusatkan di Balai Desa Contoh. Operasi diakhiri setelah air surut dan pengungsi dapat pulang.',
  instructions: 'Setiap seksi melapor ke posko tiap tiga jam. Keterangan pers hanya melalui Humas.',
  administration: 'Bantuan dicatat di gudang posko sebelum disalurkan. Permintaan sumber daya diajukan dengan ICS 213RR.',
  budget: 'Dapur umum, sewa truk tangki, dan bahan bakar perahu.',
  control: 'Pusdalops provinsi melakukan supervisi dan menerima laporan situasi setiap periode.',
  controlCenter: 'Posko BPBD, Jl. Contoh 2. Telepon 0800-000-0117.',
  closing: 'Rencana ini berlaku untuk satu periode dan diperbarui sesuai keadaan.',
  duties: [
    { position: named('INCIDENT_COMMANDER'), duties: 'Memimpin operasi, menetapkan tujuan, dan melapor kepada Bupati.' },
    { position: named('OPERATIONS_SECTION_CHIEF'), duties: 'Mengendalikan evakuasi dan layanan pengungsi di lapangan.' },
    { position: named('LOGISTICS_SECTION_CHIEF'), duties: 'Menyediakan pangan, air, tenda, dan komunikasi.' },
  ],
};

// prettier-ignore
const CHANNELS = [
  { function: named('COMMAND'), name: 'Posko', number: '1', radioType: 'VHF genggam', rxFrequency: '148.1000 N', txFrequency: '148.1000 N', mode: named('A') },
  { function: named('TACTICAL'), name: 'Perahu', number: '2', radioType: 'VHF genggam', assignment: 'Seksi Evakuasi', rxFrequency: '148.2000 N', txFrequency: '148.2000 N', mode: named('A') },
  { function: named('EMERGENCY'), name: 'Satelit posko', radioType: 'Telepon satelit', phone: '0800-000-0300' },
];

const feature = (name: string, type: string, coordinates: unknown): object => ({
  type: 'Feature',
  properties: { name },
  geometry: { type, coordinates },
});

// prettier-ignore
const FLOOD_MAP = { type: 'FeatureCollection', features: [
  feature('Genangan', 'Polygon', [[[110.352, -7.932], [110.361, -7.929], [110.366, -7.921], [110.371, -7.911], [110.365, -7.907], [110.357, -7.915], [110.349, -7.924], [110.352, -7.932]]]),
  feature('Kali Contoh', 'LineString', [[110.373, -7.898], [110.368, -7.909], [110.362, -7.916], [110.36, -7.924], [110.352, -7.929], [110.347, -7.941]]),
  feature('Posko', 'Point', [110.349, -7.908]),
  feature('Balai Desa Contoh', 'Point', [110.371, -7.929]),
  feature('Dermaga darurat', 'Point', [110.355, -7.932]),
] };

// prettier-ignore
export async function planFlood({ hoursFromNow, cast }: Stage, flood: Flood): Promise<void> {
  const { incidentId, periodId, planner, operations, logistics, safety } = flood;
  await appoint(flood, 'Fulan Dayung', 'DIVISION_SUPERVISOR', { unit: 'Seksi Evakuasi', contact: '0800-000-0301' });
  await appoint(flood, 'Fulanah Tenda', 'DIVISION_SUPERVISOR', { unit: 'Seksi Pengungsian', contact: '0800-000-0302' });
  await appoint(flood, 'Fulan Sekretariat', 'SECRETARY', {});
  await cast.floodSituation.does('reportRapidAssessment', { incidentId, input: {
    team: 'TRC Contoh 1', area: 'ID.34.02.09', coverage: 'Tiga desa di Jetis terendam hingga 1,5 m.', affected: { people: 1480, households: 412 },
    vulnerableGroups: { infants: 38, elderly: 96, pregnant: 7 }, houses: { flooded: 96, lightlyDamaged: 12 }, damage: 'Satu jembatan desa putus.',
    disruptedServices: 'Listrik padam dan sumur tercemar.', localCapacity: 'Dua perahu dan 30 relawan desa.', actionsTaken: 'Warga diungsikan ke balai desa.',
    urgentNeeds: [{ item: 'Air bersih', quantity: 20_000, unit: 'liter per hari' }, { item: 'Selimut', quantity: 400 }],
  } });

  const map = await cast.floodSituation.attaches(incidentId, 'Peta genangan dan pos (contoh)', FLOOD_MAP);
  await planner.does('approveAttachment', { id: map });
  await fill(planner, flood, '201', {
    map,
    objectives: OBJECTIVES,
    actions: [{ at: hoursFromNow(-8), action: 'TRC dikirim ke Imogiri dan Jetis.' }, { at: hoursFromNow(-5), action: 'Posko dan dapur umum dibuka.' }],
  });
  await sign(planner, flood, '201');
  await fill(planner, flood, '202', { objectives: OBJECTIVES, weatherForecast: 'Hujan ringan di hulu.', safetyInstructions: 'Pelampung wajib dipakai di atas air dan di tepi sungai.' });
  await fill(operations, flood, '234', { analysis: [
    { objectiveNumber: 1, strategy: 'Menyisir dari rumah ke rumah.', tactics: ['Empat perahu, berpasangan.'] },
    { objectiveNumber: 2, strategy: 'Memusatkan layanan.', tactics: ['Truk tangki dan tenda di balai desa.'] },
    { objectiveNumber: 3, strategy: 'Meminta jembatan darurat kepada Dinas PU.' },
  ] });

  const evacuation = await operations.does('planWorkAssignment', { periodId, input: {
    division: 'Seksi Evakuasi', task: 'Evakuasi warga di bantaran sungai', objectiveNumber: 1, reportingLocation: 'Dermaga darurat Imogiri',
    requirements: [{ kind: 'perahu karet', required: 4 }],
  } });
  const shelter = await operations.does('planWorkAssignment', { periodId, input: {
    division: 'Seksi Pengungsian', task: 'Mendirikan tenda keluarga', objectiveNumber: 2, reportingLocation: 'Lapangan Contoh',
    requirements: [{ kind: 'tenda', required: 150, unitCost: '2750000' }],
  } });
  const duties = [
    [evacuation, flood.boats, 'Arus deras dan kayu hanyut', 'Perahu berpasangan. Tidak berlayar setelah gelap.'],
    [shelter, flood.tents, 'Ular dan tanah licin', 'Pakai sepatu bot dan bersihkan lahan lebih dahulu.'],
    [flood.water, flood.tankers, 'Bahu jalan tergerus', 'Ikuti pemandu dan berjalan pelan.'],
  ];
  for (const [id, deploymentId, hazard, mitigation] of duties) {
    await operations.does('assignToWork', { id, input: { deploymentId } });
    await safety.does('addWorkHazard', { workAssignmentId: id, input: { hazard, mitigation } });
  }

  await fill(safety, flood, '208', { message: 'Anggap semua kabel yang terendam bertegangan. Bersihkan dan laporkan setiap luka yang terkena air banjir.' });
  await fill(logistics, flood, '205', { channels: CHANNELS });
  await fill(logistics, flood, '206', {
    aidStations: [{ name: 'Pos kesehatan', location: 'Balai Desa Contoh', contact: 'Kanal 1', paramedics: true }],
    transportation: [{ name: 'Ambulans puskesmas', location: 'Balai Desa Contoh', contact: '0800-000-0119', paramedics: true }],
    hospitals: [{ name: 'RSUD Contoh', address: 'Jl. Contoh 3', contact: '0800-000-0120', minutesByGround: 20, helipad: false }],
    procedures: 'Korban dibawa ke pos kesehatan untuk dipilah. Kasus berat dirujuk ke RSUD.',
  });
  await fill(planner, flood, '204', { specialInstructions: 'Dahulukan bayi, lansia, dan ibu hamil.', emergencyCommunications: { medical: 'Kanal 1', evacuation: 'Kanal 2' } });
  await fill(planner, flood, 'IAP', { ...NARRATIVE, map, reference: '1/RENOPS/CONTOH' });
}

// prettier-ignore
export async function replanFlood(flood: Flood): Promise<void> {
  const { planner } = flood;
  await planner.does('checkIn', { deploymentId: flood.tankers });
  await fill(planner, flood, '202', { commandEmphasis: 'Evakuasi hampir selesai. Utamakan air bersih dan tenda.', weatherForecast: 'Berawan, tanpa hujan.' });
  await fill(planner, flood, 'IAP', { reference: '2/RENOPS/CONTOH', developments: 'Air turun 60 cm. Tiga truk tangki bantuan provinsi telah tiba.' });
}

// prettier-ignore
export const FLOOD_DEBRIEFS: readonly [Review, Review] = [
  {
    done: [[40, 'Truk tangki baru tiba menjelang akhir periode.'], [90, 'Dua keluarga menolak pergi.'], [80, 'Tenda kurang 30 buah.']],
    summary: 'Tidak ada korban jiwa. Air bersih terlambat.',
    recommendations: 'Tambah truk tangki dan tenda. Datangi kembali dua keluarga yang bertahan.',
  },
  {
    done: [[75, 'Masih kurang dua truk.'], [100, 'Semua warga telah dievakuasi.'], [80, 'Menunggu kiriman tenda.']],
    summary: 'Evakuasi selesai dan layanan dasar berjalan.',
    recommendations: 'Mulai membersihkan sumur dan menyiapkan kepulangan pengungsi.',
  },
];
