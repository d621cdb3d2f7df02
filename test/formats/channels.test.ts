import fc from 'fast-check';
import { readImport } from '../../formats/imports';
import { bandsOf } from '../../forms/logistics/ics217a';
import { writtenFrequency } from '../../forms/logistics/radio';
import { csv, QUICK, refusalOf, xlsx, type Grid } from './files';

const HEADER = [
  'Ch #',
  'Channel\nConfiguration',
  'Channel Name',
  'RX Freq',
  'N/W',
  'RX Tone/NAC',
  'TX Freq',
  'N/W',
  'TX Tone/NAC',
  'Mode',
  'Remarks',
];
const alone = (text: string) => [text, ...HEADER.slice(1).map(() => '')];

// prettier-ignore
const WORKSHEET: Grid = [
  ['COMMUNICATIONS RESOURCE AVAILABILITY WORKSHEET', '', '', 'Frequency Band'],
  ['', '', '', 'Public safety'],
  HEADER,
  alone('VHF'),
  ['A1', 'Repeater', 'Ridge', '155.1600', 'N', 'CSQ†', '150.7750', 'N', '100.0', 'MP', 'Command; see note*'],
  ['⋮', '', '', '', '', '', '', '', '88.5', '', ''],
  alone('A2'),
  ['A3', 'Simplex', 'Valley*', '155.175', 'W', 'D023', '155.175', 'W', '293', '', ''],
  alone('UHF'),
  alone('These are shared with the next county.\nAsk before using them.'),
  ['', 'Repeater', 'Ridge', '453.21250', 'N', '', '458.2125', 'N', '', 'D', ''],
  ['', 'Trunked', 'Mutual Aid 1', '', '', '', '', '', '', 'D', ''],
  alone('† The repeater sends a tone.'),
  ['Our own worksheet', '', '', '', '', '', '', '', '', '', '01/2026'],
];

const NO_TONES = { rxTone: null, txTone: null };

// prettier-ignore
const CHANNELS = [
  { section: 'VHF', number: 'A1', configuration: 'Repeater', name: 'Ridge', rxFrequency: '155.1600 N', rxTone: 'CSQ', txFrequency: '150.7750 N', txTone: '100.0', mode: 'M', remarks: 'Command; see note*' },
  { section: 'VHF', number: 'A3', configuration: 'Simplex', name: 'Valley', rxFrequency: '155.1750 W', rxTone: 'D023', txFrequency: '155.1750 W', txTone: '293', mode: null, remarks: null },
  { section: 'UHF', number: null, configuration: 'Repeater', name: 'Ridge', rxFrequency: '453.2125 N', txFrequency: '458.2125 N', ...NO_TONES, mode: 'D', remarks: null },
  { section: 'UHF', number: null, configuration: 'Trunked', name: 'Mutual Aid 1', rxFrequency: null, txFrequency: null, ...NO_TONES, mode: 'D', remarks: null },
];

async function channelsIn(file: Buffer) {
  const { kind, records } = await readImport(file);
  expect(kind).toBe('CHANNELS');
  return records.map((record: object) => ({ ...record, row: undefined }));
}

const eachCell = (change: (cell: string) => string | number): Grid =>
  WORKSHEET.map((row) => row.map((cell) => change(cell as string)));
const isDecimal = (cell: string) => /^\d+\.\d+$/.test(cell);

