/** What an administrator does to the flow of reports to a destination. */
import { IsNull, Not } from 'typeorm';
import { requireWriter } from '../../../core/auth/actor';
import { SECOND } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { startingCursor } from '../../../core/db/counters';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { firstFound } from '../../../core/wake-ups/follow';
import { Delivery, newDelivery, withdrawn } from '../deliveries/delivery';
import type { Destination } from './destination';
import { changeDestination } from './destinations';

/** Longer than a receiver may take to answer. */
const WAIT_FOR_TEST = 20 * SECOND;

const waitingFor = (destinationId: string) => ({ destinationId, state: 'WAITING' }) as const;

export function pauseDestination(context: Context, id: string): Promise<Destination> {
  return changeDestination(context, id, async (destination, { db, journal }) => {
    if (destination.state === 'PAUSED') return destination;
    journal.add('destination.paused', { destinationId: id });
    return updateRow(db, destination, { state: 'PAUSED' });
  });
}

export function resumeDestination(context: Context, id: string): Promise<Destination> {
  return changeDestination(context, id, async (destination, { db, journal }) => {
    await db.update(Delivery, { ...waitingFor(id), nextAttemptAt: Not(IsNull()) }, { nextAttemptAt: null });
    journal.add('destination.resumed', { destinationId: id });
    return updateRow(db, destination, { state: 'ACTIVE' });
  });
}

export function removeDestination(context: Context, id: string): Promise<Destination> {
  return changeDestination(context, id, async (destination, { db, journal }) => {
    await db.update(Delivery, waitingFor(id), withdrawn('The destination was removed.'));
    journal.add('destination.removed', { destinationId: id });
    const forgotten = { address: null, cursor: null, signingSecret: null, oldSecret: null, oldSecretExpiresAt: null };
    return updateRow(db, destination, { state: 'REMOVED', ...forgotten });
  });
}

/** A cursor only ever moves back: moving it on would drop reports without a trace. */
export function replayDestination(context: Context, id: string, after: string): Promise<Destination> {
  return changeDestination(context, id, async (destination, { db, journal }) => {
    await startingCursor(db, 'reports', after);
    journal.add('destination.replayed', { destinationId: id, after });
    const back = BigInt(after) < BigInt(destination.cursor ?? 0);
    return back ? updateRow(db, destination, { cursor: after }) : destination;
  });
}

/** A new delivery, so that what became of the first stays on record. */
export async function resendDelivery(context: Context, id: string): Promise<Delivery> {
  requireWriter(context.actor);
  const earlier = await context.db.findOneBy(Delivery, { id });
  if (!earlier) throw notFound('destination');
  return changeDestination(context, earlier.destinationId, async (destination, { db, now, journal }) => {
    const { reportId, reportNumber, incidentId, cursor } = earlier;
    if (reportId === null) throw new Refusal('CONFLICT', 'Only a report can be sent again. Test the destination anew.');
    const waiting = await db.findOneBy(Delivery, { ...waitingFor(destination.id), reportId });
    if (waiting) return waiting;
    journal.add('destination.resent', { destinationId: destination.id, reportId });
    const report = { kind: 'REPORT', reportId, reportNumber, incidentId, cursor } as const;
    return insertRow(db, Delivery, newDelivery(destination, now, report));
  });
}

/** Returns the test once it has been tried; or still waiting, if no worker has got to it. */
export async function testDestination(context: Context, id: string): Promise<Delivery> {
  const test = await changeDestination(context, id, async (destination, { db, now, journal }) => {
    const waiting = await db.findOneBy(Delivery, { ...waitingFor(id), kind: 'TEST' });
    if (waiting) return waiting;
    journal.add('destination.tested', { destinationId: id });
    return insertRow(db, Delivery, newDelivery(destination, now, { kind: 'TEST' }));
  });
  const tried = (): Promise<Delivery[]> => context.db.findBy(Delivery, { id: test.id, state: Not('WAITING') });
  return (await firstFound(context.platform.signals, 'deliveries', WAIT_FOR_TEST, tried)) ?? test;
}
