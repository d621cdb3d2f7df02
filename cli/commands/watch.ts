import type { HubAddress } from '../client/client';
import { jsonLine } from '../client/json-line';
import { followReports, startingPoint } from '../client/reports';
import { figures, headline } from '../client/summary';
import { interruption, print, printStatus } from '../process';

export async function watch({ after, json, ...hub }: HubAddress & { after?: string; json?: boolean }): Promise<void> {
  const from = await startingPoint(hub, after);
  if (!hub.token) printStatus('No token was given, so only public incidents are followed.');
  const onLink = (state: 'up' | 'down', cursor: string): void =>
    printStatus(
      state === 'up'
        ? `Watching ${hub.url}, after cursor ${cursor}.`
        : 'The link has dropped. Reconnecting; no report will be missed.',
    );

  for await (const report of followReports(hub, from, { signal: interruption(), onLink })) {
    print(json ? jsonLine(report) : [headline(report), ...figures(report)].join(' | '));
  }
}
