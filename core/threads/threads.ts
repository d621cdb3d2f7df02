import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { BUILT } from '../built';
import { MINUTE, SECOND } from '../clock';
import { Refusal } from '../errors';

/** A thread runs only built code. */
const PROGRAM = path.join(BUILT, 'core/threads/program.js');

/** A thread holds some tens of megabytes, which a quiet hub should get back. */
const IDLE_TIME = 5 * MINUTE;
const MOST_HEAP_MEGABYTES = 1024;

/** A call of a function that a module of this package exports. Its argument and its result are plain data. */
export interface Task {
  readonly module: string;
  readonly name: string;
  readonly argument: unknown;
}

export interface ThreadLimits {
  readonly threads: number;
  /** How many tasks may wait for a thread. */
  readonly waiting: number;
  /** How long one task may run. */
  readonly seconds: number;
}

/** A few threads for work that would stall the main one, such as printing. None starts until it is needed. */
export class Threads {
  private readonly idle = new Map<Worker, NodeJS.Timeout>();
  private readonly busy = new Set<Worker>();
  private readonly waiting: (() => void)[] = [];
  private turns = 0;
  private closed = false;

  constructor(private readonly limits: ThreadLimits) {}

  async run<T>(task: Task): Promise<T> {
    await this.turn();
    try {
      if (this.closed) throw stopping();
      return await this.runOn(this.take(), task);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.turns -= 1;
    }
  }

  /** Ends every thread. What is running or waiting is refused. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.idle.keys(), ...this.busy].map((thread) => this.end(thread)));
  }

  private async turn(): Promise<void> {
    if (this.turns < this.limits.threads) this.turns += 1;
    else if (this.waiting.length < this.limits.waiting) await new Promise<void>((go) => this.waiting.push(go));
    else throw new Refusal('UNAVAILABLE', 'The hub has too much to print just now. Try again in a minute.');
  }

  private take(): Worker {
    const [thread = new Worker(PROGRAM, { resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MEGABYTES } })] =
      this.idle.keys();
    clearTimeout(this.idle.get(thread));
    this.idle.delete(thread);
    this.busy.add(thread);
    return thread;
  }

  private async runOn<T>(thread: Worker, task: Task): Promise<T> {
    const abandon = new AbortController();
    const onExit = (): void => abandon.abort(stopping());
    const timer = setTimeout(() => abandon.abort(tooLarge()), this.limits.seconds * SECOND);
    thread.once('exit', onExit);
    try {
      thread.postMessage(task);
      const [result] = (await once(thread, 'message', { signal: abandon.signal })) as [T];
      this.busy.delete(thread);
      this.idle.set(thread, setTimeout(() => void this.end(thread), IDLE_TIME).unref());
      return result;
    } catch (error) {
      const reason: unknown = abandon.signal.reason ?? error;
      await this.end(thread);
      throw (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLarge() : reason;
    } finally {
      clearTimeout(timer);
      thread.off('exit', onExit);
    }
  }

  private async end(thread: Worker): Promise<void> {
    clearTimeout(this.idle.get(thread));
    this.idle.delete(thread);
    this.busy.delete(thread);
    // Nobody waits on it any more, and an `error` that nobody hears would end the process.
    await thread.on('error', () => undefined).terminate();
  }
}

const stopping = (): Refusal => new Refusal('UNAVAILABLE', 'The hub is stopping. Try again in a moment.');

const tooLarge = (): Refusal =>
  new Refusal(
    'LIMIT_EXCEEDED',
    'That is too much to print at once. Ask for a part of it, or have MACS_PRINT_SECONDS raised.',
  );
