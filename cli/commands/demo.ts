import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { newTokenSecret } from '../../core/auth/tokens';
import { assembleCast, Player } from '../demo/cast';
import { play, PlayClock } from '../demo/play';
import { setStage } from '../demo/stage';
import { startHub } from '../hub';
import { interruption, print, printStatus, settingsAndLog, until } from '../process';
import { startAll } from '../teardown';

export interface DemoOptions {
  readonly port?: number;
  readonly once?: boolean;
  /** A folder to save the plans in. */
  readonly out?: string;
}

const ADMINISTRATOR = { en: 'Administers the hub', id: 'Mengelola hub' };

export async function demo({ port, once: stopAfterPlay, out }: DemoOptions): Promise<void> {
  const interrupted = interruption();
  const token = newTokenSecret();
  // Only the log level is taken from the environment: the demo must never reach a real hub's database.
  const configured = settingsAndLog({ MACS_LOG_LEVEL: process.env.MACS_LOG_LEVEL ?? 'warn', MACS_ADMIN_TOKEN: token });

  const running = await startAll(async (teardown) => {
    printStatus('Starting a hub on throwaway data. Every agency, person and figure in it is made up.');
    const directory = await mkdtemp(path.join(tmpdir(), 'macs-demo-'));
    teardown.add(() => rm(directory, { recursive: true, force: true }));
    const clock = new PlayClock();
    const players: Player[] = [];
    const hub = await startHub({
      ...configured,
      demoRoles: () => players.map(({ name, role, hub: { token: theirs = '' } }) => ({ name, role, token: theirs })),
      clock: clock.now,
      host: '127.0.0.1',
      port: port ?? (stopAfterPlay ? 0 : 4000),
      data: { directory, durable: false },
    });
    teardown.add(() => hub.stop());

    const administrator = new Player({ url: hub.url, token }, 'Hub administrator', ADMINISTRATOR);
    const stage = setStage(await assembleCast(administrator), clock.now, out, teardown);
    players.push(...Object.values(stage.cast), administrator);
    await play(stage, clock);

    print(
      `\nThe explorer is at ${hub.url}/graphql. Sign in there with the header { "Authorization": "Bearer TOKEN" }:\n`,
    );
    for (const player of players) print(`  ${player.hub.token ?? ''}  ${player.name}: ${player.role.en}`);
    print(`\nThe console is at ${hub.url}/. Pick a role to play at ${hub.url}/#/sign-in`);
    return {};
  });

  if (!stopAfterPlay) {
    printStatus(
      '\nThe hub goes on serving, and reports that you approve are printed here. Ctrl-C stops it and deletes its data.',
    );
    await until(interrupted);
  }
  await running.stop();
}
