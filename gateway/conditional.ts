/** Answers that a client may keep, but must ask about before each use: access can narrow at any moment. */
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Request, Response } from 'express';
import { sha256 } from '../core/digest';

/** An answer, compressed as nearly every client wants it. */
export interface CachedResponse {
  readonly type: string;
  readonly etag: string;
  readonly gzipped: Buffer;
}

/** The tag follows from the text alone, so it changes with whatever the caller would see change, and nothing else. */
export async function tagged(type: string, text: string): Promise<CachedResponse> {
  return { type, etag: `W/"${sha256(text).slice(0, 32)}"`, gzipped: await promisify(gzip)(text) };
}

/** Express's own check is not enough: it ignores a tag beside `Cache-Control: no-cache`, which `fetch` always adds. */
function holds(request: Request, etag: string): boolean {
  const tags = (request.get('If-None-Match') ?? '').split(',').map((tag) => tag.trim());
  return tags.some((tag) => tag === '*' || tag === etag || `W/${tag}` === etag);
}

/** The answer; or 304, if the caller has it already. */
export async function sendCurrent(request: Request, response: Response, answer: CachedResponse): Promise<void> {
  const { type, etag, gzipped } = answer;
  const cacheControl = (request.headers.authorization ?? request.headers.cookie) ? 'private, no-cache' : 'no-cache';
  response
    .set({ ETag: etag, 'Cache-Control': cacheControl })
    .vary('Authorization')
    .vary('Cookie')
    .vary('Accept-Encoding');
  if (holds(request, etag)) {
    response.status(304).end();
    return;
  }
  const compressed = request.acceptsEncodings('gzip') === 'gzip';
  const bytes = compressed ? gzipped : await promisify(gunzip)(gzipped);
  response.set({ 'Content-Type': `${type}; charset=utf-8`, ...(compressed && { 'Content-Encoding': 'gzip' }) });
  response.send(bytes);
}
