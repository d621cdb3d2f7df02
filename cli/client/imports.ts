import { setTimeout as delay } from 'node:timers/promises';
import { MINUTE } from '../../core/clock';
import { codeOf, OperatorError } from '../../core/errors';
import { post, request, Unreachable, type HubAddress } from './client';

export interface ImportStatus {
  readonly id: string;
  readonly state: 'WAITING' | 'RUNNING' | 'DONE' | 'REFUSED' | 'FAILED';
  readonly agency: { readonly code: string } | null;
  readonly kind: 'REPORTS' | 'RESOURCES' | 'CHANNELS' | 'ALERTS' | null;
  readonly records: number | null;
  readonly recordsDone: number;
  readonly newRecords: number | null;
  readonly updatedRecords: number | null;
  readonly newIncidents: number | null;
  readonly problems: string[];
}

const STATUS = `query Status($id: ID!) {
  status: import(id: $id) { id state agency { code } kind records recordsDone newRecords updatedRecords newIncidents problems }
}`;

const POLL_INTERVAL = 200;

/** Long enough for a hub to restart. */
const PATIENCE = MINUTE / 2;

/** Sends a file to the hub, and follows its import to the end. */
export async function sendFile(
  hub: HubAddress,
  file: { name: string; content: Uint8Array<ArrayBuffer>; agency?: string },
  onProgress: (status: ImportStatus) => void,
): Promise<ImportStatus> {
  const parameters = new URLSearchParams({ name: file.name, ...(file.agency && { agency: file.agency }) });
  const { id } = await post<{ id: string }>(
    hub,
    `/imports?${parameters.toString()}`,
    'application/octet-stream',
    file.content,
  );

  for (let answeredAt = Date.now(); ;) {
    await delay(POLL_INTERVAL);
    try {
      const { status } = await request<{ status: ImportStatus | null }>(hub, STATUS, { id });
      if (!status) throw new OperatorError('This token may no longer see the import.');
      answeredAt = Date.now();
      onProgress(status);
      if (status.state !== 'WAITING' && status.state !== 'RUNNING') return status;
    } catch (error) {
      if (!(error instanceof Unreachable) && codeOf(error) !== 'UNAVAILABLE') throw error;
      if (Date.now() - answeredAt > PATIENCE) {
        throw new OperatorError(
          'The hub has stopped answering. It will finish the import when it is back; importing the file again is safe.',
        );
      }
    }
  }
}
