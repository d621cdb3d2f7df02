/** The process as the commands see it: results on standard output, all else on standard error. */
import { once } from 'node:events';
import { createLog, type Log } from '../core/log';
import { readSettings, secretsIn, type Settings } from '../core/settings';

export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

export function printStatus(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Users' text, made safe for a terminal: a control character could move the cursor or forge a line. */
export function terminalSafe(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ');
}

export function settingsAndLog(environment: NodeJS.ProcessEnv = process.env): { settings: Settings; log: Log } {
  const settings = readSettings(environment);
  return { settings, log: createLog(settings.MACS_LOG_LEVEL, secretsIn(settings)) };
}

/** Aborts on Ctrl-C or SIGTERM. The handlers stay, since npm passes on a signal that the terminal has also sent. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => controller.abort());
  return controller.signal;
}

export async function until(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort');
}
