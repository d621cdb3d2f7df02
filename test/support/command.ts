import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { eventually } from './wait';

const MACS = path.join(__dirname, '../../dist/cli/main.js');

/** The built `macs` as a child process. Of this process's environment it gets only what finds programs and folders. */
export class Command {
  stdout = '';
  stderr = '';
  /** Its exit code, once its output is complete. Null where a signal killed it. */
  readonly exited: Promise<number | null>;
  private readonly child: ChildProcess;

  constructor(args: string[], environment: Record<string, string> = {}) {
    const { PATH, HOME, TMPDIR } = process.env;
    this.child = spawn(process.execPath, [MACS, ...args], {
      env: { PATH, HOME, TMPDIR, ...environment },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.child.stdout!.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr!.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.exited = new Promise((resolve) => this.child.on('close', resolve));
  }

  /** The whole lines of its standard output. */
  get lines(): string[] {
    return this.stdout.split('\n').slice(0, -1);
  }

  /** Waits until it has written something that matches, and returns the match. */
  says(stream: 'stdout' | 'stderr', pattern: RegExp): Promise<RegExpExecArray> {
    return eventually(() => {
      expect(this[stream]).toMatch(pattern);
      return pattern.exec(this[stream])!;
    });
  }

  stop(): Promise<number | null> {
    this.child.kill('SIGTERM');
    return this.exited;
  }
}

/** Runs commands and makes folders for a file's tests, and leaves neither behind. */
export function useCommands() {
  const commands: Command[] = [];
  const folders: string[] = [];
  afterEach(async () => {
    await Promise.all(commands.splice(0).map((command) => command.stop()));
    for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
  });

  const start = (args: string[], environment?: Record<string, string>): Command => {
    commands.push(new Command(args, environment));
    return commands.at(-1)!;
  };
  return {
    start,
    /** Runs one to its end. */
    async run(args: string[], environment?: Record<string, string>) {
      const command = start(args, environment);
      const code = await command.exited;
      return { code, stdout: command.stdout, stderr: command.stderr, lines: command.lines };
    },
    folder(): string {
      folders.push(mkdtempSync(path.join(tmpdir(), 'macs-cli-')));
      return folders.at(-1)!;
    },
  };
}
