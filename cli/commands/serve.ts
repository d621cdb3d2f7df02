import { SECOND } from '../../core/clock';
import type { Role } from '../../core/roles';
import { signInLinkUrl } from '../../domain/contracts/coordination/sign-in';
import { issueHubAdministratorLink } from '../../subgraphs/coordination/sign-in/links';
import { isFirstRun } from '../../subgraphs/coordination/sign-in/options';
import { startHub, type Hub } from '../hub';
import { interruption, print, settingsAndLog, until } from '../process';

/** Once all has been stopped, a library that is still retrying a dead server must not keep the process alive. */
const LINGER = 2 * SECOND;

/** Until someone else can get in, each start gives a new link. An operator who set the token wants no secret printed. */
async function consoleLine({ url, platform: { db, settings, clock } }: Hub): Promise<string> {
  const address = settings.MACS_PUBLIC_URL ?? url;
  if (settings.MACS_ADMIN_TOKEN || !(await isFirstRun(db.manager))) return `The console is at ${address}/`;
  const link = signInLinkUrl(address, await issueHubAdministratorLink(db, clock()));
  return `\nOpen the console to set the hub up. This link signs you in as its administrator, once:\n\n  ${link}\n`;
}

export async function serve({
  data,
  only,
  ...flags
}: {
  data: string;
  port?: number;
  host?: string;
  only?: Role;
}): Promise<void> {
  const interrupted = interruption();
  const { settings, log } = settingsAndLog();
  const options = { settings, log: log.child({ role: only }), data: { directory: data, durable: true } };
  const running = only
    ? await (await import('../role.js')).startRole(only, { ...options, patience: interrupted }, flags)
    : await startHub({ ...options, port: flags.port ?? 4000, host: flags.host ?? '127.0.0.1' });

  if (running.newAdminToken) print(`The hub administrator's token, shown this once: ${running.newAdminToken}`);
  const closing = only ? null : await consoleLine(running as Hub);
  if (only) print(`The ${only} role is ready${running.url ? ` at ${running.url}` : ''}`);
  else print(`The hub is ready at ${running.url ?? ''}/graphql`);
  if (closing) print(closing);

  await until(interrupted);
  options.log.info('Stopping');
  await running.stop();
  setTimeout(() => process.exit(), LINGER).unref();
}
