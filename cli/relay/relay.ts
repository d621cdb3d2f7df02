import { setTimeout as delay } from 'node:timers/promises';
import { SECOND } from '../../core/clock';
import { distinct } from '../../core/collections';
import { codeOf, messageOf, OperatorError, TooManyRequests } from '../../core/errors';
import type { HubAddress } from '../client/client';
import { numberOf, relayIncident, type Outcome, type Route } from './incident';
import { isPassing, linkTo, type Link } from './link';

const LONGEST_RETRY = 10 * SECOND;

/** An incident that has failed this often in a row, while both hubs answered, is reported as refused. */
const TRIES = 3;

const WHO = 'query Who { hub { id } viewer { id } }';
const PLACE = 'query Place($source: String!) { cursor: relayCursor(source: $source) }';
const FEED = 'query Feed($after: String) { page: relayFeed(after: $after) { incidentIds cursor hasNextPage } }';
const SAVE = 'mutation Save($source: String!, $cursor: String!) { saveRelayCursor(source: $source, cursor: $cursor) }';

/** The cursor before everything. */
const BEGINNING = '0.0';

interface Page {
  readonly incidentIds: readonly string[];
  readonly cursor: string;
  readonly hasNextPage: boolean;
}

export interface RelayOptions {
  readonly from: HubAddress;
  readonly to: HubAddress;
  readonly agency?: string;
  /** Milliseconds between looks at a source that has nothing new. Without it, the relay ends once it has caught up. */
  readonly interval?: number;
  readonly signal: AbortSignal;
}

export type RelayEvent = Outcome | { readonly kind: 'up' } | { readonly kind: 'down'; readonly reason: string };

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return delay(milliseconds, undefined, { signal }).catch(() => undefined);
}

/** A relay has two tokens, so a refusal must say which. */
async function whoAt(link: Link, { url }: HubAddress): Promise<{ hubId: string; memberId?: string }> {
  const { hub, viewer } = await link<{ hub: { id: string }; viewer: { id: string } | null }>(WHO).catch(
    (error: unknown) => {
      throw codeOf(error) === 'UNAUTHENTICATED' ? new OperatorError(`${url}: ${messageOf(error)}`) : error;
    },
  );
  return { hubId: hub.id, memberId: viewer?.id };
}

/** A source whose disk has been rolled back does not know the cursor. Starting over is safe, and skips nothing. */
async function pageAfter(source: Link, after: string): Promise<Page> {
  try {
    return (await source<{ page: Page }>(FEED, { after })).page;
  } catch (error) {
    if (codeOf(error) !== 'BAD_USER_INPUT' || after === BEGINNING) throw error;
    return pageAfter(source, BEGINNING);
  }
}

/** One incident's turn. `failing` counts the failures that are its own, which must not hold up the other incidents. */
async function* turnOf(route: Route, id: string, failing: Map<string, number>): AsyncGenerator<Outcome> {
  try {
    yield* relayIncident(route, id);
    failing.delete(id);
  } catch (error) {
    if (error instanceof TooManyRequests) throw error;
    // These fail in their turn if it is a link or a token that is at fault.
    await Promise.all([route.source(WHO), route.target(WHO)]);
    const failures = (failing.get(id) ?? 0) + 1;
    failing.set(id, failures);
    if (failures === TRIES) yield { kind: 'refused', incident: await numberOf(route, id), reason: messageOf(error) };
  }
}

/** Relays from the place that the target has kept, for as long as both links hold. */
async function* whileLinked(route: Route, { from, to, interval, signal }: RelayOptions): AsyncGenerator<RelayEvent> {
  const [reader, filer] = [await whoAt(route.source, from), await whoAt(route.target, to)];
  if (reader.hubId === filer.hubId) {
    throw new OperatorError(`${from.url} and ${to.url} are the same hub, or one was restored from the other’s backup.`);
  }
  // Another member may see other incidents, and so starts from the beginning.
  const source = `${reader.hubId} ${reader.memberId ?? ''}`;
  let after = (await route.target<{ cursor: string | null }>(PLACE, { source })).cursor ?? BEGINNING;
  // Saving it again shows at once, and not at the first report, whether this token may file.
  await route.target(SAVE, { source, cursor: after });
  yield { kind: 'up' };

  // The saved place stays before anything that was refused or is failing, so that the next start tries it again.
  let [refused, saved] = [false, after];
  const failing = new Map<string, number>();
  while (!signal.aborted) {
    const page = await pageAfter(route.source, after);
    for (const id of distinct([...page.incidentIds, ...(page.hasNextPage ? [] : failing.keys())])) {
      for await (const outcome of turnOf(route, id, failing)) {
        refused ||= outcome.kind === 'refused';
        yield outcome;
      }
    }
    after = page.cursor;
    if (after !== saved && !refused && failing.size === 0) {
      await route.target(SAVE, { source, cursor: after });
      saved = after;
    }
    if (page.hasNextPage) continue;
    if (interval === undefined && [...failing.values()].every((failures) => failures >= TRIES)) return;
    await pause(interval ?? SECOND, signal);
  }
}

/** Follows one hub's reports and files them in another, across any number of dead links, until the signal aborts. */
export async function* relayReports(options: RelayOptions): AsyncGenerator<RelayEvent> {
  const { from, to, agency, signal } = options;
  const route = { source: linkTo(from, signal), target: linkTo(to, signal), agency };
  const stopped = (): boolean => signal.aborted;
  for (let failures = 0, down = false; !stopped(); failures++) {
    try {
      for await (const event of whileLinked(route, options)) {
        // Connecting is not progress: a failure that comes back each time must still back off.
        if (event.kind === 'up') down = false;
        else failures = 0;
        yield event;
      }
      return;
    } catch (error) {
      if (stopped()) return;
      // Connecting again says whose token it was.
      const signedOut = codeOf(error) === 'UNAUTHENTICATED';
      if (!signedOut && !isPassing(error)) throw error;
      if (!signedOut && !down) yield { kind: 'down', reason: messageOf(error) };
      down = true;
    }
    await pause(Math.min(LONGEST_RETRY, 250 * 2 ** failures) * (0.5 + Math.random() / 2), signal);
  }
}
