import { DateTime } from 'luxon';
import { terminalSafe } from '../process';
import type { PublishedReport } from './reports';

const words = (constant: string): string => constant.toLowerCase().replaceAll('_', ' ');

const grouped = (digits: string | number): string =>
  String(digits).replace(/^-?\d+/, (whole) => BigInt(whole).toLocaleString('en'));

/** Indonesian zones have names only in Indonesian. */
function localTime({ asOf, timeZone }: PublishedReport): string {
  const time = DateTime.fromISO(asOf, { zone: timeZone ?? 'UTC' });
  const indonesian = time.toFormat('ZZZZ', { locale: 'id' });
  return `${time.toFormat('yyyy-MM-dd HH:mm', { locale: 'en' })} ${indonesian.startsWith('WI') ? indonesian : time.toFormat('ZZZZ', { locale: 'en' })}`;
}

function people(summary: PublishedReport['publicStatus'], uncompared: boolean): string | undefined {
  return summary?.rows
    .map(({ condition, total, change, estimated }) => {
      const moved = uncompared || change === 0 ? '' : ` (${change > 0 ? '+' : ''}${grouped(change)})`;
      return `${estimated ? '~' : ''}${grouped(total)} ${words(condition)}${moved}`;
    })
    .join(', ');
}

/** The report's first line: which it is. */
export function headline(report: PublishedReport): string {
  const { cursor, exercise, incidentName, incidentNumber, number, initial, final, corrects, source } = report;
  const correction = corrects && `correction of #${corrects.number}`;
  const marks =
    [initial && 'initial', final && 'final', correction, source && `from ${source}`].filter(Boolean).join(', ') ||
    'update';
  return terminalSafe(
    `[${cursor}] ${exercise ? 'EXERCISE ' : ''}ICS 209 #${number ?? '?'} (${marks}): ${incidentName} (${incidentNumber}), ${localTime(report)}`,
  );
}

/** Its main figures, a phrase each. What is unknown is left out, and what is withheld is said to be. */
export function figures(report: PublishedReport): string[] {
  const { size, percentContained, publicStatus, responderStatus, criticalNeeds, costToDate, totalPersonnel } = report;
  const { percentCompleted, affected } = report;
  const uncompared = (block: number): boolean => report.initial || report.uncomparedBlocks.includes(block);
  const needs = criticalNeeds
    ?.map(
      ({ quantity, kind, horizon, requested }) =>
        `${grouped(quantity)} × ${kind} ${words(horizon)}${requested ? ' (requested)' : ''}`,
    )
    .join(', ');
  const phrases: [block: number, label: string, value: string | null | undefined][] = [
    [7, 'size', size && `${grouped(size.value)} ${size.unit}`],
    [8, 'contained', percentContained == null ? null : `${percentContained}%`],
    [8, 'completed', percentCompleted == null ? null : `${percentCompleted}%`],
    [31, 'public', people(publicStatus, uncompared(31))],
    [31, 'affected', affected == null ? null : grouped(affected)],
    [32, 'responders', people(responderStatus, uncompared(32))],
    [39, 'needs', needs],
    [45, 'cost', costToDate && `${grouped(costToDate.amount)} ${costToDate.currency}`],
    [52, 'personnel', totalPersonnel == null ? null : grouped(totalPersonnel)],
  ];
  return phrases.flatMap(([block, label, value], at) => {
    if (report.withheldBlocks.includes(block)) return phrases[at - 1]?.[0] === block ? [] : [`${label}: withheld`];
    return value ? [terminalSafe(`${label}: ${value}`)] : [];
  });
}
