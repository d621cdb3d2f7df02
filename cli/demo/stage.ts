import { EventEmitter, once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { HOUR, shifted, type Clock } from '../../core/clock';
import { OperatorError } from '../../core/errors';
import { download } from '../client/client';
import { followReports } from '../client/reports';
import { figures, headline } from '../client/summary';
import { print, printStatus } from '../process';
import type { Teardown } from '../teardown';
import type { Cast, Player } from './cast';
import type { Stage } from './scene';

/** Subscribes as the center's duty officer, and prints each report as it arrives. */
function watchAs({ hub }: Player, teardown: Teardown): Stage['received'] {
  const leaving = new AbortController();
  const arrivals = new EventEmitter();
  let latest = 0n;
  const watching = (async () => {
    for await (const report of followReports(hub, '0', { signal: leaving.signal })) {
      print([`\n  The center receives ${headline(report)}`, ...figures(report)].join('\n    '));
      latest = BigInt(report.cursor);
      arrivals.emit('report');
    }
  })().catch((error: unknown) => printStatus(`The center has stopped watching: ${String(error)}`));
  teardown.add(() => {
    leaving.abort();
    return watching;
  });

  return async (cursor) => {
    const ended = watching.then(() => 'ended');
    while (latest < BigInt(cursor)) {
      const outcome = await Promise.race([once(arrivals, 'report'), ended]);
      if (outcome === 'ended') throw new OperatorError('The demo cannot go on without its center.');
    }
  };
}

export function setStage(cast: Cast, clock: Clock, folder: string | undefined, teardown: Teardown): Stage {
  return {
    cast,
    narrate: (line) => print(`\n${line}`),
    hoursFromNow: (hours) => shifted(clock(), hours * HOUR).toISOString(),
    received: watchAs(cast.dutyOfficer, teardown),
    async handOut({ hub }, route, fileName) {
      print(`\n  ${hub.url}${route}`);
      if (folder === undefined) return;
      await mkdir(folder, { recursive: true });
      await writeFile(path.join(folder, fileName), (await download(hub, route)).body);
      print(`  saved as ${path.join(folder, fileName)}`);
    },
  };
}
