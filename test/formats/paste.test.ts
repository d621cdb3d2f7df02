import fc from 'fast-check';
import { readPaste, type PasteOptions } from '../../formats/counts/paste';
import { figureOf, FIXED_FIGURES } from '../../forms/planning/counts/figure';
import { placerFor } from '../../forms/planning/counts/places';

const OIL = 'measures/bbl/Oil recovered';

function paste(lines: string[], options: Partial<PasteOptions> = {}, region = 'ID.34.04') {
  const place = placerFor([region], []);
  const read = readPaste(lines.join('\n').replaceAll('|', '\t'), {
    figures: [...FIXED_FIGURES, figureOf(OIL)],
    place: (area) => place({ area }),
    ...options,
  });
  const cells = read.cells.map(({ area, figure, total, estimated }) => {
    const { name, standing } = place({ area })!;
    return `${name}${standing === 'PLACED' ? '' : '?'} ${figure} ${estimated ? '~' : ''}${total}`;
  });
  return { ...read, cells, problems: read.problems.map(({ en }) => en), doubts: read.doubts.map(({ en }) => en) };
}

test('a post’s recap: a title, merged headings, column numbers, districts written once, and a total', () => {
  const read = paste([
    'REKAP DAMPAK BANJIR||||||',
    'No|Kecamatan|Desa|Meninggal|Mengungsi||Keterangan',
    '||||KK|Jiwa|',
    '(1)|(2)|(3)|(4)|(5)|(6)|(7)',
    '1|Mlati|Sinduadi|2|310|1.240|',
    '2||Sendangadi|nihil|-|± 80 jiwa|masih didata',
    '|JUMLAH||3|310|1.320|',
  ]);

  expect(read.cells).toEqual([
    'Sinduadi public/DEAD 2',
    'Sinduadi displacedHouseholds 310',
    'Sinduadi public/EVACUATED 1240',
    'Sendangadi public/DEAD 0',
    'Sendangadi public/EVACUATED ~80',
  ]);
  expect(read).toMatchObject({
    dashes: [{ areaKey: 'ID.34.04.06.2002', figure: 'displacedHouseholds' }],
    problems: [],
  });
  expect(read.columns.at(-1)).toEqual({ heading: 'Keterangan', figure: null });
  expect(read.doubts).toEqual(['Row 7: the sheet’s total for “Fatalities” is 3, but its rows add up to 2.']);
});

test.each([
  ['MD', 'public/DEAD'],
  ['Korban Meninggal Dunia (jiwa)', 'public/DEAD'],
  ['Luka-luka', 'public/INJURED'],
  ['Jiwa terdampak', 'affected'],
  ['KK terdampak', 'affectedHouseholds'],
  ['Rumah RB', 'structures/RESIDENCE/HEAVILY_DAMAGED'],
  ['Fasum rusak', 'structures/PUBLIC_FACILITY/DAMAGED'],
  ['Pengungsi perempuan', 'breakdown/EVACUATED/FEMALE'],
  ['Petugas meninggal', 'responders/DEAD'],
  ['oil recovered', OIL],
  ['Ternak mati', null],
  ['Meninggal hari ini', null],
  ['Tambahan meninggal', null],
  ['Jumlah', null],
])('the heading “%s” means %s', (heading, figure) => {
  expect(paste([`Wilayah|${heading}`, 'Mlati|4']).columns).toEqual([{ heading, figure }]);
});

test('grades of injury are added, unless a column gives them all', () => {
  expect(paste(['Desa|Luka berat|Luka ringan', 'Sinduadi|2|5']).cells).toEqual(['Sinduadi public/INJURED 7']);
  expect(paste(['Desa|LB|LR|Jumlah luka', 'Sinduadi|2|5|7']).cells).toEqual(['Sinduadi public/INJURED 7']);
});

test('the user’s word on a column, and on dashes, is taken', () => {
  const read = paste(['Desa|Meninggal|Lain-lain', 'Sinduadi|1|-'], {
    columns: ['-', 'public/MISSING'],
    dashIsZero: true,
  });

  expect(read.cells).toEqual(['Sinduadi public/MISSING 0']);
});

test('a block without headings takes the figures that it is given', () => {
  expect(paste(['Mlati|1|20'], { unheaded: ['public/DEAD', 'affected'] }).cells).toEqual([
    'Mlati public/DEAD 1',
    'Mlati affected 20',
  ]);
});

