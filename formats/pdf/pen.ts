import type { Instant } from '../../core/clock';
import type { Label, Language } from '../../core/language';
import { zoneNamer } from '../../core/time-zones';
import type { Interval, Money } from '../../core/values/measures';
import type { Orientation, PrintOptions } from './job';

/** In points, upright. */
export const PAPER_SIZES = { a4: { width: 595.28, height: 841.89 }, letter: { width: 612, height: 792 } } as const;
export const MARGIN = { side: 34, top: 50, bottom: 40 } as const;

/** How much room a page has, and how its reader writes numbers and times. */
export interface Pen {
  readonly language: Language;
  /** Between the margins, in points. */
  readonly width: number;
  readonly height: number;
  readonly say: (label: Label) => string;
  readonly number: (value: number | string) => string;
  readonly money: (money: Money) => string;
  /** "21 Dec 2026" */
  readonly date: (at: Instant) => string;
  /** "15:40 WIB" */
  readonly time: (at: Instant) => string;
  /** "21 Dec 2026 15:40 WIB" */
  readonly moment: (at: Instant) => string;
  readonly interval: (interval: Interval) => string;
}

const LOCALES = { en: 'en-GB', id: 'id-ID' } as const;

export function penFor(
  { language, paper }: PrintOptions,
  timeZone: string,
  orientation: Orientation = 'portrait',
): Pen {
  const locale = LOCALES[language];
  const { width, height } = PAPER_SIZES[paper];
  const [across, down] = orientation === 'portrait' ? [width, height] : [height, width];
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 });
  const days = new Intl.DateTimeFormat(locale, { timeZone, day: 'numeric', month: 'short', year: 'numeric' });
  const hours = new Intl.DateTimeFormat(locale, { timeZone, hour: '2-digit', minute: '2-digit', hourCycle: 'h23' });
  const zoneAt = zoneNamer(timeZone);

  const date = (at: Instant): string => days.format(new Date(at));
  const time = (at: Instant): string => `${hours.format(new Date(at))}\u00a0${zoneAt(new Date(at))}`;
  const moment = (at: Instant): string => `${date(at).replaceAll(' ', '\u00a0')} ${time(at)}`;
  return {
    language,
    width: across - 2 * MARGIN.side,
    height: down - MARGIN.top - MARGIN.bottom,
    say: (label) => label[language],
    // Intl reads a string of digits exactly, where a number would lose the last of them.
    number: (value) => numbers.format(value as number),
    money: ({ amount, currency }) =>
      new Intl.NumberFormat(locale, {
        style: 'currency',
        currency,
        minimumFractionDigits: /\.\d*[1-9]/.test(amount) ? 2 : 0,
        maximumFractionDigits: 4,
      }).format(amount as `${number}`),
    date,
    time,
    moment,
    interval: ({ from, to }) => `${moment(from)} – ${moment(to)}`,
  };
}
