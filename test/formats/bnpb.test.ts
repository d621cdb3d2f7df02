import { createHash } from 'node:crypto';
import type { CellValue } from 'exceljs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { csv, csvText, gridOf, QUICK, refusalOf, xlsx, readReports } from './files';

const EVENT = {
  'No.': 1,
  'Kode Identitas Bencana': '3201 101 2024 02 03 1',
  'ID Kabupaten': 3201,
  'Tanggal Kejadian': '2024-02-03',
  Kejadian: 'BANJIR',
  Lokasi: 'Kec. Contoh Ds. Umpama',
  Kabupaten: 'BOGOR',
  Provinsi: 'JAWA BARAT',
  'Kronologi & Dokumentasi': 'Dokumentasi',
  Penyebab: '● Hujan dua hari, saluran tersumbat',
  Meninggal: 2,
  Hilang: null,
  Terluka: 0,
  'Rumah Rusak': 14,
  'Rumah Terendam': 1200,
  'Fasum Rusak': 1,
};

type Changes = Partial<Record<keyof typeof EVENT, CellValue>>;

const exportOf = (rows: Changes[]) => gridOf(rows.map((changes) => ({ ...EVENT, ...changes })));
const read = (...rows: Changes[]) => readReports(csv(exportOf(rows)));

test('a row is an event with one report, as of local midnight', async () => {
  const file = await xlsx(exportOf([{ 'Tanggal Kejadian': new Date('2024-02-03') }]));
  expect(await readReports(file)).toMatchObject([
    {
      source: 'BNPB',
      incidentNumber: expect.stringMatching(/^BNPB-20240203-[0-9a-f]{10}$/),
      incidentName: 'Banjir, Kabupaten Bogor',
      sourceCode: '3201 101 2024 02 03 1',
      hazard: 'FLOOD',
      region: 'ID.32.01',
      timeZone: 'Asia/Jakarta',
      startedAt: '2024-02-02T17:00:00.000Z',
      asOf: '2024-02-02T17:00:00.000Z',
      status: null,
      final: false,
      currency: 'IDR',
      dead: 2,
      missing: null,
      injured: 0,
      housesDamaged: 14,
      housesFlooded: 1200,
      facilitiesDamaged: 1,
      state: 'Jawa Barat',
      county: 'Kabupaten Bogor',
      locationDescription: 'Kec. Contoh Ds. Umpama',
      cause: '● Hujan dua hari, saluran tersumbat',
      narrative: null,
    },
  ]);
});

test.each<[Changes, object]>([
  [{ Kabupaten: 'KOTA BOGOR' }, { region: 'ID.32.71' }],
  [{ Kabupaten: 'SIMEULUE', Provinsi: 'ACEH', 'ID Kabupaten': 1101 }, { region: 'ID.11.09' }],
  [{ Kabupaten: 'ANTAH' }, { region: 'ID.32', county: 'ANTAH', incidentName: 'Banjir, Jawa Barat' }],
  [
    { Kabupaten: 'MIMIKA', Provinsi: 'PAPUA' },
    { state: 'Papua Tengah', asOf: '2024-02-02T15:00:00.000Z' },
  ],
  [{ Kejadian: 'PUTING BELIUNG' }, { hazard: 'EXTREME_WEATHER' }],
  [{ Kejadian: 'GELOMBANG PASANG / ABRASI' }, { hazard: 'TIDAL_WAVE' }],
  [{ Kejadian: 'LETUSAN GUNUNG API' }, { hazard: 'ERUPTION' }],
  [{ Kejadian: 'HUJAN METEOR' }, { hazard: 'OTHER', incidentName: 'Hujan meteor, Kabupaten Bogor' }],
  [{ 'Tanggal Kejadian': '03/02/2024' }, { asOf: '2024-02-02T17:00:00.000Z' }],
  [{ 'Tanggal Kejadian': '2024-02-03 23:30' }, { asOf: '2024-02-02T17:00:00.000Z' }],
  [
    { 'Rumah Terendam': '1.200', Terluka: '3 jiwa', Meninggal: '-' },
    { housesFlooded: 1200, injured: 3, dead: null },
  ],
])('%j gives %j', async (changes, expected) => {
  expect(await read(changes)).toMatchObject([expected]);
});

test('events that share a code, or are alike in every cell, are each their own incident', async () => {
  const [alone] = await read({});
  const numbers = (await read({}, { Lokasi: 'Kec. Lain' }, {}, {})).map(({ incidentNumber }) => incidentNumber);
  expect(new Set(numbers).size).toBe(4);
  expect(numbers).toEqual(expect.arrayContaining(['', '-2', '-3'].map((suffix) => alone?.incidentNumber + suffix)));
});

test('an event keeps its number from one release to the next', async () => {
  const content =
    '["20240203","ID.32.01","banjir","","keccontohdsumpama","","hujanduaharisalurantersumbat",2,null,0,14,1200,1]';
  const digest = createHash('sha256').update(content).digest('hex').slice(0, 10);
  expect(await read({})).toMatchObject([{ incidentNumber: `BNPB-20240203-${digest}` }]);
});

test('every bad cell is listed', async () => {
  const reading = read(
    { 'Tanggal Kejadian': '31/02/2024', Provinsi: 'ATLANTIS' },
    {},
    { Meninggal: -1, Terluka: '4 KK' },
  );
  expect(await refusalOf(reading)).toEqual([
    'file, row 2, "Tanggal Kejadian": 31/02/2024 is not a date.',
    'file, row 2, "Provinsi": ATLANTIS is not a province of Indonesia.',
    'file, row 4, "Meninggal": -1 is negative.',
    'file, row 4, "Terluka": 4 KK is not a number.',
  ]);
});

test('the same events get the same numbers however they are saved', async () => {
  const event = fc.record({
    'Tanggal Kejadian': fc.constantFrom('2024-02-03', '2024-12-01'),
    Kabupaten: fc.constantFrom('BOGOR', 'KOTA BOGOR'),
    Meninggal: fc.option(fc.nat(1)),
  });
  const saving = fc.record({
    separator: fc.constantFrom(',', ';', '\t', '|'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-16', 'windows-1252'),
    columnsDropped: fc.nat(2),
    titles: fc.subarray([['Data bencana, 2024'], []]),
  });
  const numbers = async (file: Buffer) => (await readReports(file)).map(({ incidentNumber }) => incidentNumber);

  await fc.assert(
    fc.asyncProperty(fc.array(event, { minLength: 1, maxLength: 6 }), saving, async (events, how) => {
      const [header = [], ...rows] = exportOf(events).map((row) => row.slice(how.columnsDropped).reverse());
      const headings = header.map((heading) => String(heading).toUpperCase().replaceAll(' ', '_'));
      const text = csvText([...how.titles, headings, ...rows.reverse()], how.separator, how.lineEnd);
      expect(await numbers(iconv.encode(text, how.encoding))).toEqual(await numbers(csv(exportOf(events))));
    }),
    { ...QUICK, numRuns: 60 },
  );
});
