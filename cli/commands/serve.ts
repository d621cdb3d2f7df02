import { startHub } from '../hub';
import { interruption, print, settingsAndLog, until } from '../process';

export async function serve({ data, port, host }: { data: string; port: number; host: string }): Promise<void> {
  const interrupted = interruption();
  const { settings, log } = settingsAndLog();
  const hub = await startHub({ settings, log, port, host, data: { directory: data, durable: true } });
  if (hub.newAdminToken) print(`The hub administrator's token, shown this once: ${hub.newAdminToken}`);
  print(`The hub is ready at ${hub.url}/graphql`);

  await until(interrupted);
  log.info('Stopping');
  await hub.stop();
}
