import { parse } from 'graphql';
import { distinct } from '../../core/collections';
import { askAsService, type Graph } from '../../core/graph/federation';
import { offsetsBehind } from '../../core/journal/offsets';
import type { Platform } from '../../core/platform';
import { SUBGRAPH_NAMES } from '../../core/roles';
import { reactionField } from '../../domain/changes/reactions';

const CATCH_UPS = SUBGRAPH_NAMES.map(
  (name) => [name, parse(`mutation CatchUp($id: ID!) { ${reactionField(name)}(incidentId: $id) }`)] as const,
);

export async function reactionsOwed(_: Graph, { db }: Platform): Promise<string[]> {
  return distinct((await offsetsBehind(db.manager)).map(({ incidentId }) => incidentId));
}

/** Has each subgraph that is behind on this incident catch up. One that is down holds up no other. */
export async function react(graph: Graph, { db }: Platform, id: string): Promise<void> {
  const behind = (await offsetsBehind(db.manager, id)).map(({ subgraph }) => subgraph);
  const calls = CATCH_UPS.filter(([name]) => behind.includes(name)).map(([, document]) =>
    askAsService(graph, document, { id }),
  );
  await Promise.allSettled(calls);
  await Promise.all(calls);
}
