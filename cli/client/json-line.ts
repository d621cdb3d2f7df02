/** What a terminal may obey and `JSON.stringify` leaves as it is. */
const CONTROLS = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** A value as one line of JSON that is safe to show. It parses back to the same value. */
export function jsonLine(value: object): string {
  return JSON.stringify(value).replace(CONTROLS, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
