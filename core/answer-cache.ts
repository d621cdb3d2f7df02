import { LRUCache } from 'lru-cache';

/** Counted as characters of JSON, which is a few times less than the memory that they take. */
const CAPACITY = 16_000_000;

/** Answers that can never go stale, because the key names everything that they depend on. The least used are dropped. */
export class AnswerCache {
  private readonly answers = new LRUCache<string, object>({
    maxSize: CAPACITY,
    sizeCalculation: (answer) => JSON.stringify(answer).length,
  });

  /** The answer is shared among all who ask for it, so nobody may change it. */
  async getOrCompute<T extends object>(key: string, compute: () => Promise<T | null>): Promise<T | null> {
    const known = this.answers.get(key) as T | undefined;
    if (known) return known;
    const made = await compute();
    if (made) this.answers.set(key, made);
    return made;
  }
}
