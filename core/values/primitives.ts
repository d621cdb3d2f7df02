import { Float, ID, Int } from 'type-graphql';
import { z } from 'zod';
import type { Instant } from '../clock';
import { parseTimeZone } from '../time-zones';
import { DateTime, Decimal, Json } from './scalars';
import { scalar, type ValueType } from './value-type';

const NO_SUCH_ID = 'ffffffff-ffff-ffff-ffff-ffffffffffff';

/** Ids are opaque to clients, so a malformed one is simply an id that nothing has. */
export const id = scalar('id', ID, z.guid().toLowerCase().catch(NO_SUCH_ID));

/** A name or a label. */
export const line = scalar(
  'line',
  String,
  z.string().trim().min(1, 'must not be blank').max(300, 'must have 300 characters at most'),
);

/** Running text, kept exactly as typed. Its length is limited by a setting. */
export const text = scalar(
  'text',
  String,
  z.string().refine((value) => value.trim() !== '', 'must not be blank'),
);

export const yesNo = scalar('yesNo', Boolean, z.boolean());

export const integer = scalar('integer', Int, z.int32());

/** The ceiling leaves room to add up counts within GraphQL's 32-bit Int. */
export function countFrom(least: number, most = 100_000_000): ValueType<number> {
  const tooFew = least === 0 ? 'must not be negative' : `must be ${least} or more`;
  return scalar('count', Int, z.int().min(least, tooFew).max(most, `must be ${most} at most`));
}

export const count = countFrom(0);

export function between(least: number, most: number): ValueType<number> {
  const message = `must be from ${least} to ${most}`;
  return scalar('number', Float, z.number().min(least, message).max(most, message));
}

export const magnitude = scalar('number', Float, z.number().min(0, 'must not be negative'));

export const percent: ValueType<number> = { ...between(0, 100), kind: 'percent' };

export const instant: ValueType<Instant> = scalar('instant', DateTime, z.iso.datetime());

/** An exact sum of money, of any size or sign. */
export const decimal = scalar('decimal', Decimal, z.string().regex(/^-?\d+(\.\d+)?$/));

/** A sum of money that someone enters. */
export const amount = scalar(
  'decimal',
  Decimal,
  z
    .string()
    .refine((value) => !value.startsWith('-'), { error: 'must not be negative', abort: true })
    .regex(/^\d{1,18}(\.\d{1,4})?$/, 'must have at most 18 digits before the point and 4 after'),
);

export const currency = scalar(
  'line',
  String,
  z
    .string()
    .trim()
    .toUpperCase()
    .refine((code) => Intl.supportedValuesOf('currency').includes(code), 'must be an ISO 4217 code, such as IDR'),
);

export const timeZone = scalar(
  'timeZone',
  String,
  z
    .string()
    .transform((name) => parseTimeZone(name.trim()))
    .pipe(z.string('must be WIB, WITA, WIT or an IANA zone, such as Asia/Jakarta')),
);

export const email = scalar('email', String, z.string().trim().max(254).pipe(z.email('must be an e-mail address')));

export const cursor = scalar('cursor', String, z.string().regex(/^\d{1,18}$/, 'must be a cursor that this hub gave'));

/** A value that crosses the graph as JSON, checked against another type's rules. */
export function json<T>(schema: z.ZodType<T>): ValueType<T> {
  return scalar('json', Json, schema);
}
