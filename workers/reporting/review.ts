import { parse } from 'graphql';
import { askAsService, type Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';

const REVIEW = parse('mutation ReviewDeadlines($id: ID!) { reviewDeadlines(incidentId: $id) }');

export async function reviewDeadlines(graph: Graph, _: Platform, id: string): Promise<void> {
  await askAsService(graph, REVIEW, { id });
}