test('in a list of districts, a name that a village or the regency shares is the district’s', () => {
  for (const heading of ['Kecamatan', 'Wilayah']) {
    const { cells } = paste([`${heading}|Meninggal`, 'Cianjur|1', 'Cugenang|2', 'Cibeber|3'], {}, 'ID.32.03');

    expect(cells).toEqual(['Cianjur public/DEAD 1', 'Cugenang public/DEAD 2', 'Cibeber public/DEAD 3']);
  }
});

const CIANJUR = 'ID.32.03';
const deadIn = (lines: string[]) => {
  const { cells, problems, doubts } = paste(lines, {}, CIANJUR);
  return {
    dead: cells.filter((cell) => cell.includes('public/DEAD')).map((cell) => cell.replace(' public/DEAD', '')),
    problems,
    doubts,
  };
};

test.each<[string, string[], string[]]>([
  [
    'a remark headed like a place',
    ['Kecamatan|Meninggal|Lokasi Pengungsian|Pengungsi', 'Cilaku|30|Lapangan|400'],
    ['Cilaku 30'],
  ],
  ['a column of people’s names', ['Kecamatan|Nama Pelapor|Meninggal', 'Cilaku|Fulan|30'], ['Cilaku 30']],
  ['the deaths before the places', ['No|Meninggal|Kecamatan|Luka', '1|30|Cilaku|4'], ['Cilaku 30']],
  ['only men and women', ['Kecamatan|Meninggal||Luka|', '|L|P|L|P', 'Cugenang|30|5|35|9'], ['Cugenang 35']],
  ['a district that the regency is named after', ['Kecamatan|Desa|MD', 'Cianjur|Pamoyanan|2'], ['Pamoyanan 2']],
  [
    'a village with a stroke in its name',
    ['Kecamatan|Desa|MD', 'Haurwangi|Mekarwangi/Sukatani|2'],
    ['Mekarwangi/Sukatani 2'],
  ],
  [
    'districts as headings over their villages',
    ['Wilayah|MD', 'PACET|', 'Ciherang|3', 'CUGENANG|', 'Sukamulya|4', 'Jumlah|7'],
    ['Ciherang 3', 'Sukamulya 4'],
  ],
  ...['J U M L A H', 'KESELURUHAN', 'Jumlh', 'Semua', 'Kabupaten Cianjur', ''].map(
    (label): [string, string[], string[]] => [
      `its total labelled “${label}”`,
      ['Kecamatan|MD', 'Cilaku|30', 'Pacet|4', `${label}|34`],
      ['Cilaku 30', 'Pacet 4'],
    ],
  ),
])('a sheet with %s gives the right deaths, and no doubt', (_, lines, dead) => {
  expect(deadIn(lines)).toEqual({ dead, problems: [], doubts: [] });
});

test('one stray tab does not hide a block’s commas', () => {
  expect(paste(['Desa,MD', 'Sindu|adi,2', 'Sendangadi,1']).cells).toEqual([
    'Sinduadi public/DEAD 2',
    'Sendangadi public/DEAD 1',
  ]);
});

test('a subtotal and the total are each checked', () => {
  const { doubts } = deadIn([
    'Kecamatan|Desa|MD',
    'Pacet|Gadog|2',
    '|Ciputri|30',
    '|Jumlah|5',
    'Cilaku|Sirnagalih|1',
    '|Jumlah|1',
    'TOTAL||6',
  ]);

  expect(doubts).toEqual([
    expect.stringMatching(/^Row 4: .* is 5, but .* 32/),
    expect.stringMatching(/^Row 7: .* is 6, but .* 33/),
  ]);
});

test('a row whose village was left blank is questioned', () => {
  const { doubts } = deadIn(['Kecamatan|Desa|MD', 'Pacet|Gadog|2', 'Pacet|Ciputri|3', 'Pacet||7']);

  expect(doubts).toEqual([expect.stringMatching(/^Row 4: its 7 .* for all of Pacet, in place of the 5 /)]);
});

