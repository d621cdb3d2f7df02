import { parse } from 'graphql';
import { SECOND } from '../../core/clock';
import { codeOf } from '../../core/errors';
import { askAsService, type Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { selectionOf } from '../../core/values/value-type';
import { within } from '../../core/wake-ups/deadline';
import { compileIcs209 } from '../../forms/planning/ics209/compile';
import { draftOwed, type DraftOwed } from '../../forms/planning/ics209/facts';
import { react } from '../reactions/reactions';
import { readFacts, readStates } from './facts';

const SAVE_DRAFT = parse(`mutation SaveDraft($id: ID!, $snapshot: JSON!, $revision: Int!) {
  saveDraft(id: $id, snapshot: $snapshot, revision: $revision)
}`);
const DRAFT_OWED = parse(`query DraftOwed($id: ID!) { draftsOwed(id: $id) ${selectionOf(draftOwed)} }`);

const TRIES_FOR_A_STILL_MOMENT = 4;

/** Where a subgraph hangs, each try costs a whole timeout, and someone is waiting. */
const TIME_FOR_A_STILL_MOMENT = 3 * SECOND;

const TIME_TO_CATCH_UP = 3 * SECOND;

const STILL_CHANGING = {
  code: 'STILL_CHANGING',
  block: null,
  message: 'The incident kept changing while this draft was compiled, so its blocks may be moments apart.',
};

/** A draft is to describe one moment, so it is compiled again if the incident changed while its facts were read. */
export async function compileDraft(graph: Graph, platform: Platform, id: string): Promise<void> {
  const { clock } = platform;
  const [owed] = (await askAsService<{ draftsOwed: DraftOwed[] }>(graph, DRAFT_OWED, { id })).draftsOwed;
  if (!owed) return;
  const { incidentId } = owed;
  const revisionNow = async (): Promise<number> => (await readStates(graph, [incidentId]))(incidentId).revision;
  // So that the draft shows the effects of the very last change. A subgraph that is down is reported by its facts.
  await within(TIME_TO_CATCH_UP, react(graph, platform, incidentId)).catch(() => undefined);

  const started = Date.now();
  for (let attempt = 1; ; attempt++) {
    const lastAttempt = attempt === TRIES_FOR_A_STILL_MOMENT;
    const revision = await revisionNow();
    const compiled = compileIcs209((await readFacts(graph, [incidentId]))(incidentId), {
      asOf: clock().toISOString(),
      final: owed.final,
    });
    const moved = (await revisionNow()) !== revision;
    if (moved && !lastAttempt && Date.now() - started < TIME_FOR_A_STILL_MOMENT) continue;

    const snapshot = moved ? { ...compiled, warnings: [STILL_CHANGING, ...compiled.warnings] } : compiled;
    try {
      await askAsService(graph, SAVE_DRAFT, { id, snapshot, revision });
      return;
    } catch (error) {
      if (codeOf(error) !== 'CONFLICT' || lastAttempt) throw error;
    }
  }
}
