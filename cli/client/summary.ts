import { DateTime } from 'luxon';
import { plain } from '../process';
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

function people(summary: PublishedReport['publicStatus'], first: boolean): string | undefined {
  return summary?.rows
    .map(({ condition, total, change, estimated }) => {
      const moved = first || change === 0 ? '' : ` (${change > 0 ? '+' : ''}${grouped(change)})`;
      return `${estimated ? '~' : ''}${grouped(total)} ${words(condition)}${moved}`;
    })
    .join(', ');
}

/** The report's first line: which it is. */
export function headline(report: PublishedReport): string {
  const { cursor, exercise, incidentName, incidentNumber, number, initial, final, source } = report;
  const marks =
    [initial && 'initial', final && 'final', source && `from ${source}`].filter(Boolean).join(', ') || 'update';
  return plain(
    `[${cursor}] ${exercise ? 'EXERCISE ' : ''}ICS 209 #${number ?? '?'} (${marks}): ${incidentName} (${incidentNumber}), ${localTime(report)}`,
  );
}

/** Its main figures, a phrase each. What is unknown is left out, and what is withheld is said to be. */
export function figures(report: PublishedReport): string[] {
  const { size, percentContained, publicStatus, responderStatus, criticalNeeds, costToDate, totalPersonnel, initial } =
    report;
  const needs = criticalNeeds
    ?.map(
      ({ quantity, kind, horizon, requested }) =>
        `${grouped(quantity)} × ${kind} ${words(horizon)}${requested ? ' (requested)' : ''}`,
    )
    .join(', ');
  const phrases: [block: number, label: string, value: string | null | undefined][] = [
    [7, 'size', size && `${grouped(size.value)} ${size.unit}`],
    [8, 'contained', percentContained == null ? null : `${percentContained}%`],
    [31, 'public', people(publicStatus, initial)],
    [32, 'responders', people(responderStatus, initial)],
    [39, 'needs', needs],
    [45, 'cost', costToDate && `${grouped(costToDate.amount)} ${costToDate.currency}`],
    [52, 'personnel', totalPersonnel == null ? null : grouped(totalPersonnel)],
  ];
  return phrases.flatMap(([block, label, value]) => {
    if (report.withheldBlocks.includes(block)) return [`${label}: withheld`];
    return value ? [plain(`${label}: ${value}`)] : [];
  });
}
