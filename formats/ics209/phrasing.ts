import { DateTime } from 'luxon';
import { groupsOf, keysOf } from '../../core/collections';
import type { Language } from '../../core/language';
import type { Measure, Money, Point } from '../../core/values/measures';
import type { ResourceCount, ResourceNeed } from '../../forms/planning/ics209/block-types';
import type { Condition, StatusSummary } from '../../forms/planning/ics209/figures';
import type { WholeReport } from './report';
import {
  CONDITIONS,
  DAMAGE,
  FORMATIONS,
  GROUPED,
  GROUPS,
  HORIZONS,
  POPULATION,
  STRUCTURES,
  URGENT,
  WORDS,
} from './words';

type Maybe<T> = T | null | undefined;

/** The parts that there are, with a space between. */
export const spaced = (...parts: Maybe<string | number | false>[]): string =>
  parts.filter((part) => part != null && part !== false && part !== '').join(' ');

/** A report's values in words, in one language and one zone. Each gives nothing for what is unknown. */
export class Phrasing {
  constructor(
    readonly language: Language,
    private readonly zone: string,
  ) {}

  word(name: keyof typeof WORDS): string {
    return WORDS[name][this.language];
  }

  /** Thousands are not marked, since one language's mark for them is the other's decimal point. */
  number(value: number): string {
    return value.toLocaleString(this.language, { useGrouping: false, maximumFractionDigits: 6 });
  }

  percent(value: Maybe<number>, of: 'contained' | 'completed'): Maybe<string> {
    return value == null ? null : `${this.number(value)}% ${this.word(of)}`;
  }

  measure(size: Maybe<Measure>): Maybe<string> {
    return size && `${this.number(size.value)} ${size.unit}`;
  }

  /** A sum in rupiah has too many digits to read out unmarked. */
  money(sum: Maybe<Money>): Maybe<string> {
    if (!sum) return null;
    const [thousands, point] = this.language === 'id' ? ['.', ','] : [',', '.'];
    const [whole = '', fraction] = sum.amount.split('.');
    return `${sum.currency} ${whole.replace(/\B(?=(\d{3})+$)/g, thousands)}${fraction ? point + fraction : ''}`;
  }

  /** Indonesia's zones have names only in Indonesian. */
  time(instant: Maybe<string>): Maybe<string> {
    if (!instant) return null;
    const time = DateTime.fromISO(instant, { zone: this.zone, locale: 'en' });
    const indonesian = time.toFormat('ZZZZ', { locale: 'id' });
    return `${time.toFormat('yyyy-MM-dd HH:mm')} ${indonesian.startsWith('WI') ? indonesian : time.toFormat('ZZZZ')}`;
  }

  /** Letters, since a minus sign is easily lost by voice. */
  point(place: Maybe<Point>): Maybe<string> {
    if (!place) return null;
    const [north, south, east, west] = this.language === 'id' ? ['LU', 'LS', 'BT', 'BB'] : ['N', 'S', 'E', 'W'];
    const degrees = (value: number): string => this.number(Number(Math.abs(value).toFixed(5)));
    const { latitude, longitude } = place;
    return spaced(degrees(latitude), latitude < 0 ? south : north, degrees(longitude), longitude < 0 ? west : east);
  }

  /** An empty list says only that nothing was recorded, since nobody may have looked. */
  list<T>(items: Maybe<readonly T[]>, phrase: (item: T) => string): string[] {
    if (!items) return [];
    return items.length === 0 ? [this.word('none')] : items.map(phrase);
  }

  /** A condition with no row is unknown, so a summary with no rows says nothing. The sum of the rows is never given. */
  people(summary: Maybe<StatusSummary>, isCompared: (condition: Condition) => boolean): string[] {
    return (summary?.rows ?? []).map(({ condition, total, change, estimated }) =>
      spaced(
        estimated && this.word('about'),
        total,
        CONDITIONS[condition][this.language],
        isCompared(condition) && change !== 0 && `(${change > 0 ? '+' : ''}${change})`,
      ),
    );
  }

  population(report: WholeReport): string[] {
    return keysOf(POPULATION).flatMap((name) =>
      report[name] == null ? [] : spaced(report[name], POPULATION[name][this.language]),
    );
  }

  /** `dead: 3 male, 1 female`. */
  breakdown(counts: WholeReport['breakdown']): string[] {
    const { language } = this;
    return groupsOf(counts ?? [], ({ figure }) => figure).map((alike) => {
      const groups = alike.map(({ group, total }) => spaced(total, GROUPS[group][language]));
      return `${GROUPED[alike[0].figure][language]}: ${groups.join(', ')}`;
    });
  }

  structures(counts: WholeReport['structures']): string[] {
    const { language } = this;
    return (counts ?? []).map(({ total, category, state }) =>
      spaced(total, STRUCTURES[category][language], DAMAGE[state][language]),
    );
  }

  need({ quantity, kind, type, formation, horizon, priority, requested }: ResourceNeed): string {
    return spaced(
      priority === 'URGENT' && URGENT[this.language],
      `${quantity} x ${kind}`,
      type,
      formation !== 'SINGLE' && FORMATIONS[formation][this.language],
      HORIZONS[horizon][this.language],
      requested && `(${this.word('requested')})`,
    );
  }

  resource({ count, kind, type }: ResourceCount): string {
    return spaced(`${count} x ${kind}`, type);
  }

  outlook(outlook: WholeReport['threatSummary']): Maybe<string>[] {
    const within = (horizon: keyof typeof HORIZONS, text: Maybe<string>): Maybe<string> =>
      text && `${HORIZONS[horizon][this.language]}: ${text}`;
    return [
      within('WITHIN_12_HOURS', outlook?.within12Hours),
      within('WITHIN_24_HOURS', outlook?.within24Hours),
      within('WITHIN_48_HOURS', outlook?.within48Hours),
      within('WITHIN_72_HOURS', outlook?.within72Hours),
      within('LATER', outlook?.later),
    ];
  }
}
