import { LRUCache } from 'lru-cache';
import type { EntityManager } from 'typeorm';
import { principalsOf, type Actor } from '../../core/auth/actor';
import { canonicalJson } from '../../core/digest';
import { viewVersion } from '../../domain/access/view-version';
import type { CachedResponse } from '../conditional';

const MOST_BYTES = 32 * 1024 * 1024;
const MOST_FEEDS = 2000;

/**
 * Maps poll, and a feed of thousands of incidents takes seconds to build. So each caller's is kept until anything that
 * it could show has changed. Nothing is shared between members, and the database is asked at every request.
 */
export class FeedCache {
  private readonly kept = new LRUCache<string, { stamp: string; feed: CachedResponse }>({
    max: MOST_FEEDS,
    maxSize: MOST_BYTES,
    sizeCalculation: ({ feed }) => feed.gzipped.length,
  });

  private readonly building = new Map<string, Promise<CachedResponse>>();

  constructor(private readonly db: EntityManager) {}

  async current(actor: Actor, order: object, build: () => Promise<CachedResponse>): Promise<CachedResponse> {
    const key = canonicalJson([principalsOf(actor), order]);
    // Read before the feed is: a change in between makes the stamp stale, and never the feed.
    const stamp = await viewVersion(this.db, actor);
    const kept = this.kept.get(key);
    if (kept?.stamp === stamp) return kept.feed;

    const building = this.building.get(key + stamp) ?? build().finally(() => this.building.delete(key + stamp));
    this.building.set(key + stamp, building);
    const feed = await building;
    // Access can come and go without a revision, through a jurisdiction. Such a feed must not be kept under the old stamp.
    if ((await viewVersion(this.db, actor)) === stamp) this.kept.set(key, { stamp, feed });
    return feed;
  }
}
