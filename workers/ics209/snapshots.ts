import DataLoader from 'dataloader';
import { parse } from 'graphql';
import type { Clock } from '../../core/clock';
import { distinct } from '../../core/collections';
import { askAsService, type Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { compileIcs209 } from '../../forms/planning/ics209/compile';
import { readFacts, readStates } from './facts';

const SAVE = parse('mutation SaveSnapshots($compiled: JSON!) { saveSnapshots(compiled: $compiled) }');

export const SNAPSHOTS_AT_ONCE = 32;

/** How many milliseconds a job waits for others that fell due with it. */
const WAIT_FOR_COMPANY = 40;

interface Wanted {
  readonly graph: Graph;
  readonly id: string;
}

/** The revisions are read first: whatever changes after that is owed another snapshot. */
async function compileSnapshots(graph: Graph, clock: Clock, ids: readonly string[]): Promise<void> {
  const stateOf = await readStates(graph, ids);
  const open = ids.filter((id) => stateOf(id).closedAt === null);
  if (open.length === 0) return;
  const factsOf = await readFacts(graph, open);
  const compiled = open.map((incidentId) => ({
    incidentId,
    revision: stateOf(incidentId).revision,
    snapshot: compileIcs209(factsOf(incidentId), { asOf: clock().toISOString(), final: false }),
  }));
  await askAsService(graph, SAVE, { compiled });
}

/** Gives the job that compiles a live snapshot. Jobs that fall due together share their reads and their transaction. */
export function snapshotCompiler({ clock, settings }: Platform): (graph: Graph, id: string) => Promise<void> {
  async function compileTogether(wanted: readonly Wanted[]): Promise<boolean[]> {
    const [first] = wanted;
    if (first) await compileSnapshots(first.graph, clock, distinct(wanted.map(({ id }) => id)));
    return wanted.map(() => true);
  }
  const together = new DataLoader(compileTogether, {
    cache: false,
    maxBatchSize: Math.min(SNAPSHOTS_AT_ONCE, settings.MACS_MAX_PAGE_SIZE),
    batchScheduleFn: (dispatch) => setTimeout(dispatch, WAIT_FOR_COMPANY),
  });
  return async (graph, id) => {
    // Alone on a second try, so that one incident that cannot be compiled keeps no other back.
    await together.load({ graph, id }).catch(() => compileSnapshots(graph, clock, [id]));
  };
}
