import { readFileSync } from 'node:fs';

/** Indonesia's administrative levels, widest first. A code has one segment for each level down to its own. */
export const REGION_LEVELS = ['COUNTRY', 'PROVINCE', 'REGENCY', 'DISTRICT', 'VILLAGE'] as const;

export type RegionLevel = (typeof REGION_LEVELS)[number];

export interface Region {
  /** Kemendagri's code under the country's: `ID`, `ID.34`, `ID.34.04`, `ID.34.04.01`, `ID.34.04.01.2001`. */
  code: string;
  name: string;
  level: RegionLevel;
  /** An IANA zone. Null for the country, which has several. */
  timeZone: string | null;
}

const PROVINCES_BY_ZONE = {
  'Asia/Jakarta': [11, 12, 13, 14, 15, 16, 17, 18, 19, 21, 31, 32, 33, 34, 35, 36],
  'Asia/Pontianak': [61, 62],
  'Asia/Makassar': [51, 52, 53, 63, 64, 65, 71, 72, 73, 74, 75, 76],
  'Asia/Jayapura': [81, 82, 91, 92, 93, 94, 95, 96],
};

const ZONE_BY_PROVINCE = new Map(
  Object.entries(PROVINCES_BY_ZONE).flatMap(([zone, provinces]) => provinces.map((code) => [`ID.${code}`, zone])),
);

/** The files of idn-area-data, and whether each writes its names in capitals. */
const SOURCES = {
  PROVINCE: { file: 'provinces.csv', inCapitals: true },
  REGENCY: { file: 'regencies.csv', inCapitals: true },
  DISTRICT: { file: 'districts.csv', inCapitals: false },
  VILLAGE: { file: 'villages.csv', inCapitals: false },
};

/** The words that proper case would get wrong. */
const SPELLINGS = new Map([
  ['DKI', 'DKI'],
  ['DAN', 'dan'],
]);

const INDONESIA: Region = { code: 'ID', name: 'Indonesia', level: 'COUNTRY', timeZone: null };

// The files never change while the hub runs, and most hubs never ask for the 80,000 villages.
const loaded = new Map<RegionLevel, ReadonlyMap<string, Region>>();

/** The zone of the province that a code lies in, whether or not the rest of the code is known. */
export function timeZoneOf(code: string): string | null {
  return ZONE_BY_PROVINCE.get(code.split('.', 2).join('.')) ?? null;
}

/** Every region of one level, by code. A level is read from disk when it is first asked for. */
export function regionsAt(level: RegionLevel): ReadonlyMap<string, Region> {
  const regions = loaded.get(level) ?? new Map(read(level).map((region) => [region.code, region]));
  loaded.set(level, regions);
  return regions;
}

function read(level: RegionLevel): Region[] {
  if (level === 'COUNTRY') return [INDONESIA];
  const { file, inCapitals } = SOURCES[level];
  const [, ...lines] = readFileSync(require.resolve(`idn-area-data/data/${file}`), 'utf8')
    .trim()
    .split('\n');
  // No field is quoted or holds a comma. A quotation mark in a name stands for an apostrophe.
  return lines.map((line) => {
    const code = `ID.${line.slice(0, line.indexOf(','))}`;
    const name = line.slice(line.lastIndexOf(',') + 1).replaceAll('"', "'");
    return { code, name: inCapitals ? properCase(name) : name, level, timeZone: timeZoneOf(code) };
  });
}

function properCase(name: string): string {
  return name.replace(/[A-Z]+/g, (word) => SPELLINGS.get(word) ?? word.charAt(0) + word.slice(1).toLowerCase());
}
