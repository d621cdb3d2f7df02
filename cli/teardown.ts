/** What has been started, to be stopped in the reverse order. */
export class Teardown {
  private readonly steps: (() => Promise<unknown>)[] = [];

  add(step: () => Promise<unknown>): void {
    this.steps.push(step);
  }

  /** Runs every step, even after one has failed. Running it again does nothing. */
  async run(): Promise<void> {
    const step = this.steps.pop();
    if (step) await step().finally(() => this.run());
  }
}

/** Does some work, and then stops all that it started, however it ends. */
export async function withTeardown<T>(work: (teardown: Teardown) => Promise<T>): Promise<T> {
  const teardown = new Teardown();
  return work(teardown).finally(() => teardown.run());
}

/** Starts several things. If one fails, those before it are stopped again. */
export async function startAll<T extends object>(
  start: (teardown: Teardown) => Promise<T>,
): Promise<T & { stop(): Promise<void> }> {
  const teardown = new Teardown();
  try {
    return { ...(await start(teardown)), stop: () => teardown.run() };
  } catch (error) {
    await teardown.run();
    throw error;
  }
}
