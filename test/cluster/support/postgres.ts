import { Client } from 'pg';
import { chooseAccount } from '../../../core/postgres/account';
import { prepareCluster, SUPERUSER, type Installation } from '../../../core/postgres/cluster';
import { openFolder } from '../../../core/postgres/folder';
import { readPidFile } from '../../../core/postgres/postmaster';
import { providePrograms, removeCopy } from '../../../core/postgres/programs';
import { startServer, type Server } from '../../../core/postgres/server';
import { runSql } from '../../support/database';
import { debianPostgres } from '../../support/debian-postgres';
import { eventually } from '../../support/wait';
import { LOOPBACK } from './ports';
import { tether } from './tether';

/** A PostgreSQL that, unlike the hub's embedded one, stays down once it is killed. It is Debian's, if installed. */
export class Postgres {
  private server?: Server;
  private pid?: number;
  private site?: Installation;
  /** The superuser's way into the hub's database. */
  private url = '';

  constructor(
    private readonly directory: string,
    private readonly port: number,
  ) {}

  /** Makes the user and the database that the image would, though as a managed service does: with no superuser rights. */
  async create({ POSTGRES_USER, POSTGRES_PASSWORD, POSTGRES_DB }: Record<string, string>): Promise<void> {
    const [account, folder] = [chooseAccount(), await openFolder(this.directory)];
    const programs = await providePrograms(folder, account, debianPostgres());
    this.site = { folder, account, durable: true, programs };
    const password = await prepareCluster(this.site);
    const as = (user: string, database = 'postgres') =>
      `postgres://${user}:${password}@${LOOPBACK}:${this.port}/${database}`;
    this.url = as('postgres', POSTGRES_DB);

    await this.start();
    await runSql(as(SUPERUSER), `CREATE USER postgres SUPERUSER PASSWORD '${password}'`);
    for (const statement of [
      // The first superuser may have the very name that the compose file wants.
      `ALTER USER ${SUPERUSER} RENAME TO founder`,
      `CREATE USER ${POSTGRES_USER} PASSWORD '${POSTGRES_PASSWORD}'`,
      `CREATE DATABASE ${POSTGRES_DB} OWNER ${POSTGRES_USER}`,
    ]) {
      await runSql(as('postgres'), statement);
    }
    await this.stop();
  }

  /** Does nothing if it is running. */
  async start(): Promise<void> {
    if (this.server) return;
    this.server = await startServer(this.site!, this.port);
    this.pid = (await readPidFile(this.site!.folder.cluster))!.pid;
    tether(this.pid, this.server.ended);
  }

  async stop(): Promise<void> {
    await this.server?.stop();
    this.server = undefined;
  }

  /** Kills its backends and writers too, as the loss of its machine would. */
  async kill(): Promise<void> {
    const children = await runSql(this.url, 'SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()');
    for (const { pid } of [{ pid: this.pid }, ...children]) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
      }
    }
    await this.stop();
  }

  async discard(): Promise<void> {
    await this.stop();
    if (this.site) await removeCopy(this.site.folder);
  }

  /** Keeps writes to `table` waiting in the middle of their transactions. `blocked` resolves once that many are. */
  async whileLocked<T>(table: string, action: (blocked: (count?: number) => Promise<void>) => Promise<T>): Promise<T> {
    const client = new Client(this.url);
    const waiting = 'SELECT FROM pg_locks WHERE relation = $1::regclass AND NOT granted';
    const blocked = (count = 1) =>
      eventually(async () => expect((await client.query(waiting, [table])).rowCount).toBeGreaterThanOrEqual(count));
    await client.connect();
    try {
      await client.query(`BEGIN; LOCK ${table} IN SHARE MODE`);
      return await action(blocked);
    } finally {
      await client.end();
    }
  }
}
