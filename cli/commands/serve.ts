import { SECOND } from '../../core/clock';
import type { Role } from '../../core/roles/roles';
import { startHub } from '../hub';
import { interruption, print, settingsAndLog, until } from '../process';
import { startRole } from '../role';

/** Once all has been stopped, a library that is still retrying a dead server must not keep the process alive. */
const LINGER = 2 * SECOND;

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
    ? await startRole(only, { ...options, patience: interrupted }, flags)
    : await startHub({ ...options, port: flags.port ?? 4000, host: flags.host ?? '127.0.0.1' });

  if (running.newAdminToken) print(`The hub administrator's token, shown this once: ${running.newAdminToken}`);
  if (only) print(`The ${only} role is ready${running.url ? ` at ${running.url}` : ''}`);
  else print(`The hub is ready at ${running.url ?? ''}/graphql`);

  await until(interrupted);
  options.log.info('Stopping');
  await running.stop();
  setTimeout(() => process.exit(), LINGER).unref();
}