describe('a channel list', () => {
  test.each<[string, () => Buffer | Promise<Buffer>]>([
    ['as it was typed', () => csv(WORKSHEET)],
    [
      'with decimal commas',
      () =>
        csv(
          eachCell((cell) => (isDecimal(cell) ? cell.replace('.', ',') : cell)),
          ';',
        ),
    ],
    ['with exponents', () => csv(eachCell((cell) => (isDecimal(cell) ? Number(cell).toExponential() : cell)))],
    ['as a workbook of numbers', () => xlsx(eachCell((cell) => (isDecimal(cell) ? Number(cell) + 1e-13 : cell)))],
    ['with its columns reversed', () => csv(WORKSHEET.map((row) => row.toReversed()))],
    [
      'with a column of someone’s ticks',
      () => csv(WORKSHEET.map((row) => [...row, row === HEADER ? 'Tested' : 'yes'])),
    ],
  ])('gives its channels, and none of its titles, headings, gaps or notes: %s', async (_, file) => {
    expect(await channelsIn(await file())).toEqual(CHANNELS);
  });

  test('says nothing of a column that it lacks', async () => {
    const file = csv(
      [
        ['Nama Saluran', 'Frekuensi (MHz)'],
        ['Posko', '170,3'],
      ],
      ';',
    );

    expect(await channelsIn(file)).toEqual([{ name: 'Posko', rxFrequency: '170.3000' }]);
  });

  test('may give N or W in a column with no heading', async () => {
    const file = csv([
      ['Name', 'RX Freq N or W', '', 'TX Freq N or W', ''],
      ['Ridge', '155.16', 'N', '150.775', 'W'],
    ]);

    expect(await channelsIn(file)).toEqual([{ name: 'Ridge', rxFrequency: '155.1600 N', txFrequency: '150.7750 W' }]);
  });

  test('is refused whole, with every bad cell named', async () => {
    const file = csv([
      ['Channel Name', 'RX Freq', 'Mode'],
      ['Ridge', '155160', 'A'],
      ['', '155.16', 'Q'],
    ]);

    expect(await refusalOf(readImport(file))).toEqual([
      'file, row 2, "RX Freq": 155160 is not a frequency in MHz, such as 155.1600 N.',
      'file, row 3, "Channel Name": This cell is blank, and a value is needed.',
      'file, row 3, "Mode": Q is not A, D or M.',
    ]);
  });

  test('is refused where two rows cannot be told apart, or none is a channel', async () => {
    const header = ['Channel Name', 'RX Freq'];

    expect(await refusalOf(readImport(csv([header, ['Ridge', '155.16'], ['RIDGE', '155.2']])))).toEqual([
      expect.stringMatching(/^file, row 3: It has the same name, number and section as row 2/),
    ]);
    expect(await refusalOf(readImport(csv([header, ['VHF', '']])))).toEqual([
      'file: There are no channels below the header.',
    ]);
  });

  test('is not taken for a resource list that shares its headings, whose ruling is passed over', async () => {
    const file = csv([
      ['Nama', 'Jenis', 'Pengguna', 'Keterangan'],
      ['---', '---'],
      ['Perahu 1', 'perahu karet', 'TRC', 'Baik'],
    ]);

    expect(await readImport(file)).toMatchObject({ kind: 'RESOURCES', records: [{ name: 'Perahu 1' }] });
  });
});

describe('a frequency', () => {
  test('keeps its value, with four decimals or the five that it needs, and reads back as itself', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999_999_999 }), fc.constantFrom('N', 'W'), (tensOfHertz, width) => {
        const megahertz = tensOfHertz / 100_000;
        const written = writtenFrequency(`${megahertz.toFixed(6)}${width.toLowerCase()}`);

        expect(written).toBe(`${megahertz.toFixed(tensOfHertz % 10 ? 5 : 4)} ${width}`);
        expect(writtenFrequency(written!)).toBe(written);
      }),
      QUICK,
    );
  });

  test.each(['0', '-155.16', '155.160001', '155.16 X', '11.473,5', ''])('is not %p', (typed) => {
    expect(writtenFrequency(typed)).toBeNull();
  });

  test('lies in a band, whose upper edge is the next one’s', () => {
    const channels = ['300.0000', null, '11.4735 U', '30.0000 W', '155.1600 N'].map((rxFrequency) => ({ rxFrequency }));

    expect(bandsOf(channels)).toEqual(['HF', 'VHF', 'UHF']);
  });
});
