import { spawn, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import { bin } from '../../../package.json';
import { CHECKOUT } from '../../deployment/compose';
import { ADMIN_TOKEN } from '../../support/front-door';
import { eventually } from '../../support/wait';
import { LOOPBACK } from './ports';
import { tether } from './tether';

/** Generous, since a whole cluster may be starting on two cores. */
export const START_DEADLINE = 120_000;

/** A real process, which can be ended and started again. It sees no variable but those that it is given. */
export class Program {
  /** All that it has written, in all its lives. */
  output = '';
  /** The exit code, or the signal that ended it. */
  exited: Promise<number | string> = Promise.resolve('never started');
  private child?: ChildProcess;

  constructor(
    readonly command: readonly string[],
    readonly environment: Record<string, string> = {},
  ) {}

  get running(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  /** Does nothing if it is running. */
  start(overrides: Record<string, string> = {}): this {
    if (this.running) return this;
    const [file, ...args] = this.command;
    const env = { PATH: process.env.PATH, ...this.environment, ...overrides };
    const child = (this.child = spawn(file!, args, { env, stdio: ['ignore', 'pipe', 'pipe'] }));
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (this.output += text));
    }
    child.on('error', (error) => (this.output += `${error.message}. Is ${file} installed?\n`));
    this.exited = new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal!)));
    if (child.pid) tether(child.pid, this.exited);
    return this;
  }

  signal(signal: NodeJS.Signals): void {
    this.child?.kill(signal);
  }

  kill(): Promise<number | string> {
    this.signal('SIGKILL');
    return this.exited;
  }

  stop(): Promise<number | string> {
    this.signal('SIGTERM');
    return this.exited;
  }

  /** Waits for `check` to pass. If the program ends first, or time runs out, the failure shows what it wrote. */
  async until(check: () => unknown): Promise<void> {
    const failure = await eventually(async () => void (this.running && (await check())), START_DEADLINE).catch(String);
    if (failure || !this.running) {
      throw new Error(`${this.command.join(' ')}\n${failure ?? 'It has ended.'}\n${this.output.slice(-4000)}`);
    }
  }
}

export const macs = (...args: string[]) => [process.execPath, path.join(CHECKOUT, bin.macs), ...args];

/** A process of the hub that listens on a port. */
export class Replica extends Program {
  readonly url: string;

  constructor(
    readonly port: number,
    args: readonly string[],
    environment: Record<string, string>,
  ) {
    super(macs(...args), environment);
    this.url = `http://${LOOPBACK}:${port}`;
  }

  async status(route: string, headers = {}): Promise<number> {
    const response = await fetch(this.url + route, { headers });
    await response.arrayBuffer();
    return response.status;
  }

  ready(): Promise<void> {
    return this.until(async () => expect(await this.status('/readyz')).toBe(200));
  }

  /** Its log, less a line that is still being written. */
  get logged(): any[] {
    const lines = this.output.split('\n').slice(0, -1);
    return lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
  }

  /** The sum of a metric's samples. */
  async metric(name: string): Promise<number> {
    const response = await fetch(`${this.url}/metrics`, { headers: { authorization: `Bearer ${ADMIN_TOKEN}` } });
    const samples = [...(await response.text()).matchAll(new RegExp(`^${name}(?:\\{.*\\})? (\\S+)$`, 'gm'))];
    if (samples.length === 0) throw new Error(`/metrics has no ${name}.`);
    return samples.reduce((sum, [, value]) => sum + Number(value), 0);
  }
}
