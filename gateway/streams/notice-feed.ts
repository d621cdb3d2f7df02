import type { EntityManager } from 'typeorm';
import { principalsOf } from '../../core/auth/actor';
import { audienceAmong } from '../../core/auth/audience';
import { distinct } from '../../core/collections';
import type { Graph } from '../../core/graph/federation';
import { readNotices, recordsField, type LoggedNotice } from '../../core/notices';
import { readGrants } from '../../domain/contracts/coordination/directory';
import type { Feed, Reader } from './feed';
import { Renderer } from './renderer';

/** Records as they change. What a member gets depends on who they are, so each member's are rendered for them. */
export function noticeFeed(db: EntityManager, graph: Graph, stream: string): Feed<LoggedNotice> {
  const renderer = new Renderer(graph, recordsField(stream), { takesArguments: true });

  return {
    log: 'notices',

    // Rendering nothing has the subgraph check the caller and the arguments.
    async admit({ selection, connection }) {
      await renderer.render(selection, connection.actor, []);
    },

    read: (after, first) => readNotices(db, stream, after, first),

    async prepare(notices) {
      const grants = await readGrants(db, distinct(notices.flatMap(({ incidentId }) => incidentId ?? [])));
      const renders = new Map<string, Promise<Map<string, Buffer>>>();

      return async ({ connection: { actor }, selection }: Reader) => {
        const principals = principalsOf(actor);
        const concerning = notices.filter(
          (notice) =>
            notice.principals.some((each) => principals.includes(each)) ||
            audienceAmong(grants.get(notice.incidentId ?? '') ?? {}, principals),
        );
        if (concerning.length === 0) return [];

        const key = JSON.stringify([selection.key, selection.args, principals]);
        const render =
          renders.get(key) ??
          renderer.render(
            selection,
            actor,
            concerning.map(({ id }) => id),
          );
        renders.set(key, render);
        const payloads = await render;
        return concerning.flatMap(({ id, cursor }) => {
          const payload = payloads.get(id);
          return payload ? [{ cursor: BigInt(cursor), payload }] : [];
        });
      };
    },
  };
}
