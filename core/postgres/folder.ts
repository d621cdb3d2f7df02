import { chmod, mkdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { OperatorError } from '../errors';

/** Where each part of the embedded database is kept. All of it is under `postgres/` in the hub's data folder. */
export interface Folder {
  /** The hub's data folder, which messages name. */
  readonly data: string;
  /** Closed to every other user, which is what protects the rest. */
  readonly root: string;
  /** PostgreSQL's own data directory. It exists only once it is complete. */
  readonly cluster: string;
  readonly password: string;
  readonly log: string;
  readonly lock: string;
  /** A link to the temporary copy of PostgreSQL's programs, while there is one. */
  readonly programs: string;
}

/** Makes the folder if it is new. The data folder itself may be the operator's, so its mode is left as it is. */
export async function openFolder(dataDirectory: string): Promise<Folder> {
  const folder = folderIn(dataDirectory);
  const { root } = folder;
  await mkdir(root, { recursive: true, mode: 0o700 });

  const { uid } = await stat(root);
  if (process.geteuid && uid !== process.geteuid()) {
    throw new OperatorError(
      `${root} belongs to another user (id ${uid}). Run the hub as that user, or take the folder over with chown -R.`,
    );
  }
  await chmod(root, 0o700);
  return folder;
}

/** The paths alone, whether or not anything is there. */
export function folderIn(dataDirectory: string): Folder {
  const data = path.resolve(dataDirectory);
  const root = path.join(data, 'postgres');
  return {
    data,
    root,
    cluster: path.join(root, 'cluster'),
    password: path.join(root, 'password'),
    log: path.join(root, 'server.log'),
    lock: path.join(root, 'lock'),
    programs: path.join(root, 'programs'),
  };
}
