import { EventEmitter, once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { newTokenSecret } from '../../core/access/tokens';
import { OperatorError } from '../../core/errors';
import { followReports } from '../client/reports';
import { figures, headline } from '../client/summary';
import { assembleCast, Player, type Cast } from '../demo/cast';
import { playFlood } from '../demo/flood';
import { playRefineryFire } from '../demo/refinery-fire';
import type { Stage } from '../demo/scene';
import { startHub } from '../hub';
import { interruption, print, settingsAndLog, tell, until } from '../process';
import { startAll, type Teardown } from '../teardown';

/** Subscribes as the center's duty officer, and prints each report as it arrives. */
function setStage(cast: Cast, teardown: Teardown): Stage {
  const leaving = new AbortController();
  const arrivals = new EventEmitter();
  let latest = 0n;
  const watching = (async () => {
    for await (const report of followReports(cast.dutyOfficer.hub, '0', { signal: leaving.signal })) {
      print([`\n  The center receives ${headline(report)}`, ...figures(report)].join('\n    '));
      latest = BigInt(report.cursor);
      arrivals.emit('report');
    }
  })().catch((error: unknown) => tell(`The center has stopped watching: ${String(error)}`));
  teardown.add(() => {
    leaving.abort();
    return watching;
  });

  return {
    cast,
    narrate: (line) => print(`\n${line}`),
    async received(cursor) {
      const ended = watching.then(() => 'ended');
      while (latest < BigInt(cursor)) {
        const outcome = await Promise.race([once(arrivals, 'report'), ended]);
        if (outcome === 'ended') throw new OperatorError('The demo cannot go on without its center.');
      }
    },
  };
}

export async function demo({ port, once: stopAfterPlay }: { port?: number; once?: boolean }): Promise<void> {
  const interrupted = interruption();
  const token = newTokenSecret();
  // Only the log level is taken from the environment: the demo must never reach a real hub's database.
  const configured = settingsAndLog({ MACS_LOG_LEVEL: process.env.MACS_LOG_LEVEL ?? 'warn', MACS_ADMIN_TOKEN: token });

  const running = await startAll(async (teardown) => {
    tell('Starting a hub on throwaway data. Every agency, person and figure in it is made up.');
    const directory = await mkdtemp(path.join(tmpdir(), 'macs-demo-'));
    teardown.add(() => rm(directory, { recursive: true, force: true }));
    const hub = await startHub({
      ...configured,
      host: '127.0.0.1',
      port: port ?? (stopAfterPlay ? 0 : 4000),
      data: { directory, durable: false },
    });
    teardown.add(() => hub.stop());

    const administrator = new Player({ url: hub.url, token }, 'The hub administrator');
    const stage = setStage(await assembleCast(administrator), teardown);
    await playRefineryFire(stage);
    await playFlood(stage);

    print(
      `\nThe explorer is at ${hub.url}/graphql. Sign in there with the header { "Authorization": "Bearer TOKEN" }:\n`,
    );
    for (const player of [...Object.values(stage.cast), administrator])
      print(`  ${player.hub.token ?? ''}  ${player.name}`);
    return {};
  });

  if (!stopAfterPlay) {
    tell(
      '\nThe hub goes on serving, and reports that you approve are printed here. Ctrl-C stops it and deletes its data.',
    );
    await until(interrupted);
  }
  await running.stop();
}
