import { graphql, type ResultOf } from '../hub/graphql';
import { EVERYTHING } from '../hub/refresher';
import { HubError, request } from '../hub/request';

/** Null for anyone but command. */
export const JOURNAL_END = graphql(`
  fragment JournalEnd on Incident {
    history(newestFirst: true, first: 30) {
      nodes {
        revision
        type
      }
    }
  }
`);

const READ = graphql('query JournalChanges($id: ID!) { incident(id: $id) { ...JournalEnd } }', [JOURNAL_END]);

/** How far the screen has followed an incident's journal. Each entry is told of once, however it is learned of. */
export class JournalCursor {
  constructor(
    private readonly incidentId: string,
    private revision: number,
  ) {}

  isBehind(revision: number): boolean {
    return this.revision < revision;
  }

  /** Moves past these entries, and gives the types of those that are new. */
  advance(end: ResultOf<typeof JOURNAL_END> | null): string[] {
    if (!end?.history) return [EVERYTHING];
    const fresh = end.history.nodes.filter(({ revision }) => revision > this.revision);
    const missed = (fresh.at(-1)?.revision ?? 0) > this.revision + 1;
    // It may go back: a hub that was restored from a backup issues the same revisions again.
    this.revision = end.history.nodes[0]?.revision ?? 0;
    return missed ? [EVERYTHING] : fresh.map(({ type }) => type);
  }

  /** The same, asking the hub for them. */
  readonly read = async (): Promise<string[]> => {
    try {
      return this.advance((await request(READ, { id: this.incidentId })).incident);
    } catch (error) {
      if (error instanceof HubError) return [EVERYTHING];
      throw error;
    }
  };
}
