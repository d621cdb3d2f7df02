import { GraphQLError } from 'graphql';

/** Every value that `extensions.code` takes. */
export const ERROR_CODES = [
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'NOT_FOUND',
  'BAD_USER_INPUT',
  'CONFLICT',
  'LIMIT_EXCEEDED',
  'UNAVAILABLE',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** An error that is meant for the caller: its message names the cause and the way out. Any other error is masked. */
export class Refusal extends GraphQLError {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message, { extensions: { code } });
  }
}

export class TooManyRequests extends Refusal {
  constructor(
    message: string,
    readonly retryAfterSeconds: number,
  ) {
    super('LIMIT_EXCEEDED', message);
  }
}

/** The same answer for what does not exist and for what the caller may not know of. */
export function notFound(what: string): Refusal {
  return new Refusal('NOT_FOUND', `There is no such ${what}, or you may not see it.`);
}

/** The code of a refusal, whether it was raised here or came from another role. */
export function codeOf(error: unknown): ErrorCode | undefined {
  const code = error instanceof GraphQLError ? error.extensions.code : undefined;
  return ERROR_CODES.find((known) => known === code);
}

/** A failure that whoever runs the hub can mend. The command prints its message, without a stack. */
export class OperatorError extends Error {}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error);
  // A connection that fails on every address of a host is an AggregateError with no message of its own.
  if ('errors' in error && Array.isArray(error.errors) && error.errors.length > 0) return messageOf(error.errors[0]);
  return 'message' in error && typeof error.message === 'string' ? error.message : 'unknown error';
}
