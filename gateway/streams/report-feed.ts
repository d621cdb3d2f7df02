import { parse } from 'graphql';
import type { EntityManager } from 'typeorm';
import { principalsOf, type Actor } from '../../core/access/actor';
import { audienceAmong, type Audience, type Grants } from '../../core/access/audience';
import { readGrants } from '../../core/access/directory';
import { applyFilters } from '../../core/access/incident-filter';
import { distinct, groupBy, groupsOf } from '../../core/collections';
import { askAsService, type Graph } from '../../core/graph/federation';
import { selectionOf } from '../../core/values/value-type';
import { reportLogEntry, type ReportLogEntry } from '../../forms/planning/ics209/log';
import type { Feed, Message, Reader } from './feed';
import { Renderer } from './renderer';

const LOG = parse(`query Log($state: Ics209State!, $after: String!, $first: Int!) {
  entries: ics209Log(state: $state, after: $after, first: $first) ${selectionOf(reportLogEntry)}
}`);

/** Readers who get the same bytes for a report: it is executed and serialized once for them all. */
interface Group {
  readonly reader: Reader;
  readonly audience: Audience;
  readonly entries: Set<ReportLogEntry>;
  payloads?: Promise<Map<string, string>>;
}

/** A reader's part in a page: each entry that it gets, and the group that it gets it with. */
type Share = readonly (readonly [ReportLogEntry, Group])[];

/** For each reader, the incidents that pass its filter. */
async function filtered(
  db: EntityManager,
  readers: readonly Reader[],
  incidentIds: string[],
): Promise<Map<Reader, Set<string> | undefined>> {
  const alike = groupsOf(readers, ({ filter }) => filter);
  const passing = await applyFilters(
    db,
    alike.map(([{ filter }]) => filter),
    incidentIds,
  );
  return new Map(alike.flatMap((same, index) => same.map((reader) => [reader, passing[index]])));
}

/** Finds the entries that any of some principals have access to, in order. Most readers have few on a page. */
function byPrincipal(
  entries: readonly ReportLogEntry[],
  grants: ReadonlyMap<string, Grants>,
): (principals: readonly string[]) => ReportLogEntry[] {
  const granted = entries.flatMap((entry, place) =>
    Object.keys(grants.get(entry.incidentId) ?? {}).map((principal) => ({ principal, entry, place })),
  );
  const index = groupBy(granted, ({ principal }) => principal);
  return (principals) => {
    const found = principals.flatMap((principal) => index.get(principal) ?? []);
    return distinct(found.sort((one, other) => one.place - other.place).map(({ entry }) => entry));
  };
}

function groupKey({ selection, connection: { actor } }: Reader, audience: Audience): string {
  if (selection.byAudience) return selection.key + audience;
  return selection.key + (actor.kind === 'member' ? actor.memberId : actor.kind);
}

function actorFor({ reader, audience, entries }: Group): Actor {
  if (!reader.selection.byAudience) return reader.connection.actor;
  return { kind: 'standIn', audience, incidentIds: distinct([...entries].map(({ incidentId }) => incidentId)) };
}

/** Approved reports, or live snapshots. Access is read after the entries, so it is never older than what it lets out. */
export function reportFeed(db: EntityManager, graph: Graph, state: 'APPROVED' | 'LIVE'): Feed<ReportLogEntry> {
  const renderer = new Renderer(graph, 'ics209sById');

  async function messagesOf(share: Share): Promise<Message[]> {
    const messages: Message[] = [];
    for (const [{ id, cursor, approvedAt }, group] of share) {
      group.payloads ??= renderer.render(
        group.reader.selection,
        actorFor(group),
        [...group.entries].map((entry) => entry.id),
      );
      const payload = (await group.payloads).get(id);
      if (payload) messages.push({ cursor: BigInt(cursor), payload, approvedAt });
    }
    return messages;
  }

  return {
    log: state === 'APPROVED' ? 'reports' : 'snapshots',

    read: async (after, first) =>
      (await askAsService<{ entries: ReportLogEntry[] }>(graph, LOG, { state, after, first })).entries,

    async prepare(entries, readers) {
      const incidentIds = distinct(entries.map(({ incidentId }) => incidentId));
      const [grants, wanted] = await Promise.all([readGrants(db, incidentIds), filtered(db, readers, incidentIds)]);
      const entriesFor = byPrincipal(entries, grants);
      const groups = new Map<string, Group>();

      const shareOf = (reader: Reader): Share => {
        const principals = principalsOf(reader.connection.actor);
        return entriesFor(principals).flatMap((entry) => {
          if (BigInt(entry.cursor) <= reader.cursor || !wanted.get(reader)?.has(entry.incidentId)) return [];
          const audience = audienceAmong(grants.get(entry.incidentId) ?? {}, principals);
          if (!audience) return [];
          const key = groupKey(reader, audience);
          const group = groups.get(key) ?? { reader, audience, entries: new Set() };
          groups.set(key, group);
          group.entries.add(entry);
          return [[entry, group] as const];
        });
      };
      const shares = new Map(readers.map((reader) => [reader, shareOf(reader)]));
      return (reader) => messagesOf(shares.get(reader) ?? []);
    },
  };
}
