import { parse, type DocumentNode } from 'graphql';
import { SERVICE } from '../../core/auth/actor';
import { byId } from '../../core/collections';
import type { Graph } from '../../core/graph/federation';
import { selectionOf } from '../../core/values/value-type';
import {
  coordinationFacts,
  financeFacts,
  operationsFacts,
  planningFacts,
  requestFacts,
  ROSTER_LINE,
  type Facts,
} from '../../forms/planning/ics209/facts';

const ofEach = (name: string, selection: string): DocumentNode =>
  parse(`query ${name}($ids: [ID!]!, $first: Int!) {
    incidents(filter: { ids: $ids }, first: $first) { nodes { id ${selection} } }
  }`);

const FACTS = ofEach(
  'Ics209Facts',
  `coordination: coordinationFacts ${selectionOf(coordinationFacts)}
   planning: planningFacts ${selectionOf(planningFacts)}
   logistics: logisticsFacts { agency { code name } ${Object.keys(ROSTER_LINE).join(' ')} }
   peopleReleased
   requests: requestFacts ${selectionOf(requestFacts)}
   operations: operationsFacts ${selectionOf(operationsFacts)}
   finance: financeFacts ${selectionOf(financeFacts)}`,
);

const STATES = ofEach('Revisions', 'revision closedAt');

export interface IncidentState {
  readonly revision: number;
  readonly closedAt: string | null;
}

/** Gives what was read of one of the incidents, or throws why it could not be. */
export type Reading<T> = (id: string) => T;

async function read<T>(
  graph: Graph,
  document: DocumentNode,
  ids: readonly string[],
  isEnough: (found: Partial<T>) => boolean,
): Promise<Reading<T>> {
  const { data, errors } = await graph.execute({ document, variables: { ids, first: ids.length } }, { actor: SERVICE });
  const found = byId((data?.incidents as { nodes: (Partial<T> & { id: string })[] } | undefined)?.nodes ?? []);
  return (id) => {
    const each = found.get(id);
    if (!each || !isEnough(each)) throw errors?.[0] ?? new Error(`There is no incident ${id}.`);
    return each as T;
  };
}

/** For up to a page of incidents. */
export function readStates(graph: Graph, ids: readonly string[]): Promise<Reading<IncidentState>> {
  return read<IncidentState>(graph, STATES, ids, ({ revision }) => revision != null);
}

/** One query across all five subgraphs. A report can go out without three of them, but not without the other two. */
export function readFacts(graph: Graph, ids: readonly string[]): Promise<Reading<Facts>> {
  return read<Facts>(graph, FACTS, ids, ({ coordination, planning }) => Boolean(coordination && planning));
}
