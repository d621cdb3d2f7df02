import fc from 'fast-check';
import { DateTime } from 'luxon';
import { type DateOrder, inZone, orderShownBy, parseTime } from '../../formats/tables/dates';
import { QUICK } from './files';

const read = (cell: string | number, order: DateOrder | null = null, zone = 'utc') =>
  inZone(parseTime(cell, order, null), zone)
    .toJSDate()
    .toISOString();

test.each([
  '2024-08-17',
  '2024/8/17',
  '20240817',
  '17/08/2024',
  '17.08.24',
  '8/17/2024',
  '17-Aug-24',
  'August 17th, 2024',
  '17 Agustus 2024',
  'Sabtu, 17 Agt 2024',
  '45521',
  45521,
])('%s is 17 August 2024', (cell) => {
  expect(read(cell)).toBe('2024-08-17T00:00:00.000Z');
});

test.each([
  '2024-01-01T13:30:00Z',
  '2024-01-01 19:00+05:30',
  '2024-01-01T08:30:00.000-0500',
  '2024/01/01 13:30:00+00',
  '1/1/2024 1:30:00 PM',
  '1 Januari 2024 pukul 21.30 WITA',
  'Mon, 01 Jan 2024 13:30:00 GMT',
  '1704115800000',
  '1,704,115,800,000',
  '1.7041158E+12',
  '1704115800',
  '45292,5625',
])('%s is 13:30 UTC on New Year’s Day', (cell) => {
  expect(read(cell)).toBe('2024-01-01T13:30:00.000Z');
});

test('12 AM is midnight and 12 PM is noon', () => {
  expect(read('2024-01-01 12:00 AM')).toBe('2024-01-01T00:00:00.000Z');
  expect(read('2024-01-01 12:00 PM')).toBe('2024-01-01T12:00:00.000Z');
});

test('only a time without a zone is taken as local', () => {
  expect(read('2024-01-01 07:00', null, 'Asia/Jakarta')).toBe('2024-01-01T00:00:00.000Z');
  expect(read('2024-01-01 07:00Z', null, 'Asia/Jakarta')).toBe('2024-01-01T07:00:00.000Z');
});

test('01/02/2024 follows the order of its file', () => {
  expect(read('01/02/2024', 'DAY_FIRST')).toBe('2024-02-01T00:00:00.000Z');
  expect(read('01/02/2024', 'MONTH_FIRST')).toBe('2024-01-02T00:00:00.000Z');
  expect(['01/02/2024', '13/02/2024 10:00', '2/13/2024'].map(orderShownBy)).toEqual([null, 'DAY_FIRST', 'MONTH_FIRST']);
});

test.each([
  ['31/02/2024', 'is not a date.'],
  ['2023-02-29', 'is not a date.'],
  ['2024-01-01 25:00', 'is not a date.'],
  ['17 Smarch 2024', 'is not a date.'],
  ['May June 2024', 'is not a date.'],
  ['2024', 'is not a date.'],
  ['kemarin', 'is not a date.'],
  ['1899-12-31', 'is before 1900.'],
  ['01/02/2024', 'could have the day or the month first.'],
  ['2024-01-01 10:00 CST', 'names an unknown time zone.'],
  ['1.70412E+12', 'is a time that a spreadsheet has rounded.'],
])('%s %s', (cell, cause) => {
  expect(() => read(cell)).toThrow(cause);
});

test('an instant reads back however it is spelled', () => {
  const spellings: [DateOrder | null, (time: DateTime) => string | number][] = [
    [null, (time) => time.toMillis()],
    [null, (time) => String(time.toMillis() / 86_400_000 + 25_569)],
    [null, (time) => time.setZone('America/St_Johns').toISO() ?? ''],
    [null, (time) => time.toFormat('cccc, d MMMM yyyy HH.mm.ss', { locale: 'id' })],
    [null, (time) => time.toFormat('d MMM yyyy HH:mm:ss', { locale: 'id' })],
    [null, (time) => time.toFormat('MMM d, yyyy h:mm:ss a', { locale: 'en' })],
    ['DAY_FIRST', (time) => time.toFormat('dd.MM.yy HH:mm:ss')],
    ['MONTH_FIRST', (time) => time.toFormat('M/d/yyyy H:mm:ss')],
  ];
  fc.assert(
    fc.property(fc.integer({ min: 2e8, max: 2e9 }), fc.constantFrom(...spellings), (seconds, [order, spell]) => {
      const time = DateTime.fromSeconds(seconds, { zone: 'utc' });
      expect(read(spell(time), order)).toBe(time.toISO());
    }),
    QUICK,
  );
});
