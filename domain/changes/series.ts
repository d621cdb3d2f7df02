import { takeNumber } from '../../core/db/counters';
import type { IncidentChange } from './incident-change';

/** The next number in one of an incident's series, such as RR-0007. */
export async function nextInSeries({ db, incident }: IncidentChange, series: string, digits = 4): Promise<string> {
  return `${series}-${(await takeNumber(db, `${incident.id}:${series}`)).padStart(digits, '0')}`;
}
