/** A country, then ever smaller parts of it: `ID`, `ID.34`, `ID.34.04`, `US.CA`. */
export const REGION_CODE = /^[A-Z]{2}(\.[A-Z0-9]{1,10}){0,5}$/;

/** Whether `inner` is `outer` or lies inside it. Whole segments match: `ID.3` does not cover `ID.34`. */
export function covers(outer: string, inner: string): boolean {
  return inner === outer || inner.startsWith(`${outer}.`);
}

/** Every code that covers this one, widest first: `ID`, `ID.34`, `ID.34.04`. */
export function scopesOf(code: string): string[] {
  const segments = code.split('.');
  return segments.map((_, index) => segments.slice(0, index + 1).join('.'));
}

/** Whether either covers the other. */
export function overlap(one: string, other: string): boolean {
  return covers(one, other) || covers(other, one);
}

/** The narrowest code that covers them all. Null for none, or for several countries. */
export function commonRegion(codes: readonly string[]): string | null {
  const [first] = codes;
  return (first && scopesOf(first).findLast((scope) => codes.every((code) => covers(scope, code)))) ?? null;
}
