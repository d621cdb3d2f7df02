import express, { type Request, type RequestHandler } from 'express';
import { parse } from 'graphql';
import { requireWriter } from '../core/access/actor';
import { Refusal } from '../core/errors';
import { ask, type Graph } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import { callerOf } from './admission';

const REQUEST_IMPORT = parse(`mutation RequestImport($file: ImportFileInput!, $agencyCode: String) {
  requested: requestImport(file: $file, agencyCode: $agencyCode) { id state }
}`);

function parameter(request: Request, name: string): string | undefined {
  const value = request.query[name];
  if (value === undefined || typeof value === 'string') return value;
  throw new Refusal('BAD_USER_INPUT', `Give ?${name}= once.`);
}

/** The body itself, or the file in a form, as a browser or `curl -F` sends one. */
async function fileIn(request: Request): Promise<{ name?: string; bytes: Buffer }> {
  const bytes = (request.body as Buffer<ArrayBuffer> | undefined) ?? Buffer.alloc(0);
  if (!request.is('multipart/form-data')) return { bytes };
  const headers = { 'content-type': request.get('content-type') ?? '' };
  const form = await new Response(bytes, { headers }).formData().catch(() => new FormData());
  const [file, ...others] = [...form.values()].filter((part) => typeof part !== 'string');
  if (!file || others.length > 0) throw new Refusal('BAD_USER_INPUT', 'The form must hold exactly one file.');
  return { name: file.name, bytes: Buffer.from(await file.arrayBuffer()) };
}

/** `POST /imports?name=…&agency=…` stores a file for a worker, and answers with the id to follow in the graph. */
export function importsRoute(platform: Platform, graph: Graph): RequestHandler[] {
  return [
    // Checked before the body is read, so that only an administrator can make the hub hold a large file.
    (_, response, next) => {
      const actor = requireWriter(callerOf(response).actor);
      if (!actor.administrator) throw new Refusal('FORBIDDEN', 'Only an administrator may import.');
      next();
    },
    express.raw({ type: () => true, limit: platform.settings.MACS_MAX_IMPORT_BYTES }),
    async (request, response) => {
      const { name, bytes } = await fileIn(request);
      if (bytes.length === 0) throw new Refusal('BAD_USER_INPUT', 'The file is empty.');
      const file = { fileName: parameter(request, 'name') ?? name ?? 'The file', content: bytes.toString('base64') };
      const caller = callerOf(response);
      const { requested } = await ask<{ requested: object }>(graph, caller, REQUEST_IMPORT, {
        file,
        agencyCode: parameter(request, 'agency'),
      });
      response.status(202).json(requested);
    },
  ];
}
