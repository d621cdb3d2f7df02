/** The programs under test, each a process of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Teardown } from '../../cli/teardown';
import { freePort } from '../../core/postgres/server';
import { SUBGRAPH_NAMES, urlSetting } from '../../core/roles';

export const ADMIN_TOKEN = 'for-the-benchmark-only-administrator-token';
const SERVICE_SECRET = 'for-the-benchmark-only-service-secret';

export const KILOBYTE = 1024;
export const MEGABYTE = KILOBYTE * KILOBYTE;

type Environment = Readonly<Record<string, string>>;

export interface Program {
  /** Empty for one that does not listen. */
  readonly url: string;
  /** Resident bytes, as Linux counts them: now, or at their highest so far. */
  memory(when?: 'now' | 'peak'): number;
}

/** Resolves once the program says that it is ready. Only its warnings and errors are logged. */
export async function launch(args: readonly string[], settings: Environment, teardown: Teardown): Promise<Program> {
  const env = {
    PATH: process.env.PATH,
    NODE_ENV: 'production',
    MACS_LOG_LEVEL: 'warn',
    MACS_ADMIN_TOKEN: ADMIN_TOKEN,
    MACS_SERVICE_SECRET: SERVICE_SECRET,
    ...settings,
  };
  // Node's own flags are passed on, so that `--cpu-prof` profiles every process.
  const child = spawn(process.execPath, [...process.execArgv, ...args], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(child, 'exit');
  teardown.add(() => {
    child.kill();
    return ended;
  });

  const memory: Program['memory'] = (when) => {
    const status = readFileSync(`/proc/${String(child.pid)}/status`, 'utf8');
    return Number((when === 'peak' ? /VmHWM:\s*(\d+)/ : /VmRSS:\s*(\d+)/).exec(status)?.[1]) * KILOBYTE;
  };
  for await (const line of createInterface(child.stdout)) {
    if (line.includes(' is ready')) return { url: /http:\/\/[\d.:]+/.exec(line)?.[0] ?? '', memory };
  }
  throw new Error(`${args.join(' ')} ended before it was ready.`);
}

export function serve(flags: readonly string[], settings: Environment, teardown: Teardown): Promise<Program> {
  return launch(['dist/cli/main.js', 'serve', ...flags], settings, teardown);
}

/** The whole hub in one process. */
export function serveHub(database: string, teardown: Teardown): Promise<Program> {
  return serve(['--port', '0'], { DATABASE_URL: database }, teardown);
}

/** The five subgraphs and the workers, a process each. Returns the settings with which a router reaches them. */
export async function serveRoles(database: string, teardown: Teardown): Promise<Environment> {
  const settings: Record<string, string> = { DATABASE_URL: database };
  for (const name of SUBGRAPH_NAMES) settings[urlSetting(name)] = `http://127.0.0.1:${await freePort()}`;
  await Promise.all(SUBGRAPH_NAMES.map((name) => serve(['--only', name], settings, teardown)));
  await serve(['--only', 'workers'], settings, teardown);
  return settings;
}
