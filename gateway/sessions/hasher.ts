import { randomBytes, scrypt } from 'node:crypto';
import { TooManyRequests } from '../../core/errors';

/** log2 N, r and p. Of the costs that OWASP gives as equal, this one takes 32 MiB, which a small gateway can spare. */
const COST = [15, 8, 3] as const;

/** Node has four threads for this, and files and name look-ups need the rest. */
const AT_ONCE = 2;
const MOST_WAITING = 50;

/** The present cost, with a new salt. */
export function newRecipe(): string {
  return ['scrypt', ...COST, randomBytes(16).toString('base64url')].join('$');
}

function derive(password: string, recipe: string): Promise<string> {
  const [, log2N, r, p, salt = ''] = recipe.split('$');
  const cost = { N: 2 ** Number(log2N), r: Number(r), p: Number(p) };
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they spell an accented letter.
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 256 * cost.N * cost.r }, (error, key) =>
      error ? reject(error) : resolve(`${recipe}$${key.toString('base64url')}`),
    );
  });
}

/** Hashes passwords a few at a time, so that a flood of attempts cannot starve the rest of the gateway. */
export class Hasher {
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly work = derive) {}

  async hash(password: string, recipe: string): Promise<string> {
    if (this.waiting.length >= MOST_WAITING) {
      throw new TooManyRequests('Too many people are signing in at once. Try again in 10 s.', 10);
    }
    if (this.running < AT_ONCE) this.running++;
    else await new Promise<void>((turn) => this.waiting.push(turn));
    try {
      return await this.work(password, recipe);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }
}
