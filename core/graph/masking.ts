import { GraphQLError } from 'graphql';
import { codeOf } from '../errors';
import type { Log } from '../log';

/** What the caller is told of an error. A refusal passes; anything else is logged, and shows no stack, SQL or address. */
export function maskError(error: unknown, where: string, log: Log): GraphQLError {
  const located = error instanceof GraphQLError ? error : undefined;
  const code = codeOf(error);
  if (located && code) return new GraphQLError(located.message, { path: located.path, extensions: { code } });

  log.error({ err: located?.originalError ?? error, where, path: located?.path }, 'A request failed');
  return new GraphQLError(`The hub’s ${where} service could not answer. Try again shortly.`, {
    path: located?.path,
    extensions: { code: 'UNAVAILABLE' },
  });
}
