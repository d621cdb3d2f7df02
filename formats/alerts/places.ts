/** The region that an alert means, where that is beyond doubt. A wrong one would hide it from the right center. */
import { REGION_CODE } from '../../domain/regions/codes';
import { regionsAt } from '../../domain/regions/gazetteer';
import { findProvince, findRegency } from '../../domain/regions/indonesia';
import { REGION_GEOCODE } from '../cap';
import { findState } from '../reports/states';

/** How BMKG shortens provinces. */
// prettier-ignore
const SHORT_PROVINCES: ReadonlyMap<string, string> = new Map(Object.entries({
  SUMUT: 'ID.12', SUMBAR: 'ID.13', SUMSEL: 'ID.16', BABEL: 'ID.19', KEPRI: 'ID.21', JABAR: 'ID.32', JATENG: 'ID.33',
  JATIM: 'ID.35', KALBAR: 'ID.61', KALTENG: 'ID.62', KALSEL: 'ID.63', KALTIM: 'ID.64', KALTARA: 'ID.65',
  SULUT: 'ID.71', SULTENG: 'ID.72', SULSEL: 'ID.73', SULTRA: 'ID.74', SULBAR: 'ID.76', MALUT: 'ID.82',
  PAPUABRT: 'ID.92', PAPUABAR: 'ID.92',
}));

export function provinceNamed(name: string): string | null {
  return SHORT_PROVINCES.get(name.trim().toUpperCase()) ?? findProvince(name)?.code ?? null;
}

/** A regency or city, if the country has only one of that name. */
function regencyNamed(name: string): string | null {
  const provinces = [...regionsAt('PROVINCE').values()];
  const [code, ...others] = new Set(provinces.flatMap((province) => findRegency(name, province.name)?.code ?? []));
  return others.length === 0 ? (code ?? null) : null;
}

const DISTANCE_AND_BEARING = /^.*?\d\s*km\s+(?:(?:barat|timur)\s*(?:laut|daya)?|utara|selatan|tenggara)\s+/i;

/** From "127 km BaratLaut TAHUNA-KEP.SANGIHE-SULUT", or "… 24 km barat daya Lembata". */
export function regionNearQuake(whereabouts: string): string | null {
  const place = whereabouts.replace(DISTANCE_AND_BEARING, '');
  return provinceNamed(place.split('-').at(-1) ?? '') ?? regencyNamed(place);
}

/** The region in one of CAP's geocodes. */
export function regionOfGeocode(scheme: string, code: string): string | null {
  if (scheme === REGION_GEOCODE) return REGION_CODE.test(code) ? code : null;
  // The US National Weather Service's zones and counties start with their state. Those at sea start with no state.
  if (scheme === 'UGC') return /^[A-Z]{2}[CZ]\d{3}$/.test(code) ? (findState(code.slice(0, 2))?.region ?? null) : null;
  // ISO 3166-2 gives Indonesia's provinces letters, where the hub has Kemendagri's digits.
  if (/\biso/i.test(scheme) && /^(?!ID)[A-Z]{2}-[A-Z0-9]{1,3}$/.test(code)) return code.replace('-', '.');
  return null;
}
