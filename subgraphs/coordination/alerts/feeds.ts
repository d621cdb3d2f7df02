/** Whose turn it is to poll each feed, and how the last turn went. */
import { randomUUID } from 'node:crypto';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { requireMember, requireService } from '../../../core/auth/actor';
import { MINUTE, SECOND, shifted } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { instant, text } from '../../../core/values/primitives';
import { optional, shape, type ValueOf } from '../../../core/values/value-type';
import { feedKey, feedName, type AlertFeedTurn, type FeedMemory } from '../../../formats/alerts/protocol';

/** Longer than a turn can take. If its worker dies, another takes the feed up after this. */
const LEASE = 2 * MINUTE;

@Entity({ schema: 'coordination', name: 'alert_feed' })
export class PolledFeed {
  @PrimaryColumn('text')
  key!: string;

  /** Set while a worker is polling it. */
  @Column('uuid', { nullable: true })
  turn!: string | null;

  @Column('timestamptz')
  dueAt!: Date;

  @Column('jsonb')
  memory!: FeedMemory;

  @Column('timestamptz', { nullable: true })
  checkedAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  succeededAt!: Date | null;

  @Column('text', { nullable: true })
  problem!: string | null;
}

export const alertFeed = shape('AlertFeed', 'A feed that the hub polls for alerts.', {
  url: [text, 'Its address, without any query.'],
  checkedAt: [optional(instant), 'When it was last tried.'],
  succeededAt: [optional(instant), 'When it was last read in full. If that is long ago, alerts may be missing.'],
  problem: [optional(text), 'What went wrong the last time, if anything did.'],
});
export type AlertFeed = ValueOf<typeof alertFeed>;

export async function listFeeds({ db, actor, platform }: Context): Promise<AlertFeed[]> {
  requireMember(actor);
  const polled = await db.find(PolledFeed, {
    select: { key: true, checkedAt: true, succeededAt: true, problem: true },
  });
  return platform.settings.MACS_ALERT_FEEDS.map((url) => {
    const { checkedAt, succeededAt, problem } = polled.find(({ key }) => key === feedKey(url)) ?? {};
    return {
      url: feedName(url),
      checkedAt: checkedAt?.toISOString(),
      succeededAt: succeededAt?.toISOString(),
      problem,
    };
  });
}

/** The turn, if the feed is due and no other worker has it. One statement decides, so replicas never double up. */
export async function takeTurn({ db, actor, platform }: Context, key: string): Promise<AlertFeedTurn | null> {
  requireService(actor);
  const now = platform.clock();
  const [turn] = await db.query<AlertFeedTurn[]>(
    `INSERT INTO coordination.alert_feed AS feed (key, turn, due_at, memory) VALUES ($1, $2, $3, '{"done": []}')
     ON CONFLICT (key) DO UPDATE SET turn = $2, due_at = $3 WHERE feed.due_at <= $4 RETURNING turn, memory, problem`,
    [key, randomUUID(), shifted(now, LEASE), now],
  );
  return turn ?? null;
}

/** False where the lease had run out, and another worker has taken over. */
export async function endTurn({ db, actor, platform }: Context, ended: AlertFeedTurn): Promise<boolean> {
  requireService(actor);
  const { turn, memory, problem = null } = ended;
  const now = platform.clock();
  const dueAt = shifted(now, platform.settings.MACS_ALERT_POLL_SECONDS * SECOND);
  const changes = { turn: null, dueAt, memory, problem, checkedAt: now, ...(problem === null && { succeededAt: now }) };
  return (await db.update(PolledFeed, { turn }, changes)).affected === 1;
}
