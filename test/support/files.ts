/** Files to attach, made on the spot. */
import { crc32, deflateSync } from 'node:zlib';
import type { Client } from './client';

export function pngChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** A black image in 8-bit grey, unless told otherwise. Each row of `pixels` starts with its filter. */
export function png(
  width = 4,
  height = 3,
  pixels = Buffer.alloc((width + 1) * height),
  kind = [8, 0, 0, 0, 0],
): Buffer {
  const header = Buffer.from([...Buffer.alloc(8), ...kind]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    pngChunk('IHDR', header),
    pngChunk('IDAT', deflateSync(pixels)),
    pngChunk('IEND', Buffer.alloc(0)),
  ]);
}

export const geoJson = (name = 'Posko Contoh') =>
  Buffer.from(
    JSON.stringify({ type: 'Feature', properties: { name }, geometry: { type: 'Point', coordinates: [110.4, -7.7] } }),
  );

export function upload(sender: Client, incidentId: string, body: Buffer | FormData, query = {}, headers = {}) {
  return fetch(`${sender.hub.url}/incidents/${incidentId}/attachments?${new URLSearchParams(query)}`, {
    method: 'POST',
    headers: { ...sender.headers, ...headers },
    body: body instanceof FormData ? body : new Uint8Array(body),
  });
}

/** Attaches a file that must be taken, and returns its id. */
export async function attach(sender: Client, incidentId: string, bytes = png(), query = {}): Promise<string> {
  const { id, errors } = (await (await upload(sender, incidentId, bytes, query)).json()) as any;
  if (errors) throw new Error(errors[0].message);
  return id;
}

/** A page for each text. */
export async function pdf(...texts: string[]): Promise<Buffer> {
  const { PDFDocument } = await import('pdf-lib');
  const document = await PDFDocument.create();
  for (const text of texts) document.addPage().drawText(text, { x: 50, y: 400 });
  return Buffer.from(await document.save());
}
