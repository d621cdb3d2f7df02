import type { ErrorRequestHandler } from 'express';
import { codeOf, Refusal, TooManyRequests, type ErrorCode } from '../errors';
import { maskError } from '../graph/masking';
import type { Log } from '../log';
import type { Role } from '../roles';

const STATUS: Record<ErrorCode, number> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  BAD_USER_INPUT: 400,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
  UNAVAILABLE: 503,
};

/** Express and its body parser mark a client's fault with a status of 4xx. */
function asRefusal(error: unknown): unknown {
  if (!(error instanceof Error) || !('status' in error) || Number(error.status) >= 500) return error;
  if ('limit' in error)
    return new Refusal('LIMIT_EXCEEDED', `The request is over the limit of ${String(error.limit)} bytes.`);
  return new Refusal(
    error.status === 404 ? 'NOT_FOUND' : 'BAD_USER_INPUT',
    error.status === 404 ? 'There is no such file.' : error.message,
  );
}

/** Every route fails in GraphQL's shape, so that a client has one kind of error to read. */
export function answerErrors(role: Role, log: Log): ErrorRequestHandler {
  return (thrown, _request, response, next) => {
    if (response.headersSent) {
      next(thrown);
      return;
    }
    const error = maskError(asRefusal(thrown), role, log.child({ requestId: response.get('X-Request-Id') }));
    const code = codeOf(error) ?? 'UNAVAILABLE';
    if (code === 'UNAUTHENTICATED') response.set('WWW-Authenticate', 'Bearer');
    if (thrown instanceof TooManyRequests) response.set('Retry-After', String(thrown.retryAfterSeconds));
    response.status(thrown instanceof TooManyRequests ? 429 : STATUS[code]).json({ errors: [error] });
  };
}
