import type { Named } from '../../hub/graphql';
import { call } from '../../hub/request';

/** Fifty megabytes over a poor link. */
const UPLOAD_TIMEOUT = 15 * 60_000;

export interface ReportRow {
  readonly row: number;
  readonly source: 'WFIGS' | 'BNPB';
  readonly incidentName: string;
  readonly incidentNumber: string;
  readonly hazard: Named<'Hazard'>;
  readonly region: string | null;
  readonly asOf: string;
  readonly timeZone: string | null;
  readonly size: { readonly value: number; readonly unit: string } | null;
  readonly percentContained: number | null;
  readonly costToDate: string | null;
  readonly currency: string;
  readonly totalPersonnel: number | null;
  readonly dead: number | null;
  readonly missing: number | null;
  readonly injured: number | null;
}

export interface AlertRow {
  readonly headline: string;
  readonly sender: string;
  readonly hazard: Named<'Hazard'>;
  readonly sentAt: string;
  readonly areaDescription?: string | null;
}

export type ResourceRow = Named<'ResourceInput'> & { readonly row: number };
export type ChannelRow = Named<'RadioChannelInput'> & { readonly row: number };

export interface FileProblem {
  readonly row: number | null;
  readonly column: string | null;
  readonly cause: string;
}

export type Readable = { readonly records: number; readonly incidents: number | null } & (
  | { readonly kind: 'REPORTS'; readonly sample: readonly ReportRow[] }
  | { readonly kind: 'RESOURCES'; readonly sample: readonly ResourceRow[] }
  | { readonly kind: 'CHANNELS'; readonly sample: readonly ChannelRow[] }
  | { readonly kind: 'ALERTS'; readonly sample: readonly AlertRow[] }
);

export type Preview = Readable | { readonly kind: null; readonly problems: readonly FileProblem[] };

/** Its bytes are read once, so that what is imported is what was previewed, whatever becomes of the file. */
export interface Chosen {
  readonly name: string;
  readonly bytes: ArrayBuffer;
}

function send<T>({ name, bytes }: Chosen, parameters: Record<string, string>): Promise<T> {
  return call(`imports?${new URLSearchParams({ name, ...parameters }).toString()}`, {
    method: 'POST',
    headers: { 'content-type': 'application/octet-stream' },
    body: bytes,
    signal: AbortSignal.timeout(UPLOAD_TIMEOUT),
  });
}

export const previewFile = (file: Chosen): Promise<Preview> => send(file, { preview: 'true' });

export const importFile = (file: Chosen, agency?: string): Promise<{ id: string }> =>
  send(file, agency ? { agency } : {});
