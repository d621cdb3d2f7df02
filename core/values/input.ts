import { Refusal } from '../errors';
import type { Fields, ValuesOf, ValueType } from './value-type';

/** The settings that bound what a caller may send. */
type InputLimits = Readonly<Record<'MACS_MAX_GEOMETRY_BYTES' | 'MACS_MAX_TEXT_LENGTH', number>>;

/** NUL and half a surrogate pair: PostgreSQL stores neither. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

const pathOf = (segments: readonly PropertyKey[]): string =>
  segments
    .map((each, index) => (typeof each === 'number' ? `[${each}]` : `${index ? '.' : ''}${String(each)}`))
    .join('');

function checkSize(type: ValueType, value: unknown, path: PropertyKey[], settings: InputLimits): void {
  if (value == null || type.kind === 'json') return;
  const refuse = (what: string, size: number, most: number): void => {
    if (size > most) throw new Refusal('LIMIT_EXCEEDED', `${pathOf(path)} has ${size} ${what}; the limit is ${most}.`);
  };
  if (type.kind === 'geometry') {
    refuse('bytes', JSON.stringify(value).length, settings.MACS_MAX_GEOMETRY_BYTES);
  } else if (typeof value === 'string') {
    refuse('characters', value.length, settings.MACS_MAX_TEXT_LENGTH);
    if (UNSTORABLE.test(value)) {
      throw new Refusal('BAD_USER_INPUT', `${pathOf(path)} holds a NUL or a broken character. Remove it.`);
    }
  } else if (Array.isArray(value)) {
    value.forEach((item, index) => checkSize(type, item, [...path, index], settings));
  } else {
    for (const [name, [field]] of Object.entries(type.fields ?? {})) {
      checkSize(field, (value as Record<string, unknown>)[name], [...path, name], settings);
    }
  }
}

/** Checks what a caller sent for the argument `name`, and returns it tidied. A refusal lists what is wrong, and where. */
export function parseInput<T>(name: string, type: ValueType<T>, value: unknown, settings: InputLimits): T {
  checkSize(type, value, [name], settings);
  const result = type.schema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues
    .slice(0, 10)
    .map(({ path, message }) => `${pathOf([name, ...path])}: ${message}.`);
  throw new Refusal('BAD_USER_INPUT', problems.join(' '));
}

/** How far a caller's clock may run ahead of the hub's. */
const CLOCK_TOLERANCE_MS = 60_000;

/** The moment that something happened: now where none is given, and never later than now. */
export function notInFuture(name: string, given: string | null | undefined, now: Date): Date {
  const time = given ? Date.parse(given) : now.getTime();
  if (time > now.getTime() + CLOCK_TOLERANCE_MS) {
    throw new Refusal('BAD_USER_INPUT', `${name}: must not be in the future. The hub's time is ${now.toISOString()}.`);
  }
  return new Date(Math.min(time, now.getTime()));
}

/** The same for all the arguments of a field. */
export function parseArguments<F extends Fields>(
  declared: F,
  args: Readonly<Record<string, unknown>>,
  settings: InputLimits,
): ValuesOf<F> {
  const parsed = Object.entries(declared).map(([name, [type]]) => [name, parseInput(name, type, args[name], settings)]);
  return Object.fromEntries(parsed) as ValuesOf<F>;
}
