/** What the routes that take a file share. */
import type { Request } from 'express';
import { Refusal } from '../core/errors';
import { anyOf } from '../core/text';

export function parameter(request: Request, name: string): string | undefined {
  const value = request.query[name];
  if (value === undefined || typeof value === 'string') return value;
  throw new Refusal('BAD_USER_INPUT', `Give ?${name}= once.`);
}

export function choiceParameter(request: Request, name: string, options: readonly string[]): string | undefined {
  const value = parameter(request, name)?.trim().toUpperCase();
  if (!value || options.includes(value)) return value || undefined;
  throw new Refusal('BAD_USER_INPUT', `Give ?${name}= as ${anyOf([...options])}.`);
}

async function fileInForm(body: Buffer<ArrayBuffer>, contentType = ''): Promise<{ name: string; bytes: Buffer }> {
  const headers = { 'content-type': contentType };
  const form = await new Response(body, { headers }).formData().catch(() => new FormData());
  const [file, ...others] = [...form.values()].filter((part) => typeof part !== 'string');
  if (!file || others.length > 0) throw new Refusal('BAD_USER_INPUT', 'The form must hold exactly one file.');
  return { name: file.name, bytes: Buffer.from(await file.arrayBuffer()) };
}

/** The body itself, or the file in a form, as a browser or `curl -F` sends one. */
export async function fileIn(request: Request): Promise<{ name?: string; bytes: Buffer }> {
  const body = (request.body as Buffer<ArrayBuffer> | undefined) ?? Buffer.alloc(0);
  const file = request.is('multipart/form-data')
    ? await fileInForm(body, request.get('content-type'))
    : { bytes: body };
  if (file.bytes.length === 0) throw new Refusal('BAD_USER_INPUT', 'The file is empty.');
  return file;
}
