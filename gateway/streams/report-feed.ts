import { parse } from 'graphql';
import type { EntityManager } from 'typeorm';
import { principalsOf, type Actor } from '../../core/auth/actor';
import { audienceAmong, type Audience, type Grants } from '../../core/auth/audience';
import { distinct, groupBy } from '../../core/collections';
import { askAsService, type Graph } from '../../core/graph/federation';
import { lazy } from '../../core/lazy';
import { selectionOf } from '../../core/values/value-type';
import { applyFilters, type IncidentFilter } from '../../domain/access/incident-filter';
import { readGrants } from '../../domain/contracts/coordination/directory';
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
  payloads?: Promise<Map<string, Buffer>>;
}

/** A reader's part in a page: each entry that it gets, and the group that it gets it with. */
type Share = readonly (readonly [ReportLogEntry, Group])[];

/** For each filter, the incidents that pass it. */
async function filtered(
  db: EntityManager,
  filters: readonly string[],
  incidentIds: string[],
): Promise<Map<string, Set<string> | undefined>> {
  const passing = await applyFilters(
    db,
    filters.map((each) => JSON.parse(each) as IncidentFilter),
    incidentIds,
  );
  return new Map(filters.map((each, index) => [each, passing[index]]));
}

/** The places on the page of the entries that each principal has access to. Most readers have few. */
function byPrincipal(
  entries: readonly ReportLogEntry[],
  grants: ReadonlyMap<string, Grants>,
): Map<string, { place: number }[]> {
  const granted = entries.flatMap(({ incidentId }, place) =>
    Object.keys(grants.get(incidentId) ?? {}).map((principal) => ({ principal, place })),
  );
  return groupBy(granted, ({ principal }) => principal);
}

/** What a reader's bytes depend on, besides their audience. */
function likenessOf({ selection, connection: { actor } }: Reader): string {
  if (selection.byAudience) return selection.key;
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
      const filters = distinct(readers.map(({ filter }) => filter));
      const [grants, wanted] = await Promise.all([readGrants(db, incidentIds), filtered(db, filters, incidentIds)]);
      const granted = byPrincipal(entries, grants);
      const groups = new Map<string, Group>();

      const shareOf = (reader: Reader, principals: readonly string[]): Share => {
        const places = distinct(principals.flatMap((each) => granted.get(each) ?? []).map(({ place }) => place));
        return places
          .sort((one, other) => one - other)
          .flatMap((place) => {
            const entry = entries[place];
            if (!entry || BigInt(entry.cursor) <= reader.cursor || !wanted.get(reader.filter)?.has(entry.incidentId))
              return [];
            const audience = audienceAmong(grants.get(entry.incidentId) ?? {}, principals);
            if (!audience) return [];
            const key = likenessOf(reader) + audience;
            const group = groups.get(key) ?? { reader, audience, entries: new Set() };
            groups.set(key, group);
            group.entries.add(entry);
            return [[entry, group] as const];
          });
      };

      // Colleagues who subscribe alike are owed the same, which is then worked out once.
      const owed = new Map<string, () => Promise<Message[]>>();
      const owedTo = (reader: Reader): (() => Promise<Message[]>) => {
        const principals = principalsOf(reader.connection.actor).filter((each) => granted.has(each));
        const key = `${likenessOf(reader)} ${principals.join()} ${String(reader.cursor)} ${reader.filter}`;
        const known = owed.get(key);
        if (known) return known;
        const share = shareOf(reader, principals);
        const messages = lazy(() => messagesOf(share));
        owed.set(key, messages);
        return messages;
      };
      const messagesFor = new Map(readers.map((reader) => [reader, owedTo(reader)]));
      return (reader) => messagesFor.get(reader)?.() ?? Promise.resolve([]);
    },
  };
}
