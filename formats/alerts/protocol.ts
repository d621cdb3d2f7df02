/** What the workers and Coordination tell each other about alerts. */
import { z } from 'zod';
import { sha256 } from '../../core/digest';
import { count, json, line, text } from '../../core/values/primitives';
import { innerShape, optional, type ValueOf } from '../../core/values/value-type';

/** A feed's address may hold a key, so only its digest is stored or passed around. */
export const feedKey = (url: string): string => sha256(url);

/** The address without its query, for logs and for people. */
export function feedName(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

export const alertOutcome = innerShape('AlertOutcome', 'What filing some alerts did.', {
  added: [count, 'How many were new.'],
  revised: [count, 'How many said more of an earthquake that the hub had.'],
});
export type AlertOutcome = ValueOf<typeof alertOutcome>;

const feedMemory = z.object({
  /** The feed's own validators, kept only once all that it listed has been dealt with. */
  etag: z.string().nullish(),
  lastModified: z.string().nullish(),
  /** The versions of the entries of an index that need not be fetched again. */
  done: z.array(z.string()),
  /** Those that have been tried in vain. */
  failed: z.array(z.string()).optional(),
});
export type FeedMemory = z.infer<typeof feedMemory>;

export const alertFeedTurn = innerShape('AlertFeedTurn', 'One worker’s turn to poll a feed.', {
  turn: [line, 'Its id.'],
  memory: [json(feedMemory), 'What one turn leaves to the next.'],
  problem: [optional(text), 'What went wrong.'],
});
export type AlertFeedTurn = ValueOf<typeof alertFeedTurn>;
