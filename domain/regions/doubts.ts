/** What is wrong with a well-formed code. Only Indonesia's are listed, so no other country's is doubted. */
import type { Label } from '../../core/language';
import { scopesOf } from './codes';
import { findRegion, placeOf, type Region } from './indonesia';
import { currentCode, successorRegency } from './retired';

export interface Doubt {
  readonly kind: 'NO_SUCH_REGION' | 'UNDOTTED_REGION' | 'RETIRED_REGION' | 'UNLISTED_REGION';
  /** The code to keep: its successor, or itself where the list may only be behind. Null where it is no place. */
  readonly keep: string | null;
  readonly words: Label;
}

/** How Kemendagri's codes split, with the dots left out. Of one of any other length, the regency alone is read. */
const UNDOTTED = [/^(\d\d)(\d\d)(\d\d)(\d{4})?$/, /^(\d\d)(\d\d)/];

function narrowestListed(code: string): Region | undefined {
  return scopesOf(code)
    .flatMap((scope) => findRegion(scope) ?? [])
    .at(-1);
}

/** The dots are never put in for the user: BPS's 1101 is Simeulue, and Kemendagri's 11.01 is Aceh Selatan. */
function undotted(code: string, digits: string): Doubt {
  const segments = UNDOTTED.map((pattern) => pattern.exec(digits)).find(Boolean) ?? [];
  const dotted = ['ID', ...segments.slice(1).filter(Boolean)].join('.');
  const guess = narrowestListed(successorRegency(dotted) ?? dotted);
  const offer = guess && scopesOf(guess.code).length > 2 ? { place: placeOf(guess.code), code: guess.code } : null;
  const advice = offer
    ? {
        en: `If you mean ${offer.place}, that is ${offer.code}. If not, find the place by its name.`,
        id: `Jika maksud Anda ${offer.place}, kodenya ${offer.code}. Jika bukan, cari wilayah menurut namanya.`,
      }
    : { en: 'Find the place by its name.', id: 'Cari wilayah menurut namanya.' };
  const words = {
    en: `${code} may be a BPS code, and the hub uses Kemendagri’s, which differ. ${advice.en}`,
    id: `${code} mungkin kode BPS, sedangkan hub memakai kode Kemendagri yang berbeda. ${advice.id}`,
  };
  return { kind: 'UNDOTTED_REGION', keep: null, words };
}

function retired(code: string, successor: string): Doubt {
  const today = `${placeOf(successor)} (${successor})`;
  const words =
    currentCode(code) === successor
      ? { en: `${code} is the former code of ${today}.`, id: `${code} adalah kode lama ${today}.` }
      : {
          en: `${code} is a former code within ${today}. Find the district or village by its name.`,
          id: `${code} adalah kode lama di dalam ${today}. Cari kecamatan atau desanya menurut nama.`,
        };
  return { kind: 'RETIRED_REGION', keep: successor, words };
}

/** Districts and villages are founded every year, so one that the list lacks may well exist. */
function unlisted(code: string, around: Region): Doubt {
  const place = around.level === 'COUNTRY' ? around.name : placeOf(around.code);
  if (around.level === 'COUNTRY' || around.level === 'PROVINCE') {
    const [en, id] = around.level === 'COUNTRY' ? ['province', 'provinsi'] : ['regency or city', 'kabupaten/kota'];
    const missing = scopesOf(code)[scopesOf(around.code).length] ?? code;
    const words = {
      en: `${place} has no ${en} ${missing}. Find the place by its name.`,
      id: `Tidak ada ${id} ${missing} di ${place}. Cari wilayah menurut namanya.`,
    };
    return { kind: 'NO_SUCH_REGION', keep: null, words };
  }
  const words = {
    en: `${code} is not on the hub’s list of districts and villages. It counts as part of ${place}. Check the code.`,
    id: `${code} tidak ada dalam daftar kecamatan dan desa di hub. Kode ini dihitung sebagai bagian dari ${place}. Periksa kodenya.`,
  };
  return { kind: 'UNLISTED_REGION', keep: code, words };
}

export function doubtAbout(code: string): Doubt | null {
  const around = narrowestListed(code);
  if (!around || around.code === code) return null;
  const digits = /^ID\.(\d{4,})/.exec(code)?.[1];
  if (digits) return undotted(code, digits);
  const successor = successorRegency(code);
  return successor ? retired(code, successor) : unlisted(code, around);
}
