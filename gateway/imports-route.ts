import express, { type RequestHandler } from 'express';
import { parse } from 'graphql';
import { requireWriter } from '../core/auth/actor';
import { codeOf, Refusal } from '../core/errors';
import { ask, type Graph } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import type { ImportPreview } from '../formats/import-preview';
import { callerOf } from './admission';
import { fileIn, parameter } from './uploads';

const REQUEST_IMPORT = parse(`mutation RequestImport($file: ImportFileInput!, $agencyCode: String) {
  requested: requestImport(file: $file, agencyCode: $agencyCode) { id state }
}`);

/** Only a plain `false` means no: a preview that is misspelt must not turn into an import. */
function wantsPreview(given = 'false'): boolean {
  if (given !== 'true' && given !== 'false') throw new Refusal('BAD_USER_INPUT', 'Give ?preview= as true or false.');
  return given === 'true';
}

/** A thread reads it, since a large file takes seconds. */
function preview({ threads, settings }: Platform, content: Buffer): Promise<ImportPreview> {
  const argument = { content, limits: { maxUnpackedBytes: settings.MACS_MAX_UNPACKED_BYTES } };
  return threads
    .run<ImportPreview>({ module: 'formats/import-preview', name: 'previewOf', argument })
    .catch((error: unknown) => {
      if (codeOf(error) !== 'LIMIT_EXCEEDED') throw error;
      throw new Refusal(
        'LIMIT_EXCEEDED',
        'The file takes too much time or memory to preview. Split it into smaller files.',
      );
    });
}

/**
 * `POST /imports?name=…&agency=…` stores a file for a worker, and answers with the id to follow in the graph.
 * With `preview=true` it stores nothing, and answers with what the file holds.
 */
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
      if (wantsPreview(parameter(request, 'preview'))) {
        response.json(await preview(platform, bytes));
        return;
      }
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
