/** What the compose file and the manifests must both get right, taken from the product itself. */
import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { SUBGRAPH_NAMES, urlSetting, type Role } from '../../core/roles';
import { readSettings, SETTING_NAMES } from '../../core/settings';
import { bin } from '../../package.json';
import { CHECKOUT, flagOf } from './compose';

export const CALLERS: readonly Role[] = ['gateway', 'workers'];

/** The most that a role takes to drain, in seconds. */
export const DRAIN = 30;

/** `--help` is read last, and stops the command from running; a wrong value before it is still refused. */
export async function expectRealCommand(args: readonly string[]): Promise<void> {
  const { stdout } = await promisify(execFile)(process.execPath, [path.join(CHECKOUT, bin.macs), ...args, '--help']);
  expect(stdout).toContain(`Usage: macs ${args[0]} `);
  for (const flag of args.filter((word) => word.startsWith('-'))) expect(stdout).toContain(`  ${flag} `);
}

export function expectRealSettings(environment: Record<string, string>): void {
  expect(SETTING_NAMES).toEqual(expect.arrayContaining(Object.keys(environment)));
  readSettings(environment);
}

/** `addressOf` gives the `host:port` at which a subgraph can be reached. */
export async function expectRunnable(
  role: Role,
  args: readonly string[],
  environment: Record<string, string>,
  addressOf: (subgraph: string) => string,
): Promise<void> {
  await expectRealCommand(args);
  expect([args[0], flagOf(args, '--only'), flagOf(args, '--host')]).toEqual(['serve', role, '0.0.0.0']);
  expectRealSettings(environment);
  expect(Object.keys(environment)).toEqual(
    expect.arrayContaining(['DATABASE_URL', 'REDIS_URL', 'MACS_SERVICE_SECRET']),
  );
  expect('MACS_ADMIN_TOKEN' in environment).toBe(role === 'coordination');
  for (const name of CALLERS.includes(role) ? SUBGRAPH_NAMES : []) {
    expect(environment[urlSetting(name)]).toBe(`http://${addressOf(name)}`);
  }
}
