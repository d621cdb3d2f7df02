import { createContext } from 'react';

/** The zone that times are typed in: the incident's, on its screens, and otherwise the device's. */
export const TimeZoneContext = createContext(Intl.DateTimeFormat().resolvedOptions().timeZone);

/** An instant as the zone's clocks show it, in the form that a `datetime-local` input takes. */
export function wallTime(instant: string | number, timeZone: string): string {
  return new Date(instant).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T').slice(0, -':00'.length);
}

/** The other way. The second pass mends a guess that fell on the wrong side of a change of clocks. */
export function instantAt(wall: string, timeZone: string): string | null {
  const wanted = Date.parse(`${wall}Z`);
  const closer = (guess: number): number => guess + wanted - Date.parse(`${wallTime(guess, timeZone)}Z`);
  const found = closer(closer(wanted));
  return Number.isNaN(found) ? null : new Date(found).toISOString();
}
