/** The words that questions about counts are made of, in either language. */
import type { Label, Language } from '../../../core/language';
import { zoneNamer } from '../../../core/time-zones';
import { findRegion } from '../../../domain/regions/indonesia';
import { figureOf } from './figure';
import type { Area } from './places';
import type { Count } from './tally';

const LOCALES = { en: 'en-GB', id: 'id-ID' } as const;

export interface Phrases {
  readonly number: (value: number) => string;
  readonly figure: (key: string) => string;
  /** A district says that it is one: it often shares its name with a village. */
  readonly place: (area: Pick<Area, 'region' | 'name'> | null) => string;
  /** "9 (Polsek, 21 Dec 15:40 WIB)" */
  readonly count: (count: Count) => string;
}

function phrasesIn(language: Language, timeZone: string): Phrases {
  const numbers = new Intl.NumberFormat(LOCALES[language], { maximumFractionDigits: 4 });
  const moment = { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit', timeZone } as const;
  const times = new Intl.DateTimeFormat(LOCALES[language], moment);
  const zoneAt = zoneNamer(timeZone);
  const when = (at: Date): string => `${times.format(at).replace(',', '')} ${zoneAt(at)}`;
  return {
    number: (value) => numbers.format(value),
    figure: (key) => figureOf(key).label[language],
    place(area) {
      if (!area) return { en: 'the whole incident', id: 'seluruh insiden' }[language];
      const isDistrict = area.region !== null && findRegion(area.region)?.level === 'DISTRICT';
      return isDistrict ? { en: `${area.name} district`, id: `Kecamatan ${area.name}` }[language] : area.name;
    },
    count: ({ total, entry }) => `${numbers.format(total)} (${entry.source}, ${when(new Date(entry.asOf))})`,
  };
}

/** One sentence, as each language puts it. */
export type Sentence = Readonly<Record<Language, (say: Phrases) => string>>;

const byZone = new Map<string, Record<Language, Phrases>>();

/** Making the formatters is slow, so each zone's are kept. */
export function phrased(sentence: Sentence, timeZone: string): Label {
  const phrases = byZone.get(timeZone) ?? { en: phrasesIn('en', timeZone), id: phrasesIn('id', timeZone) };
  byZone.set(timeZone, phrases);
  return { en: sentence.en(phrases.en), id: sentence.id(phrases.id) };
}
