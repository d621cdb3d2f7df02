/** The present moment. Passed in, so that tests can move it. */
export type Clock = () => Date;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** An instant as ISO 8601 in UTC, with milliseconds. Instants in this form sort as strings do. */
export type Instant = string;

/** The instant that lies `milliseconds` after another, or before it where negative. */
export function shifted(from: Date | Instant, milliseconds: number): Date {
  return new Date(new Date(from).getTime() + milliseconds);
}
