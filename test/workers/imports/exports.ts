/** Small made-up exports, and the way to send one to a hub. */
import type { CellValue } from 'exceljs';
import { csv, gridOf } from '../../formats/files';
import type { Client } from '../../support/client';
import { eventually } from '../../support/wait';

export type Row = Record<string, CellValue>;

/** Noon UTC on a day of March 2024. */
export const march = (day: number) => new Date(Date.UTC(2024, 2, day, 12)).toISOString();

export const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();

/** One WFIGS report of the fire with this identifier. */
export const fire = (identifier: string, asOf: string, changes: Row = {}): Row => ({
  UniqueFireIdentifier: identifier,
  IncidentName: 'Dry Gulch',
  ICS209ReportDateTime: asOf,
  ICS209ReportStatus: 'U',
  IncidentSize: 100,
  PercentContained: null,
  EstimatedCostToDate: null,
  TotalIncidentPersonnel: null,
  POOState: 'US-TX',
  FireDiscoveryDateTime: '2024-02-29T20:00:00Z',
  ...changes,
});

/** One BNPB event. Its place tells it from other tests' events. */
export const event = (place: string, changes: Row = {}): Row => ({
  'Tanggal Kejadian': '2024-02-03',
  Kejadian: 'BANJIR',
  Lokasi: place,
  Kabupaten: 'SLEMAN',
  Provinsi: 'DI YOGYAKARTA',
  Meninggal: 2,
  Hilang: 5,
  Terluka: null,
  ...changes,
});

export const fileOf = (rows: Row[]) => csv(gridOf(rows));

export async function upload(sender: Client, file: Buffer | FormData, query = '?name=export.csv') {
  const body = file instanceof FormData ? file : new Uint8Array(file);
  const response = await fetch(`${sender.hub.url}/imports${query}`, { method: 'POST', headers: sender.headers, body });
  const answer: any = await response.json();
  return { status: response.status, ...answer };
}

/** Waits for an import to end, and returns how it did. */
export function outcomeOf(sender: Client, id: string): Promise<any> {
  const fields =
    'state fileName kind records updatedRecords recordsDone newRecords newIncidents problems agency { code }';
  return eventually(async () => {
    const found = await sender.call('import', { id }, fields);
    expect(['DONE', 'REFUSED', 'FAILED']).toContain(found.state);
    return found;
  });
}

export async function importFile(sender: Client, file: Row[] | Buffer, query?: string): Promise<any> {
  const { id } = await upload(sender, Array.isArray(file) ? fileOf(file) : file, query);
  return outcomeOf(sender, id);
}

export const cursorOf = (reader: Client): Promise<string> => reader.call('ics209Cursor');

/** Every report that the hub has published after this cursor. The reader must be entitled to them all. */
export async function publishedSince(reader: Client, after: string, selection: string): Promise<any[]> {
  const count = Number(await cursorOf(reader)) - Number(after);
  return count === 0 ? [] : reader.subscribe('ics209Published', { after }, selection).take(count);
}
