import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

const HOME = '/usr/lib/postgresql';

/** The folder of programs of the newest PostgreSQL server that Debian has installed, if it has. */
export function debianPostgres(): string | undefined {
  return (existsSync(HOME) ? readdirSync(HOME) : [])
    .sort((one, other) => Number(other) - Number(one))
    .map((version) => path.join(HOME, version, 'bin'))
    .find((folder) => existsSync(path.join(folder, 'initdb')));
}
