/** What Planning tells every subgraph of the files on an incident. Nothing here checks access. */
import type { Audience } from '../../../core/auth/audience';
import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { notFound, Refusal } from '../../../core/errors';
import type { AttachmentPurpose, MediaType } from '../../vocabulary/attachments';
import type { Signature } from '../../vocabulary/chain-of-command';

export interface AttachedFile {
  readonly id: string;
  readonly incidentId: string;
  readonly title: string;
  readonly purpose: AttachmentPurpose;
  readonly mediaType: MediaType;
  readonly sha256: string;
  /** How many it takes in print: a PDF's own number, and otherwise 1. */
  readonly pages: number;
  readonly audience: Audience;
  readonly approval: Signature | null;
  readonly struck: boolean;
}

async function readFiles({ db }: Context, ids: string[]): Promise<Map<string, AttachedFile>> {
  return byId(
    await db.query<AttachedFile[]>(
      `SELECT id, incident_id AS "incidentId", title, purpose, media_type AS "mediaType", sha256, pages, audience,
              approval, struck
       FROM planning.published_attachment WHERE id = ANY($1)`,
      [ids],
    ),
  );
}

/** In the order asked for, struck ones too. An id that is not this incident's is left out. */
export async function attachmentsByIds(
  context: Context,
  incidentId: string,
  ids: readonly string[],
): Promise<AttachedFile[]> {
  const files = await Promise.all(ids.map((id) => context.batch('attachment', id, (all) => readFiles(context, all))));
  return files.filter((file): file is AttachedFile => file?.incidentId === incidentId);
}

/**
 * For a form's `checkEdit`: refuses an id that is not one of the incident's attachments, or is struck.
 * A `drawable` one is printed inside a block, which a PDF cannot be.
 */
export async function requireAttachments(
  context: Context,
  incidentId: string,
  ids: readonly (string | null | undefined)[],
  { drawable = false } = {},
): Promise<AttachedFile[]> {
  const given = ids.filter((id) => id != null);
  const files = await attachmentsByIds(context, incidentId, given);
  if (files.length < given.length) throw notFound('attachment on this incident');
  for (const { title, struck, mediaType } of files) {
    if (struck) throw new Refusal('CONFLICT', `The attachment "${title}" has been struck. Choose another.`);
    if (drawable && mediaType === 'application/pdf') {
      throw new Refusal(
        'BAD_USER_INPUT',
        `"${title}" is a PDF, which cannot be drawn here. Use a PNG, JPEG or GeoJSON.`,
      );
    }
  }
  return files;
}
