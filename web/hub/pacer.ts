interface Rest {
  /** Milliseconds. */
  readonly least: number;
  /** How many times as long as the work took. */
  readonly factor: number;
}

/** Work that took a second rests for four, so it never takes more than a fifth of a busy hub's time. */
const LONG_REST: Rest = { least: 1000, factor: 4 };

/** Does one piece of work at once when asked; and, however often it is asked meanwhile, once more after a rest. */
export class Pacer {
  private wanted = false;
  private running = false;

  constructor(
    private readonly work: () => Promise<unknown>,
    private readonly rest = LONG_REST,
  ) {}

  ask(): void {
    this.wanted = true;
    if (!this.running) void this.run();
  }

  private async run(): Promise<void> {
    this.running = true;
    try {
      for (let round = 0; this.wanted; round++) {
        this.wanted = false;
        const began = performance.now();
        await this.work();
        // The longer a burst goes on, the less each further look is worth.
        const rest = Math.max(this.rest.least * Math.min(5, round + 1), this.rest.factor * (performance.now() - began));
        await new Promise((resolve) => setTimeout(resolve, rest));
      }
    } finally {
      this.running = false;
    }
  }
}
