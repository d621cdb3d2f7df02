import { execFile, spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { OperatorError } from '../errors';

const NOBODY = 65534;

/** One run of a PostgreSQL program. */
export interface Launch {
  readonly program: string;
  /** The one directory that the program works in. */
  readonly directory: string;
  /** The arguments, given the path by which the program can reach `directory`. */
  readonly args: (directory: string) => string[];
  /** The file to which its output is added. Unlike a pipe, a file stays writable when the hub is killed. */
  readonly log: string;
}

/** The system user that PostgreSQL runs as. */
export interface Account {
  /** Spawn options under which a program runs as this user, with none of the hub's settings and secrets. */
  readonly options: SpawnOptions;
  /** Makes a directory of the hub's, and all that is in it, this user's. */
  adopt(directory: string): Promise<void>;
  launch(launch: Launch): ChildProcess;
}

/** The hub's own user, or `nobody` in the place of root, which PostgreSQL refuses to run as. */
export function chooseAccount(): Account {
  if (process.geteuid?.() !== 0) return ownAccount();
  if (process.platform === 'linux') return nobodysAccount();
  throw new OperatorError(
    'The embedded PostgreSQL runs under root only on Linux. Run the hub as an ordinary user, or set DATABASE_URL.',
  );
}

// Detached, so that Ctrl-C in a terminal reaches only the hub, which needs its database while it drains.
const ISOLATED: SpawnOptions = { env: { LC_ALL: 'C', TZ: 'UTC' }, cwd: '/', detached: true, windowsHide: true };

function ownAccount(): Account {
  return {
    options: ISOLATED,
    adopt: () => Promise.resolve(),
    launch: ({ program, directory, args, log }) =>
      withDescriptor(log, 'a', (output) =>
        spawn(program, args(directory), { ...ISOLATED, stdio: ['ignore', output, output] }),
      ),
  };
}

function nobodysAccount(): Account {
  const options = { ...ISOLATED, uid: NOBODY, gid: NOBODY };
  return {
    options,
    async adopt(directory) {
      if ((await stat(directory)).uid === NOBODY) return;
      await promisify(execFile)('chown', ['-hR', `${NOBODY}:${NOBODY}`, directory]);
    },
    // The directory is handed over already open, as descriptor 3, so the folders above it can stay closed to nobody.
    launch: ({ program, directory, args, log }) =>
      withDescriptor(log, 'a', (output) =>
        withDescriptor(directory, 'r', (opened) =>
          spawn(program, args('/proc/self/fd/3'), { ...options, stdio: ['ignore', output, output, opened] }),
        ),
      ),
  };
}

function withDescriptor<T>(file: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(file, flags, 0o600);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
