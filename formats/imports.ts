import { isMarkup, readAlertFile } from './alerts/read';
import type { AlertRecord } from './alerts/record';
import { CHANNEL_LIST } from './channels/list';
import type { ChannelRecord } from './channels/record';
import { BNPB } from './reports/bnpb';
import { inTimeOrder } from './reports/order';
import type { ReportRecord } from './reports/record';
import { WFIGS } from './reports/wfigs';
import { RESOURCE_LIST } from './resources/list';
import type { ResourceRecord } from './resources/record';
import type { ReadLimits } from './tables/sheets';
import { readTable } from './tables/table';

export type Contents =
  | { readonly kind: 'REPORTS'; readonly records: ReportRecord[] }
  | { readonly kind: 'ALERTS'; readonly records: AlertRecord[] }
  | { readonly kind: 'CHANNELS'; readonly records: ChannelRecord[] }
  | { readonly kind: 'RESOURCES'; readonly records: ResourceRecord[] };

/**
 * What a file holds: alerts if it is XML or JSON, or else what its header tells. Reports come in time order. Throws a `BadFile` that lists
 * everything that is wrong with it.
 */
export async function readImport(content: Uint8Array, limits?: ReadLimits): Promise<Contents> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  if (isMarkup(bytes)) return { kind: 'ALERTS', records: readAlertFile(bytes) };
  const table = await readTable(content, [WFIGS, BNPB, RESOURCE_LIST, CHANNEL_LIST], limits);
  if (table.layout === CHANNEL_LIST) return { kind: 'CHANNELS', records: CHANNEL_LIST.read(table) };
  const reports = [WFIGS, BNPB].find((layout) => layout === table.layout);
  return reports
    ? { kind: 'REPORTS', records: reports.read(table).sort(inTimeOrder) }
    : { kind: 'RESOURCES', records: RESOURCE_LIST.read(table) };
}
