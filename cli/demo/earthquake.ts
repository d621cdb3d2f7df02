import { searchRegions } from '../../domain/regions/indonesia';
import { named } from './cast';
import type { Stage } from './scene';

const SLEMAN = 'ID.34.04';
const EPICENTRE = { latitude: -7.76, longitude: 110.48 };

/** How hard each district is hit, from 1 to 10. One of the regency's seventeen never reports. */
// prettier-ignore
const SHAKING: Readonly<Record<string, number>> = {
  Prambanan: 10, Berbah: 9, Kalasan: 7, Depok: 5, Ngemplak: 5, Cangkringan: 4, Ngaglik: 4, Mlati: 3,
  Gamping: 3, Pakem: 2, Sleman: 2, Godean: 2, Turi: 1, Seyegan: 1, Tempel: 1, Minggir: 1,
};

/** What the worst district has counted by the end of each day. */
const WORST: Readonly<Record<string, readonly number[]>> = {
  'public/DEAD': [9, 14, 16],
  'public/INJURED': [60, 112, 131],
  'public/MISSING': [7, 3, 0],
  'public/EVACUATED': [1900, 4300, 3800],
  affected: [8000, 14500, 15200],
  affectedHouseholds: [2300, 4150, 4350],
  'structures/RESIDENCE/HEAVILY_DAMAGED': [140, 420, 515],
};

const EVENTS = [
  'Gempa M 5,9 (rekaan) merobohkan rumah di bagian timur kabupaten. Pencarian korban berlangsung.',
  'Pendataan menjangkau seluruh desa terdampak. Gempa susulan membuat lebih banyak warga mengungsi.',
  'Semua warga yang hilang telah ditemukan. Sebagian pengungsi mulai pulang.',
];

function sheetOf(day: number): object[] {
  const districts = searchRegions({ within: SLEMAN, level: 'DISTRICT' }).filter(({ name }) => name in SHAKING);
  return districts.flatMap(({ name }) =>
    Object.entries(WORST).map(([figure, byDay]) => ({
      // By name, as a spreadsheet has them. The hub finds their codes.
      area: `Kec. ${name}`,
      figure,
      total: Math.round((byDay[day] ?? 0) * ((SHAKING[name] ?? 0) / 10) ** 2),
    })),
  );
}

async function showAreas({ cast, narrate }: Stage, incidentId: string): Promise<void> {
  interface Read {
    latestIcs209: { areas: { name: string; affected: number; public: { condition: string; total: number }[] }[] };
  }
  const selection = 'latestIcs209 { areas { name affected public { condition total } } }';
  const { areas } = (await cast.dutyOfficer.reads<Read>('incident', incidentId, selection)).latestIcs209;
  const conditions = ['DEAD', 'INJURED', 'MISSING', 'EVACUATED'];
  const line = (name: string, cells: readonly unknown[]): string =>
    `    ${name.padEnd(12)}${cells.map((cell) => String(cell).padStart(11)).join('')}`;
  const lines = areas.map(({ name, affected, public: rows }) =>
    line(name, [...conditions.map((each) => rows.find(({ condition }) => condition === each)?.total), affected]),
  );
  const heading = line('', [...conditions.map((each) => each.toLowerCase()), 'affected']);
  narrate([`  The center has that report’s figures for ${areas.length} areas:`, heading, ...lines].join('\n'));
}

/** Another BPBD counts an earthquake's toll by district, for three days. `sleep` moves the hub's clock on. */
export async function playEarthquake(stage: Stage, sleep: (hours: number) => void): Promise<void> {
  const { quakeCommander: commander, quakeSituation: situation, rescue } = stage.cast;

  stage.narrate('An earthquake shakes Sleman. Each day, BPBD sends its spreadsheet of 16 districts as one change.');
  const incidentId = await commander.does('openIncident', {
    input: {
      name: 'Gempa Contoh',
      hazard: named('EARTHQUAKE'),
      startedAt: stage.hoursFromNow(-10),
      region: SLEMAN,
      point: EPICENTRE,
    },
  });
  const position = named('SITUATION_UNIT_LEADER');
  await commander.does('assignPosition', { incidentId, memberId: situation.memberId, position });
  await commander.does('addParticipant', { incidentId, agencyId: rescue.agencyId, role: named('ASSISTING') });
  await situation.describes(incidentId, {
    definition: 'Gempa bumi dangkal di darat. Kejadian dan semua angkanya rekaan.',
    locationDescription: 'Terparah di Prambanan dan Berbah.',
  });

  for (const [day, significantEvents] of EVENTS.entries()) {
    if (day > 0) sleep(24);
    await situation.does('reportFigureSheet', { incidentId, input: { source: 'Posko', cells: sheetOf(day) } });
    await situation.describes(incidentId, { significantEvents });
    await stage.received(await situation.publishes(incidentId, commander));
  }
  await showAreas(stage, incidentId);

  stage.narrate('Search and rescue sends a newer toll for one district. It waits for you, as the Situation Unit.');
  const cells = [{ area: 'berbah', figure: 'public/DEAD', total: 15 }];
  await rescue.does('reportFigureSheet', { incidentId, input: { source: 'Tim SAR', cells } });
}
