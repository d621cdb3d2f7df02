import { crc32 } from 'node:zlib';
import iconv from 'iconv-lite';
import { count, measure, money, name, prose, required, time } from '../../formats/tables/columns';
import { FileTooLarge } from '../../formats/tables/problems';
import { readRows } from '../../formats/tables/rows';
import type { ReadLimits } from '../../formats/tables/sheets';
import { readTable } from '../../formats/tables/table';
import { joinZip, listZip, unpack } from '../../formats/tables/zip';
import { csv, csvText, refusalOf, xlsx } from './files';

const COLUMNS = {
  item: required(name(['Item name'])),
  note: prose(['Note']),
  quantity: count(['Quantity']),
  weight: measure(['Weight'], {}),
  full: measure(['Full'], { max: 100, unit: /%$/ }),
  price: money(['Price']),
  checked: time(['Checked']),
};

async function read(content: Uint8Array | string, limits?: ReadLimits) {
  const layout = { name: 'a stock list', columns: COLUMNS, dateOrder: null };
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return readRows(await readTable(bytes, [layout], limits), COLUMNS);
}

const withNote = (note: string) => [
  ['Item name', 'Note'],
  ['Tent', note],
];

describe('encodings', () => {
  const note = 'Café • ± 12 m';

  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['utf-16be', false],
    ['utf-32le', true],
    ['windows-1252', false],
  ])('%s, with a mark: %s', async (encoding, addBOM) => {
    expect(await read(iconv.encode(csvText(withNote(note)), encoding, { addBOM }))).toMatchObject([{ note }]);
  });

  test('another script’s code page is told from enough text', async () => {
    const note = '避難所のテントは体育館にあります。水と食料はまだ届いていません。';
    expect(await read(iconv.encode(csvText(withNote(note)), 'shift_jis'))).toMatchObject([{ note }]);
  });

  test('and is not guessed from too little', async () => {
    const file = iconv.encode(csvText(withNote('±5 ±6 ±7 帐篷')), 'gbk');
    expect(await refusalOf(read(file))).toEqual([expect.stringMatching(/Line 2 .* Save the file as CSV UTF-8/)]);
  });

  test('a stray Western byte does not spoil the UTF-8 around it', async () => {
    const file = Buffer.concat([Buffer.from('Item name,Note\nTent,● Caf'), Buffer.from([0xe9, 0x0a])]);
    expect(await read(file)).toMatchObject([{ note: '● Café' }]);
  });

  test('NULs never get through', async () => {
    expect(await read(csv(withNote('dry\0\0')))).toMatchObject([{ note: 'dry' }]);
    expect(await read(await xlsx(withNote('dry_x0000_')))).toMatchObject([{ note: 'dry' }]);
  });
});

describe('separated text', () => {
  test.each([',', ';', '\t', '|'])('may be separated by %j', async (separator) => {
    const note = 'a, b; c | d,\n"e", f';
    expect(await read(csv(withNote(note), separator))).toMatchObject([{ item: 'Tent', note }]);
  });

  test('may name its separator', async () => {
    expect(await read('sep=^\r\nItem name^Note\r\nTent^dry\r\n')).toMatchObject([{ row: 2, note: 'dry' }]);
  });

  test('has its rows numbered as a spreadsheet would, past titles, blanks and line breaks', async () => {
    const file = 'Stock, March, north\n\n;;\nQUANTITY;"Item\nName";Shelf\n3;Tent;A\n \n4;Cot;B\n';
    expect(await read(file)).toMatchObject([
      { row: 5, item: 'Tent', quantity: 3, note: null },
      { row: 7, item: 'Cot', quantity: 4 },
    ]);
  });

  test('may repeat its header and end in totals', async () => {
    const file = 'No,Item name,Quantity\n1,Tent,3\nNo,Item name,Quantity\n2,Cot,4\nTotal,,7\n';
    expect(await read(file)).toMatchObject([{ item: 'Tent' }, { item: 'Cot' }]);
  });

  test('may have a bare quotation mark in a cell', async () => {
    expect(await read('Item name,Note\n5" hose,dry\n')).toMatchObject([{ item: '5" hose' }]);
  });

  test.each([
    ['Item name,Note\nTent,dry, folded\n', 'row 2: The row has more cells than the header.'],
    ['Item name,Note,Price\nTent,dry,5\nCot,dr', 'row 3: The file ends in the middle of this row.'],
    ['Item name,Note\n\nTent,"dry, fol', 'row 3: A quotation mark opens a cell and never closes it.'],
    ['Item name,Note\nTent,"dry\nCot,"wet, torn"\n', 'row 2: A quotation mark opens a cell and never closes it.'],
    ['Item name,Note,note\nTent,a,b\n', 'row 1, "note": Two columns have this heading.'],
    ['Note,Price\ndry,5\n', 'row 1, "Item name": This column is missing, and a stock list needs it.'],
    ['Item name,Note\n', 'There are no rows below the header.'],
    ['a,b\n1,2\n', 'No row is a known header: a stock list has the columns "Item name".'],
    ['\n \n', 'The file is empty.'],
  ])('%j is refused', async (file, message) => {
    expect(await refusalOf(read(file))).toEqual([expect.stringContaining(message)]);
  });
});