test('of two days side by side, neither is taken until the user chooses', () => {
  const days = ['Kecamatan|MD|Luka|MD|Luka', 'Mlati|30|5|35|9'];

  expect(paste(days)).toMatchObject({
    cells: [],
    problems: [expect.stringMatching(/^2 columns give “Fatalities”/), expect.anything()],
  });
  expect(paste(days, { columns: [null, null, 'public/DEAD', 'public/INJURED'] })).toMatchObject({
    cells: ['Mlati public/DEAD 35', 'Mlati public/INJURED 9'],
    problems: [],
  });
  expect(paste(['|23/12/2026||24/12/2026|', ...days]).columns[2]).toEqual({ heading: '24/12/2026 MD', figure: null });
});

test.each<[string[], RegExp]>([
  [['Kecamatan|Meninggal', 'Mlati|12 (2 anak)', 'Depok|2'], /^Row 2: “12 \(2 anak\)”/],
  [['Kecamatan|Meninggal', 'Mlati|3O', 'Depok|2'], /^Row 2: “3O”/],
  [['Kecamatan|Meninggal', 'Mlati|3', 'Depok|2', '|7'], /^Row 4: .*names no place/],
  [['Desa|Meninggal', 'Sinduadi|2', 'Sendangadi|dua'], /^Row 3: “dua” \(Fatalities\) is not a number/],
  [['Desa|Meninggal', 'Sinduadi|1,5'], /^Row 2: “1,5”/],
  [['Desa|Meninggal', 'Sinduadi|-2'], /is negative/],
  [['Desa|Meninggal', 'Sinduadi|~2'], /is an estimate, which this figure never is/],
  [['Desa|Mengungsi', 'Sinduadi|40 KK'], /“40 KK” \(Evacuated\) is not a number of what this column counts/],
  [['Desa|Meninggal', 'Sinduadi|2', 'desa sinduadi|3'], /^Row 3: “Sinduadi” is also in row 2/],
  [['Desa|Meninggal', '|2', 'Sinduadi|3', '|2', 'Sendangadi|3'], /names no place/],
  [['2|3', '4|5'], /Copy the names along with the figures/],
  [[''], /Copy the names/],
])('%j is not taken', (lines, problem) => {
  expect(paste(lines).problems).toContainEqual(expect.stringMatching(problem));
});

test('however a spreadsheet writes a block, the same counts are read', () => {
  const DISTRICTS = ['Gamping', 'Godean', 'Mlati', 'Depok', 'Turi'];
  const style = fc.record({
    separator: fc.constantFrom('\t', ';', ','),
    ending: fc.constantFrom('\n', '\r\n', '\r'),
    locale: fc.constantFrom('id-ID', 'en-GB', null),
    padding: fc.constantFrom('', ' ', '\u00a0'),
    numbered: fc.boolean(),
    lead: fc.constantFrom('', '\ufeff'),
  });
  const totals = fc.array(fc.tuple(fc.nat(99), fc.nat(2_000_000)), { minLength: 1, maxLength: DISTRICTS.length });
  fc.assert(
    fc.property(totals, style, (counts, { separator, ending, locale, padding, numbered, lead }) => {
      const written = (total: number) => (locale ? total.toLocaleString(locale) : String(total));
      const lines = [
        ['Kecamatan', 'Meninggal', 'Mengungsi'],
        ...counts.map((row, at) => [DISTRICTS[at]!, ...row.map(written)]),
      ]
        .map((cells, at) => [...(numbered ? [String(at || 'No')] : []), ...cells])
        .map((cells) => cells.map((text) => (text.includes(separator) ? `"${text}"` : text + padding)).join(separator));

      expect(paste([lead + lines.join(ending) + ending])).toMatchObject({
        cells: counts.flatMap(([dead, evacuated], at) => [
          `${DISTRICTS[at]} public/DEAD ${dead}`,
          `${DISTRICTS[at]} public/EVACUATED ${evacuated}`,
        ]),
        problems: [],
      });
    }),
    { seed: 12, numRuns: 200 },
  );
});

test('any text is answered, and never with a count that is negative or not a number', () => {
  const cell = fc.oneof(
    fc.string(),
    fc.constantFrom('Mlati', 'Meninggal', 'Desa', '3', '-', '', '"', 'Jumlah', '1e400'),
  );
  fc.assert(
    fc.property(fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 6 }), (rows) => {
      const { cells } = paste(
        rows.map((row) => row.join('\t')),
        { unheaded: ['public/DEAD'] },
      );
      for (const each of cells) expect(each).toMatch(/ ~?\d+$/);
    }),
    { seed: 12, numRuns: 300 },
  );
});
