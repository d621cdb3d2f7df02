import { SECOND } from '../../core/clock';
import { OperatorError } from '../../core/errors';
import { interruption, print, printStatus, terminalSafe } from '../process';
import { relayReports } from '../relay/relay';

export interface RelayFlags {
  readonly url: string;
  readonly token: string;
  readonly to: string;
  readonly toToken: string;
  readonly agency?: string;
  readonly interval: number;
  readonly once?: boolean;
}

export async function relay({ url, token, to, toToken, agency, interval, once }: RelayFlags): Promise<void> {
  const events = relayReports({
    from: { url, token },
    to: { url: to, token: toToken },
    agency,
    interval: once ? undefined : interval * SECOND,
    signal: interruption(),
  });
  const refused = new Map<string, string>();
  for await (const event of events) {
    switch (event.kind) {
      case 'up':
        printStatus(`Relaying from ${url} to ${to}.`);
        break;
      case 'down':
        printStatus(terminalSafe(`${event.reason} Trying again; no report will be missed.`));
        break;
      case 'filed':
        print(terminalSafe(`Filed ICS 209 #${event.report} of incident ${event.incident}.`));
        break;
      case 'narrowed':
        print(terminalSafe(`Took back blocks of ICS 209 #${event.report} of incident ${event.incident}.`));
        break;
      case 'refused':
        if (refused.get(event.incident) === event.reason) break;
        refused.set(event.incident, event.reason);
        printStatus(terminalSafe(`Incident ${event.incident} was refused: ${event.reason}`));
    }
  }
  if (once && refused.size > 0)
    throw new OperatorError(terminalSafe(`Not all was relayed of: ${[...refused.keys()].join(', ')}.`));
}
