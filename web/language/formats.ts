import type { Language } from './language';

/** Both write the day first, and the hour out of 24. */
const LOCALES = { en: 'en-GB', id: 'id-ID' } as const;

const UNITS = [
  ['year', 31_557_600],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

const SHORT_UNITS = {
  en: { year: 'y', day: 'd', hour: 'h', minute: 'm', second: 's' },
  id: { year: ' thn', day: ' hari', hour: ' jam', minute: ' mnt', second: ' dtk' },
} as const;

const HEMISPHERES = {
  en: { north: 'N', south: 'S', east: 'E', west: 'W' },
  id: { north: 'LU', south: 'LS', east: 'BT', west: 'BB' },
} as const;

type Moment = string | number | Date;

export interface Formats {
  readonly locale: string;
  readonly number: (value: number) => string;
  /** Exact, unless `short`, which gives "1.3bn" for an axis or a tile. */
  readonly money: (money: { amount: string; currency: string }, short?: boolean) => string;
  /** "7.72° S, 108.99° E", which reads the same whichever of the two a label names first. */
  readonly point: (point: { latitude: number; longitude: number }) => string;
  /** With its zone's name. Give the incident's zone; without one it is the device's. */
  readonly time: (moment: Moment, timeZone?: string) => string;
  readonly day: (moment: Moment, timeZone?: string) => string;
  /** "5 min ago", "in 2 hr". */
  readonly since: (moment: Moment, now: number) => string;
  /** "5m", "2h", for where there is no room. */
  readonly age: (moment: Moment, now: number) => string;
}

export function formatsIn(language: Language): Formats {
  const locale = LOCALES[language];
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 4 });
  // Short Indonesian writes days as "h", which reads as hours.
  const relative = new Intl.RelativeTimeFormat(locale, { style: language === 'id' ? 'long' : 'short' });
  const day = { day: 'numeric', month: 'short', year: 'numeric' } as const;

  // Making a formatter is slow, and a list calls for thousands of times.
  const made = new Map<string, Intl.DateTimeFormat>();
  const formatter = (where: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat => {
    const key = where + JSON.stringify(options);
    const format = made.get(key) ?? new Intl.DateTimeFormat(where, options);
    made.set(key, format);
    return format;
  };

  return {
    locale,
    number: (value) => numbers.format(value),
    money: ({ amount, currency }, short) =>
      new Intl.NumberFormat(locale, {
        style: 'currency',
        currency,
        ...(short
          ? { notation: 'compact', maximumSignificantDigits: 3 }
          : { minimumFractionDigits: 2, maximumFractionDigits: 4, trailingZeroDisplay: 'stripIfInteger' }),
      }).format(amount as `${number}`),
    point({ latitude, longitude }) {
      const { north, south, east, west } = HEMISPHERES[language];
      const degrees = (value: number): string => `${numbers.format(Math.abs(value))}°`;
      return `${degrees(latitude)} ${latitude < 0 ? south : north}, ${degrees(longitude)} ${longitude < 0 ? west : east}`;
    },
    time(moment, timeZone) {
      const date = new Date(moment);
      // Only the Indonesian locale knows WIB, WITA and WIT by those names.
      const parts = formatter(LOCALES.id, { timeZone, timeZoneName: 'short' }).formatToParts(date);
      const zone = parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
      return `${formatter(locale, { ...day, hour: '2-digit', minute: '2-digit', timeZone }).format(date)} ${zone}`;
    },
    day: (moment, timeZone) => formatter(locale, { ...day, timeZone }).format(new Date(moment)),
    age(moment, now) {
      const seconds = Math.max(now - new Date(moment).getTime(), 0) / 1000;
      const [unit, size] = UNITS.find(([, each]) => seconds >= each) ?? UNITS[4];
      return `${Math.trunc(seconds / size)}${SHORT_UNITS[language][unit]}`;
    },
    since(moment, now) {
      const seconds = (new Date(moment).getTime() - now) / 1000;
      const [unit, size] = UNITS.find(([, each]) => Math.abs(seconds) >= each) ?? UNITS[4];
      return relative.format(Math.trunc(seconds / size) || -0, unit);
    },
  };
}
