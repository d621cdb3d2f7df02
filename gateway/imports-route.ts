import express, { type RequestHandler } from 'express';
import { parse } from 'graphql';
import { requireWriter } from '../core/access/actor';
import { Refusal } from '../core/errors';
import { ask, type Graph } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import { callerOf } from './admission';
import { fileIn, parameter } from './uploads';

const REQUEST_IMPORT = parse(`mutation RequestImport($file: ImportFileInput!, $agencyCode: String) {
  requested: requestImport(file: $file, agencyCode: $agencyCode) { id state }
}`);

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
