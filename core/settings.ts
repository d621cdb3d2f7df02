import { z } from 'zod';
import { OperatorError } from './errors';
import { isRange } from './net/addresses';
import { currency, email, timeZone } from './values/primitives';

const MEGABYTE = 1024 * 1024;

const url = (...schemes: string[]): z.ZodString =>
  z.string().refine((text) => URL.canParse(text) && schemes.includes(new URL(text).protocol.slice(0, -1)), {
    error: `must be a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
  });

const limit = (fallback: number): z.ZodDefault<z.ZodType<number>> =>
  z
    .string()
    .regex(/^[1-9]\d{0,11}$/, 'must be a whole number above 0')
    .transform(Number)
    .default(fallback);

const number = (fallback: number): z.ZodDefault<z.ZodType<number>> =>
  z
    .string()
    .regex(/^\d{1,9}$/, 'must be a whole number')
    .transform(Number)
    .default(fallback);

const secret = z.string().min(32, 'must have 32 characters or more').optional();

const roleUrl = url('http', 'https').optional();

/** Without its last slash, so that a route can be appended. */
const publicUrl = url('http', 'https')
  .refine((text) => !/[?#@]/.test(text), { error: 'must have no query, fragment or password' })
  .transform((text) => new URL(text).href.replace(/\/+$/, ''));

/** An address may hold a comma, so one separates only where another address follows. */
const feedUrls = z
  .string()
  .transform((text) => [...new Set(text.split(/[\s,]*\s[\s,]*|,(?=https?:)/))])
  .refine((list) => list.every((each) => /^https?:\/\/[^/@]+(\/|$)/.test(each) && URL.canParse(each)), {
    error: 'must be http or https URLs with no password, with spaces or commas between',
  });

/** One fixed host, since it is named in the console's content security policy. */
const tileTemplate = z
  .string()
  .refine(
    (text) =>
      /^https?:\/\/[a-z\d.-]+(:\d+)?\/[^\s{}]*(\{(z|x|-?y|r)\}[^\s{}]*)+$/i.test(text) &&
      URL.canParse(text) &&
      [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(text)),
    { error: 'must be an address on one host, such as https://tiles.example.org/{z}/{x}/{y}.png' },
  );

const origins = z
  .string()
  .transform((text) => text.split(',').map((origin) => origin.trim()))
  .refine((list) => list.every((each) => each === '*' || (URL.canParse(each) && new URL(each).origin === each)), {
    error: 'must be * or origins such as https://example.org, with commas between',
  });

const ranges = z
  .string()
  .transform((text) => text.split(',').map((range) => range.trim()))
  .refine((list) => list.every(isRange), { error: 'must be CIDRs such as 10.20.0.0/16, with commas between' });

const variables = z.object({
  DATABASE_URL: url('postgres', 'postgresql').optional(),
  MACS_POSTGRES_PROGRAMS: z.string().optional(),
  REDIS_URL: url('redis', 'rediss').optional(),
  MACS_ADMIN_TOKEN: secret,
  MACS_SERVICE_SECRET: secret,
  MACS_PUBLIC_URL: publicUrl.optional(),
  MACS_GATEWAY_URL: roleUrl,
  MACS_COORDINATION_URL: roleUrl,
  MACS_PLANNING_URL: roleUrl,
  MACS_LOGISTICS_URL: roleUrl,
  MACS_OPERATIONS_URL: roleUrl,
  MACS_FINANCE_URL: roleUrl,
  MACS_WORKERS_URL: roleUrl,
  MACS_SUBGRAPH_TIMEOUT_MS: limit(5000),
  MACS_DATABASE_POOL: limit(10),
  MACS_PREPARED_STATEMENTS: number(200),
  MACS_TRUST_PROXY: number(0),
  MACS_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  MACS_HUB_NAME: z.string().max(100, 'must have 100 characters at most').optional(),
  MACS_PARTNERS_FILE: z.string().optional(),
  MACS_TIME_ZONE: timeZone.schema.default('Asia/Jakarta'),
  MACS_CURRENCY: currency.schema.default('IDR'),
  MACS_PAPER: z.enum(['a4', 'letter']).default('a4'),
  MACS_MAP_TILES: tileTemplate.optional(),
  MACS_MAP_CREDIT: z.string().max(200, 'must have 200 characters at most').optional(),
  MACS_CORS_ORIGINS: origins.default(['*']),
  MACS_WEBHOOK_ALLOW: ranges.default([]),
  SMTP_URL: url('smtp', 'smtps').optional(),
  MACS_MAIL_FROM: email.schema.default('macs-hub@localhost.localdomain'),
  MACS_RATE_LIMIT: number(6000),
  MACS_ANONYMOUS_RATE_LIMIT: number(600),
  MACS_SIGN_IN_RATE_LIMIT: number(60),
  MACS_PASSWORD_RATE_LIMIT: number(10),
  MACS_SESSION_HOURS: limit(14 * 24).refine((hours) => hours <= 365 * 24, 'must be 8760 at most'),
  MACS_MAX_DEPTH: limit(12),
  MACS_MAX_COST: limit(250_000),
  MACS_MAX_REQUEST_BYTES: limit(2 * MEGABYTE),
  MACS_MAX_PAGE_SIZE: limit(200),
  MACS_MAX_TEXT_LENGTH: limit(20_000),
  MACS_MAX_GEOMETRY_BYTES: limit(MEGABYTE),
  MACS_MAX_ATTACHMENT_BYTES: limit(10 * MEGABYTE),
  MACS_ALERT_FEEDS: feedUrls.default([]),
  MACS_ALERT_POLL_SECONDS: limit(60),
  MACS_ALERT_DAYS: limit(365).refine((days) => days <= 36_500, 'must be 36500 at most'),
  MACS_MAX_ALERT_BYTES: limit(5 * MEGABYTE),
  MACS_MAX_IMPORT_BYTES: limit(50 * MEGABYTE),
  MACS_MAX_UNPACKED_BYTES: limit(500 * MEGABYTE),
  MACS_MAX_DESTINATIONS: limit(1000),
  MACS_MAX_SUBSCRIPTIONS: limit(100),
  MACS_MAX_BACKLOG_BYTES: limit(MEGABYTE),
  MACS_MAX_STALL_SECONDS: limit(20),
  MACS_PRINT_THREADS: limit(2),
  MACS_PRINT_QUEUE: limit(100),
  MACS_PRINT_SECONDS: limit(60),
});

/** The hub's settings, under the names of the variables that set them. */
export type Settings = Readonly<z.infer<typeof variables>>;

export const SETTING_NAMES = Object.keys(variables.shape);

/** Reads the environment, where an empty variable counts as unset. Errors name variables, never their values. */
export function readSettings(environment: Readonly<Record<string, string | undefined>>): Settings {
  const given = Object.fromEntries(SETTING_NAMES.map((name) => [name, environment[name]?.trim() || undefined]));
  const result = variables.safeParse(given);
  if (result.success) return result.data;
  throw new OperatorError(result.error.issues.map(({ path, message }) => `${String(path[0])}: ${message}.`).join('\n'));
}

/** The settings that no log may hold. */
export function secretsIn(settings: Settings): string[] {
  return [settings.MACS_ADMIN_TOKEN, settings.MACS_SERVICE_SECRET].filter((each) => each !== undefined);
}
