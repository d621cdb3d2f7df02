import { parse } from 'graphql';
import { askAsService, type Graph } from '../../core/graph/federation';

const PRUNE = parse('mutation PruneAlerts { pruneAlerts }');

export async function pruneAlerts(graph: Graph): Promise<void> {
  await askAsService(graph, PRUNE);
}
