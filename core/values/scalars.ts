import { GraphQLScalarType } from 'graphql';
import { GraphQLJSON } from 'graphql-scalars';
import { z } from 'zod';
import type { Instant } from '../clock';
import { Refusal } from '../errors';

const isoInstant = z.union([z.iso.datetime({ offset: true }), z.iso.datetime({ offset: true, precision: -1 })]);

function parseInstant(value: unknown): Instant {
  const text = isoInstant.safeParse(value).data;
  const instant = text && new Date(text).toISOString();
  if (instant && /^(19|[2-9]\d)\d\d-/.test(instant)) return instant;
  throw new Refusal(
    'BAD_USER_INPUT',
    `${JSON.stringify(value)} is not a date and time from 1900 on, with an offset, such as "2026-01-31T08:00:00+07:00".`,
  );
}

export const DateTime = new GraphQLScalarType<Instant, Instant>({
  name: 'DateTime',
  description: 'An instant, as ISO 8601 with an offset. Returned in UTC.',
  serialize: (value) => (value instanceof Date ? value.toISOString() : String(value)),
  parseValue: parseInstant,
});

function parseDecimal(value: unknown): string {
  if (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value)) return value.replace(/^(-?)0+(?=\d)/, '$1');
  if (Number.isSafeInteger(value)) return String(value);
  throw new Refusal(
    'BAD_USER_INPUT',
    `${JSON.stringify(value)} is not an exact decimal. Send a string of digits, with a point before any fraction: "1234.50".`,
  );
}

export const Decimal = new GraphQLScalarType<string, string>({
  name: 'Decimal',
  description: 'An exact decimal number, as a string: rupiah amounts overflow Int, and Float loses cents.',
  serialize: String,
  parseValue: parseDecimal,
});

export const Json = new GraphQLScalarType({ ...GraphQLJSON.toConfig(), description: 'Any JSON value.' });

export const GeoJson = new GraphQLScalarType({
  name: 'GeoJSON',
  description: 'A GeoJSON Polygon or MultiPolygon (RFC 7946): longitude, then latitude, in WGS 84.',
});

export const SCALARS: readonly GraphQLScalarType[] = [DateTime, Decimal, Json, GeoJson];
