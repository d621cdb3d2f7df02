import { parseTimeZone } from '../../core/time-zones';
import { findRegency, findRegion, searchRegions, timeZoneOf } from '../../domain/regions/indonesia';

const codes = (regions: { code: string }[]) => regions.map(({ code }) => code);

describe('a region by its code', () => {
  test.each([
    ['ID', 'Indonesia', 'COUNTRY', null],
    ['ID.31', 'DKI Jakarta', 'PROVINCE', 'Asia/Jakarta'],
    ['ID.11.01', 'Kabupaten Aceh Selatan', 'REGENCY', 'Asia/Jakarta'],
    ['ID.34.71', 'Kota Yogyakarta', 'REGENCY', 'Asia/Jakarta'],
    ['ID.73.10', 'Kabupaten Pangkajene dan Kepulauan', 'REGENCY', 'Asia/Makassar'],
    ['ID.34.04.01', 'Gamping', 'DISTRICT', 'Asia/Jakarta'],
    ['ID.34.04.01.2001', 'Balecatur', 'VILLAGE', 'Asia/Jakarta'],
  ])('%s is %s', (code, name, level, timeZone) => {
    expect(findRegion(code)).toEqual({ code, name, level, timeZone });
  });

  test.each(['', 'ID.3', 'ID.99', 'ID.3404', 'US.TX', '34.04', 'ID.34.04.01.2001.1'])('"%s" is none', (code) => {
    expect(findRegion(code)).toBeNull();
  });
});

describe('searching', () => {
  test('ignores case and spaces, and stops at regencies', () => {
    expect(codes(searchRegions({ text: 'YOGYA karta' }))).toEqual(['ID.34', 'ID.34.71']);
    expect(searchRegions({ text: 'Gamping' })).toEqual([]);
  });

  test('within a province gives its regencies, without the province', () => {
    const expected = ['ID.34.01', 'ID.34.02', 'ID.34.03', 'ID.34.04', 'ID.34.71'];
    expect(codes(searchRegions({ within: 'ID.34' }))).toEqual(expected);
    expect(searchRegions({ within: 'ID.3' })).toEqual([]);
  });

  test('within a regency gives each district followed by its villages', () => {
    expect(codes(searchRegions({ within: 'ID.34.04' })).slice(0, 2)).toEqual(['ID.34.04.01', 'ID.34.04.01.2001']);
  });

  test('keeps to the level asked for', () => {
    expect(codes(searchRegions({ text: 'gamping', within: 'ID.34', level: 'DISTRICT' }))).toEqual(['ID.34.04.01']);
    expect(searchRegions({ level: 'PROVINCE' })).toHaveLength(38);
  });
});

describe('a regency by its name', () => {
  test.each([
    ['BOGOR', 'JAWA BARAT', 'ID.32.01'],
    ['KOTA BOGOR', 'JAWA BARAT', 'ID.32.71'],
    ['Kab. Bogor', 'Provinsi Jawa Barat', 'ID.32.01'],
    ['DEPOK', 'JAWA BARAT', 'ID.32.76'],
    ['KOTA PALANGKA RAYA', 'KALIMANTAN TENGAH', 'ID.62.71'],
    ['KOTA BARU', 'KALIMANTAN SELATAN', 'ID.63.02'],
    ['GUNUNG KIDUL', 'D.I. YOGYAKARTA', 'ID.34.03'],
    ['YOGYAKARTA', 'DIY', 'ID.34.71'],
    ['KOTA JAKARTA SELATAN', 'DKI JAKARTA', 'ID.31.74'],
    ['TOBA SAMOSIR', 'SUMATRA UTARA', 'ID.12.12'],
    ['MERAUKE', 'PAPUA', 'ID.93.01'],
    ['MERAUKE', 'PAPUA SELATAN', 'ID.93.01'],
    ['KOTA SORONG', 'PAPUA BARAT', 'ID.96.71'],
  ])('%s in %s is %s', (regency, province, code) => {
    expect(findRegency(regency, province)?.code).toBe(code);
  });

  test.each([
    ['BOGOR', 'JAWA TIMUR'],
    ['BOGOR', 'ATLANTIS'],
    ['KOTA SLEMAN', 'DI YOGYAKARTA'],
    ['', 'BALI'],
  ])('"%s" in %s is none', (regency, province) => {
    expect(findRegency(regency, province)).toBeNull();
  });
});

describe('time zones', () => {
  test('every province has one', () => {
    expect(searchRegions({ level: 'PROVINCE' }).filter(({ timeZone }) => timeZone === null)).toEqual([]);
  });

  test.each([
    ['ID.61', 'Asia/Pontianak'],
    ['ID.51.99.99', 'Asia/Makassar'],
    ['ID.96.71', 'Asia/Jayapura'],
    ['ID', null],
    ['US.34', null],
  ])('%s keeps %s', (code, zone) => {
    expect(timeZoneOf(code)).toBe(zone);
  });

  test.each([
    ['WIB', 'Asia/Jakarta'],
    [' wita ', 'Asia/Makassar'],
    ['WIT', 'Asia/Jayapura'],
    ['america/los_angeles', 'America/Los_Angeles'],
    ['Asia/Pontianak', 'Asia/Pontianak'],
    ['utc', 'UTC'],
    ['Asia/Atlantis', null],
    ['BST', null],
    ['+07:00', null],
    ['', null],
  ])('"%s" is %s', (text, zone) => {
    expect(parseTimeZone(text)).toBe(zone);
  });
});
