/** The file in which an operator lists partners' subgraphs. */
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { messageOf, OperatorError } from '../../core/errors';
import { SUBGRAPH_NAMES } from '../../core/roles';

const HUB_NAMES: readonly string[] = SUBGRAPH_NAMES;

const entry = z.strictObject({
  name: z
    .string()
    .regex(/^[a-z][a-z0-9-]{0,39}$/, 'must be up to 40 small letters, digits and hyphens, starting with a letter')
    .refine((name) => !HUB_NAMES.includes(name), 'is that of one of the hub’s own subgraphs'),
  url: z
    .url({ protocol: /^https?$/, error: 'must be a URL that starts with http:// or https://', abort: true })
    .refine((url) => !new URL(url).username, 'must hold no password: the hub proves itself with a token'),
  schema: z.string().min(1).optional(),
  timeoutMs: z.int().min(1).max(30_000).default(2000),
  maxAnswerBytes: z
    .int()
    .min(1)
    .default(1024 * 1024),
});

const listing = z.strictObject({
  subgraphs: z
    .array(entry)
    .refine((all) => new Set(all.map(({ name }) => name)).size === all.length, 'must each have a name of their own'),
});

/** `schema`, where it is given, is an absolute path. */
export type Partner = Readonly<z.infer<typeof entry>>;

/** Some editors start a file with a byte order mark. */
export async function readText(file: string): Promise<string> {
  return (await readFile(file, 'utf8')).replace(/^\uFEFF/, '');
}

/** A mistake here is the operator's own, so it stops the start, as any bad setting does. */
export async function readListing(file: string): Promise<Partner[]> {
  const json = await readText(file)
    .then((text): unknown => JSON.parse(text))
    .catch((error: unknown) => {
      throw new OperatorError(`${file}, the list of partners’ subgraphs, cannot be read as JSON: ${messageOf(error)}.`);
    });
  const { data, error } = listing.safeParse(json);
  if (error) {
    const lines = error.issues.map((issue) => `${file}, ${z.core.toDotPath(issue.path) || 'top'}: ${issue.message}.`);
    throw new OperatorError(lines.join('\n'));
  }
  return data.subgraphs.map((each) => ({
    ...each,
    schema: each.schema && path.resolve(path.dirname(file), each.schema),
  }));
}
