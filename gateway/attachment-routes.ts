import express, { type RequestHandler } from 'express';
import { parse } from 'graphql';
import { audience } from '../core/auth/audience';
import { notFound, Refusal } from '../core/errors';
import { ask, type Graph } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import { attachmentPurpose } from '../domain/vocabulary/attachments';
import { callerOf } from './admission';
import { idempotencyFor } from './requests';
import { choiceParameter, fileIn, parameter } from './uploads';

const MAY_ATTACH = parse(`query MayAttach($id: ID!) { mayAttach(incidentId: $id) }`);

const ATTACH = parse(`mutation Attach($id: ID!, $file: UploadInput!) {
  attached: attachFile(incidentId: $id, file: $file) { id title purpose audience fileName mediaType size sha256 pages }
}`);

const DOWNLOAD = parse(`query Download($id: ID!) { attachment(id: $id) { fileName mediaType content } }`);

/** Room for what a form wraps around its file, so that the limit is the same however a file is sent. */
const FORM_BYTES = 16 * 1024;

/** `POST /incidents/{id}/attachments?title=…&purpose=…&audience=…&name=…` keeps a file, and answers with its facts. */
export function uploadRoute({ settings }: Platform, graph: Graph): RequestHandler<{ id: string }>[] {
  const limit = settings.MACS_MAX_ATTACHMENT_BYTES;
  const tooLarge = (): Refusal =>
    new Refusal('LIMIT_EXCEEDED', `An attachment may have ${limit} bytes at most. Scale it down, or split it.`);
  const readBody = express.raw({ type: () => true, limit: limit + FORM_BYTES });
  return [
    // Checked before the body is read, so that only those who take part can make the hub hold a large file.
    async (request, response, next) => {
      await ask(graph, callerOf(response), MAY_ATTACH, { id: request.params.id });
      readBody(request, response, (error?: object) => next(error && 'limit' in error ? tooLarge() : error));
    },
    async (request, response) => {
      const { name, bytes } = await fileIn(request);
      if (bytes.length > limit) throw tooLarge();
      const file = {
        fileName: parameter(request, 'name') ?? name,
        title: parameter(request, 'title'),
        purpose: choiceParameter(request, 'purpose', attachmentPurpose.options),
        audience: choiceParameter(request, 'audience', audience.options.slice(0, 2)),
        content: bytes.toString('base64'),
      };
      const variables = { id: request.params.id, file };
      const caller = { ...callerOf(response), idempotency: idempotencyFor(request.get('Idempotency-Key'), variables) };
      const { attached } = await ask<{ attached: { id: string } }>(graph, caller, ATTACH, variables);
      response.status(201).location(`/attachments/${attached.id}`).json(attached);
    },
  ];
}

/** `GET /attachments/{id}`: the bytes as they were attached. A browser saves them, and never shows or runs them. */
export function downloadRoute(graph: Graph): RequestHandler<{ id: string }> {
  type Answer = Record<'attachment', Record<'fileName' | 'mediaType' | 'content', string> | null>;
  return async ({ params: { id } }, response) => {
    const { attachment } = await ask<Answer>(graph, callerOf(response), DOWNLOAD, { id });
    if (!attachment) throw notFound('attachment');
    const bytes = Buffer.from(attachment.content, 'base64');
    response.attachment(attachment.fileName).set({
      'Content-Type': attachment.mediaType,
      'Content-Length': bytes.length,
      'Content-Security-Policy': "sandbox; default-src 'none'",
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-store',
    });
    response.end(bytes);
  };
}
