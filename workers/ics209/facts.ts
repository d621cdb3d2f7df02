import { parse } from 'graphql';
import { SERVICE } from '../../core/access/actor';
import { askAsService, type Graph } from '../../core/graph/federation';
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

const FACTS = parse(`query Ics209Facts($id: ID!) {
  incident(id: $id) {
    coordination: coordinationFacts ${selectionOf(coordinationFacts)}
    planning: planningFacts ${selectionOf(planningFacts)}
    logistics: logisticsFacts { agency { code name } ${Object.keys(ROSTER_LINE).join(' ')} }
    requests: requestFacts ${selectionOf(requestFacts)}
    operations: operationsFacts ${selectionOf(operationsFacts)}
    finance: financeFacts ${selectionOf(financeFacts)}
  }
}`);

const STATE = parse('query Revision($id: ID!) { incident(id: $id) { revision closedAt } }');

export interface IncidentState {
  readonly revision: number;
  readonly closedAt: string | null;
}

export async function readState(graph: Graph, id: string): Promise<IncidentState> {
  return (await askAsService<{ incident: IncidentState }>(graph, STATE, { id })).incident;
}

/** One query across all five subgraphs. A report can go out without three of them, but not without the other two. */
export async function readFacts(graph: Graph, id: string): Promise<Facts> {
  const { data, errors } = await graph.execute({ document: FACTS, variables: { id } }, { actor: SERVICE });
  const facts = data?.incident as Partial<Facts> | null | undefined;
  if (!facts?.coordination || !facts.planning) throw errors?.[0] ?? new Error(`There is no incident ${id}.`);
  return facts as Facts;
}
