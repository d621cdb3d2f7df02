import { canonicalJson } from '../../../core/digest';
import { folded } from '../../../core/text';
import { Exact } from '../../../core/values/exact';
import { worded, type Warning } from '../../../records/warning';
import { ics209, type Ics209Values } from './form';

interface Trend {
  readonly code: string;
  readonly block: number;
  readonly name: string;
  readonly read: (values: Ics209Values) => [amount?: string | number | null, unit?: string];
}

/** Figures that seldom fall. They do in real series, after better mapping or a recount, so this only warns. */
const TRENDS: readonly Trend[] = [
  { code: 'SIZE_FELL', block: 7, name: 'size', read: ({ size }) => [size?.value, size?.unit] },
  {
    code: 'CONTAINMENT_FELL',
    block: 8,
    name: 'containment',
    read: ({ percentContained }) => [percentContained, 'percent'],
  },
  {
    code: 'COST_FELL',
    block: 45,
    name: 'cost to date',
    read: ({ costToDate }) => [costToDate?.amount, costToDate?.currency],
  },
];

/** What was typed stands until it is changed, so yesterday's events can go out as today's. A correction may repeat them. */
export function repeatedEvents(previous: Ics209Values, { significantEvents, corrects }: Ics209Values): Warning[] {
  if (corrects || !significantEvents || folded(significantEvents) !== folded(previous.significantEvents)) return [];
  const number = previous.number ?? '';
  return [
    worded('EVENTS_UNCHANGED', 28, {
      en: `The significant events are the same as in report ${number}. Say what has happened since, even if it is nothing.`,
      id: `Peristiwa penting sama dengan laporan ${number}. Tuliskan apa yang terjadi sejak itu, meskipun tidak ada yang baru.`,
    }),
  ];
}

/** The version, the period and the signatures differ in every report. */
const ALWAYS_NEW = [3, 11, 12, 13, 14];

/** Without column A of blocks 31 and 32, which is itself a difference. */
function substanceOf(values: Readonly<Record<string, unknown>>): string {
  const names = ics209.blocks
    .filter(({ number }) => !ALWAYS_NEW.includes(number))
    .flatMap(({ fields, details }) => [...fields.map(({ name }) => name), ...details]);
  const known = (key: string, value: unknown): unknown => (key === 'change' ? undefined : (value ?? undefined));
  return canonicalJson(
    JSON.parse(
      JSON.stringify(
        names.map((name) => values[name]),
        known,
      ),
    ),
  );
}

/** A correction is compiled from the facts, so one that is prepared before they are put right repeats the mistake. */
export function emptyCorrection(corrected: Ics209Values, current: Ics209Values): Warning[] {
  if (substanceOf(corrected) !== substanceOf(current)) return [];
  const number = corrected.number ?? '';
  return [
    worded('NOTHING_CORRECTED', 3, {
      en: `This says the same as report ${number}, which it corrects. Put the wrong figure or text right, then prepare it again.`,
      id: `Isinya sama dengan laporan ${number} yang dikoreksinya. Perbaiki dulu angka atau teks yang salah, lalu susun ulang.`,
    }),
  ];
}

export function trendWarnings(previous: Ics209Values, current: Ics209Values): Warning[] {
  return TRENDS.flatMap(({ code, block, name, read }) => {
    const [[before, unitBefore], [now, unit = '']] = [read(previous), read(current)];
    if (before == null || now == null || folded(unit) !== folded(unitBefore) || new Exact(now).gte(before)) return [];
    return [{ code, block, message: `The ${name} fell from ${before} to ${now} ${unit} since the last report.` }];
  });
}
