import pino, { type DestinationStream, type LevelWithSilent, type Logger, type LoggerOptions } from 'pino';
import { messageOf } from './errors';

export type Log = Logger;
export type LogLevel = LevelWithSilent;

const SECRET_PATTERNS: readonly RegExp[] = [
  /(?<=Bearer )[^\s"\\]+/gi,
  /\bmacs_[\w-]{32,}/g,
  /\bwhsec_[\w+/=]+/g,
  /(?<=:\/\/[^\s:/@"]*:)[^\s@"]+(?=@)/g,
];

const REPEAT_AFTER_MS = 10_000;

/** In an outage every poll fails in the same way, and would bury all else. So a warning is repeated only now and then. */
function withoutRepeats(): NonNullable<LoggerOptions['hooks']>['logMethod'] {
  const lastWritten = new Map<unknown, number>();
  return function (args, write, level) {
    if (level === pino.levels.values.warn) {
      if (Date.now() - (lastWritten.get(args[1]) ?? 0) < REPEAT_AFTER_MS) return;
      lastWritten.set(args[1], Date.now());
    }
    write.apply(this, args);
  };
}

/**
 * JSON lines on standard error. Each finished line is scrubbed, since a secret can arrive inside any library's
 * message: tokens, passwords in URLs, and the given `secrets`, which may have any shape.
 */
export function createLog(
  level: LogLevel,
  secrets: readonly string[] = [],
  destination: DestinationStream = process.stderr,
): Log {
  const hidden = [...secrets.map((secret) => JSON.stringify(secret).slice(1, -1)), ...SECRET_PATTERNS];
  return pino(
    {
      level,
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // A failed query carries its parameters, which are users' data; keep only what locates the fault.
      serializers: { err: (error: Partial<Error>) => ({ message: messageOf(error), stack: error.stack }) },
      hooks: {
        logMethod: withoutRepeats(),
        streamWrite: (line) => hidden.reduce<string>((text, each) => text.replaceAll(each, '[hidden]'), line),
      },
    },
    destination,
  );
}
