import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { ADMIN_TOKEN } from '../support/front-door';

export const CHECKOUT = path.resolve(__dirname, '../..');

export const readProjectFile = (file: string) => readFileSync(path.join(CHECKOUT, file), 'utf8');

/** The compose file as it is written, with its anchors merged. */
export const composeFile = () => parse(readProjectFile('docker-compose.yml'), { merge: true, maxAliasCount: -1 });

/** What an operator fills into `.env`. */
export const SECRETS = {
  POSTGRES_PASSWORD: 'postgresPasswordOfATestCluster',
  REDIS_PASSWORD: 'redisPasswordOfATestCluster',
  MACS_SERVICE_SECRET: 'the service secret of a test cluster',
  MACS_ADMIN_TOKEN: ADMIN_TOKEN,
};

export interface Service {
  command: string[];
  environment: Record<string, string>;
  [key: string]: any;
}

/** Compose's `${NAME:?error}` and `${NAME:-default}`. */
function interpolate(text: string, dotEnv: Record<string, string>): string {
  return text.replace(/\$\{(\w+):([?-])([^}]*)\}/g, (_, name, kind, otherwise) => {
    if (!dotEnv[name] && kind === '?') throw new Error(`${name}: ${otherwise}`);
    return dotEnv[name] || otherwise;
  });
}

/** The services as Compose would start them, given this `.env`. */
export function composeServices(dotEnv: Record<string, string> = SECRETS): Record<string, Service> {
  return JSON.parse(JSON.stringify(composeFile().services), (key, value) => {
    // A variable with no value takes the one in `.env`, or is left unset.
    if (value === null) return dotEnv[key];
    return typeof value === 'string' ? interpolate(value, dotEnv) : value;
  });
}

/** The word after `flag` in a command. */
export function flagOf(command: readonly string[], flag: string): string | undefined {
  return command.includes(flag) ? command[command.indexOf(flag) + 1] : undefined;
}
