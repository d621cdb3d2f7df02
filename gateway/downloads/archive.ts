import { pipeline } from 'node:stream/promises';
import type { RequestHandler } from 'express';
import { requireMember } from '../../core/auth/actor';
import { Context } from '../../core/context';
import { notFound } from '../../core/errors';
import type { Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { enforce } from '../../domain/access/permit';
import { standingIn } from '../../domain/access/standing';
import { archiveOf } from '../../formats/archive/archive';
import { safeStem } from '../../formats/files/names';
import { readById, readIncident } from '../../formats/pdf/reading';
import { callerOf } from '../admission';
import { printOptionsOf } from './pdf';

const DOCUMENTATION_UNIT = { by: ['DOCUMENTATION_UNIT_LEADER'], whenClosed: true } as const;

/** `GET /incidents/{id}/archive.zip` */
export function archiveRoute(platform: Platform, graph: Graph): RequestHandler<{ id: string }> {
  return async ({ params, query }, response) => {
    const options = printOptionsOf(platform, query);
    const caller = callerOf(response);
    const member = requireMember(caller.actor);
    const reader = { graph, caller };
    const incident = await readIncident(reader, params.id);
    const standing = incident && (await standingIn(new Context(platform, caller), incident.id));
    if (!standing) throw notFound('incident');
    enforce(member, standing, DOCUMENTATION_UNIT);
    const head = await readById<{ revision: number | null }>(reader, 'incident', incident.id, 'revision');
    if (head?.revision == null) throw notFound('incident');

    const exportedAt = platform.clock().toISOString();
    const provenance = { incident, exportedAt, exportedBy: member.name, revision: head.revision };
    response.attachment(`${safeStem(`archive-${incident.number}`, 'archive')}.zip`).set('Cache-Control', 'no-store');
    const warn = (message: string) => (err: unknown) =>
      platform.log.warn({ err, requestId: caller.requestId }, message);
    const onUnprinted = warn('A paper of an archive could not be printed');
    const archive = archiveOf({ ...options, reader, threads: platform.threads, provenance, onUnprinted });
    // A failure from here on breaks the connection, and leaves the zip without the directory that it needs to open.
    await pipeline(archive, response).catch(warn('An archive was cut short'));
  };
}
