import pino, { type DestinationStream, type LevelWithSilent, type Logger } from 'pino';
import { messageOf } from './errors';

export type Log = Logger;
export type LogLevel = LevelWithSilent;

const SECRET_PATTERNS: readonly RegExp[] = [
  /(?<=Bearer )[^\s"\\]+/gi,
  /\bmacs_[\w-]{32,}/g,
  /(?<=:\/\/[^\s:/@"]*:)[^\s@"]+(?=@)/g,
];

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
      hooks: { streamWrite: (line) => hidden.reduce<string>((text, each) => text.replaceAll(each, '[hidden]'), line) },
    },
    destination,
  );
}
