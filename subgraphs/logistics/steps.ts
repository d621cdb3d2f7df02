/** Changes to a record whose every refusal starts by saying what state the record is in. */
import type { EntityManager } from 'typeorm';
import type { Context } from '../../core/context';
import type { EntityClass } from '../../core/db/database';
import { Refusal } from '../../core/errors';
import { notInFuture } from '../../core/values/input';
import { enforce, type Permit } from '../../domain/access/permit';
import { changeRecord, type IncidentChange, type IncidentRecord } from '../../domain/changes/incident-change';

export interface Step extends IncidentChange {
  /** The record's state, as a sentence. */
  readonly state: string;
}

/** `wayOut` says who can move the record on, and how. */
export function refuse({ state }: Pick<Step, 'state'>, wayOut: string): Refusal {
  return new Refusal('CONFLICT', `${state} ${wayOut}`);
}

type TakeStep<R> = <T extends object>(
  context: Context,
  id: string,
  permit: Permit,
  work: (record: R, step: Step) => Promise<T>,
  alsoLock?: readonly string[],
) => Promise<T>;

/** `changeRecord` for one kind of record. */
export function stepsOf<R extends IncidentRecord>(
  entity: EntityClass<R> & { readonly noun: string },
  stateOf: (record: R, db: EntityManager) => string | Promise<string>,
): TakeStep<R> {
  return (context, id, permit, work, alsoLock) =>
    changeRecord(
      context,
      entity,
      id,
      { by: 'participants', whenClosed: true },
      async (record, change) => {
        const state = await stateOf(record, change.db);
        enforce(change.actor, change, permit, state);
        return work(record, { ...change, state });
      },
      alsoLock,
    );
}

/** When a step happened: never in the future, and never before the one that it follows. */
export function momentOf(
  { now, state }: Pick<Step, 'now' | 'state'>,
  [name, given]: readonly [argument: string, given: string | null | undefined],
  [earlier, since]: readonly [step: string, at: Date],
): Date {
  const moment = notInFuture(name, given, now);
  if (moment >= since) return moment;
  // The earlier step may have been timed by another replica, whose clock runs a little ahead.
  if (!given) return since;
  throw new Refusal('BAD_USER_INPUT', `${state} ${name}: must not be before ${earlier}, at ${since.toISOString()}.`);
}
