import type { Context } from '../../../core/context';
import { whoMay } from '../../../domain/access/permit';
import { changeRecord, type IncidentChange } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import type { Position } from '../../../domain/vocabulary/positions';
import { reactor } from '../reactor';
import { readFile, type RequestFile } from './file';
import { refusal } from './next-step';
import { ResourceRequest } from './request';

/**
 * A change to a request, with its file up to date. Who may make it depends on where the request stands, so this lets
 * in anyone who may see the request, and `work` must ask for the duty.
 */
export function changeRequest<T extends object>(
  context: Context,
  id: string,
  work: (file: RequestFile, change: IncidentChange) => Promise<T>,
  { whenClosed = false } = {},
): Promise<T> {
  return changeRecord(context, ResourceRequest, id, { by: 'participants', whenClosed }, async (_, change) => {
    await catchUp(reactor, change);
    return work(await readFile(change.db, id), change);
  });
}

/** The position in which the caller may do one of these `duties`. `deed` is what they are refused otherwise. */
export function requireDuty(
  { positions }: IncidentChange,
  request: ResourceRequest,
  duties: readonly Position[],
  deed: string,
): Position {
  const capacity = capacityFor(positions, duties);
  if (!capacity) throw refusal('FORBIDDEN', request, `Only ${whoMay({ by: duties })} may ${deed}.`);
  return capacity;
}

/** Nobody signs or overwrites what they have not read. */
export function requireRead(request: ResourceRequest, version: number): void {
  if (version !== request.version) {
    throw refusal('CONFLICT', request, `It is now at version ${request.version}, not ${version}, so read it again.`);
  }
}