describe('what 1.234 means', () => {
  test.each([
    ['its column has a decimal comma', 'Item name;Weight\nTent;1.234\nCot;2,5\n', 1234],
    ['its column has a decimal point', 'Item name;Weight\nTent;1.234\nCot;2.5\n', 1.234],
    ['another column has a decimal comma', 'Item name;Weight;Price\nTent;1.234;9,99\n', 1234],
    ['a percentage has a point', 'Item name;Weight;Full\nTent;1.234;33.333\n', 1.234],
    ['a count has a point', 'Item name;Weight;Quantity\nTent;1.234;2.500\n', 1234],
    ['commas separate the cells', 'Item name,Weight\nTent,1.234\n', 1.234],
  ])('where %s', async (_, file, weight) => {
    expect((await read(file))[0]).toMatchObject({ weight });
  });

  test.each(['Item name;Weight\nTent;1.234\n', 'Item name;Weight\nTent;1.234\nCot;2,5\nMat;2.5\n'])(
    'is not guessed in %j',
    async (file) => {
      expect(await refusalOf(read(file))).toEqual([expect.stringContaining('"Weight": 1.234 could be 1.234 or 1234.')]);
    },
  );
});

describe('workbooks', () => {
  test('cells are read as they show', async () => {
    const rows = [
      ['Item name', 'Note', 'Quantity', 'Full', 'Price'],
      [
        { richText: [{ text: 'Big ' }, { text: 'tent', font: { bold: true } }] },
        { text: 'Manual', hyperlink: 'https://example.org/' },
        { formula: '1-1', result: 0 },
        0.07,
        1_000_000.1 - 1_000_000,
      ],
    ];
    const file = await xlsx(rows, (sheet) => (sheet.getCell('D2').numFmt = '0%'));
    expect(await read(file)).toMatchObject([{ item: 'Big tent', note: 'Manual', quantity: 0, full: 7, price: '0.1' }]);
  });

  test.each([false, true])('dates are right, in the 1904 system: %s', async (date1904) => {
    const rows = [
      ['Item name', 'Checked'],
      ['Tent', new Date('2024-02-01T10:30:00Z')],
    ];
    const [row] = await read(await xlsx(rows, (_, workbook) => (workbook.properties.date1904 = date1904)));
    expect(row?.checked?.clock.toISO()).toBe('2024-02-01T10:30:00.000Z');
  });

  test('the table may be on a later sheet, but not on two', async () => {
    const withSecond = (first: string[][]) =>
      xlsx(first, (_, workbook) => workbook.addWorksheet('More').addRows(withNote('dry')));
    expect(await read(await withSecond([['Read me']]))).toMatchObject([{ note: 'dry' }]);
    expect(await refusalOf(read(await withSecond(withNote('wet'))))).toEqual([
      expect.stringContaining('Sheets "Data" and "More" both hold a table.'),
    ]);
  });

  /** The same workbook as another program might write it. */
  async function rewritten(file: Buffer, edit: (xml: string) => string) {
    const entries = listZip(file).map(async (entry) => {
      const packed = Buffer.from(edit((await unpack(entry)).toString()));
      return { name: entry.name, size: packed.length, checksum: crc32(packed), method: 0, packed };
    });
    return joinZip(await Promise.all(entries));
  }

  test('the 1904 system may be declared as LibreOffice does', async () => {
    const rows = [
      ['Item name', 'Checked'],
      ['Tent', new Date('2024-02-01')],
    ];
    const file = await xlsx(rows, (_, workbook) => (workbook.properties.date1904 = true));
    const [row] = await read(await rewritten(file, (xml) => xml.replace('date1904="1"', 'date1904="true"')));
    expect(row?.checked?.clock.toISODate()).toBe('2024-02-01');
  });

  test('comments make no difference, wherever they are kept', async () => {
    const file = await xlsx(withNote('dry'), (sheet) => (sheet.getCell('B2').note = 'Checked twice'));
    const moved = await rewritten(file, (xml) => xml.replace('../comments1.xml', '/xl/comments1.xml'));
    expect(await read(moved)).toMatchObject([{ note: 'dry' }]);
  });

  /** Changes the size that the archive's directory gives for its worksheet. */
  async function claimingSize(size: number) {
    const file = await xlsx(withNote('dry'));
    file.writeUInt32LE(size, file.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
    return file;
  }

  test('one that would unpack to over 500 MB is refused on its word', async () => {
    expect(await refusalOf(read(await claimingSize(501 * 2 ** 20)))).toEqual([expect.stringContaining('than 500 MB')]);
  });

  test('one that understates its size is refused', async () => {
    expect(await refusalOf(read(await claimingSize(10)))).toEqual([expect.stringContaining('damaged')]);
  });

  test('the limit is a setting', async () => {
    await expect(read(await xlsx(withNote('dry')), { maxUnpackedBytes: 1024 })).rejects.toThrow(FileTooLarge);
  });

  test('one that was cut short is refused', async () => {
    const file = await xlsx(withNote('dry'));
    expect(await refusalOf(read(file.subarray(0, -100)))).toEqual([expect.stringContaining('cut short')]);
  });
});

test.each([
  ['an old .xls workbook', Buffer.from('d0cf11e0a1b11ae10000', 'hex')],
  ['a PDF', Buffer.from('%PDF-1.7\n')],
  ['a web page', Buffer.from('<!DOCTYPE html><title>Sign in</title>')],
  ['neither CSV text nor an XLSX workbook', Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))],
])('%s is called so', async (what, file) => {
  expect(await refusalOf(read(file))).toEqual([expect.stringContaining(`This is ${what}`)]);
});
