import { QueryFailedError } from 'typeorm';
import { Refusal } from '../errors';

const UNIQUE_VIOLATION = '23505';

/** Awaits a write, and turns a clash on a unique index into a `CONFLICT`. Looking first would leave a race. */
export async function unlessTaken<T>(write: Promise<T>, message: string): Promise<T> {
  try {
    return await write;
  } catch (error) {
    const taken = error instanceof QueryFailedError && 'code' in error && error.code === UNIQUE_VIOLATION;
    throw taken ? new Refusal('CONFLICT', message) : error;
  }
}
