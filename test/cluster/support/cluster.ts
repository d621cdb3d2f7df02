import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Redis } from 'ioredis';
import { SUBGRAPH_NAMES } from '../../../core/roles';
import { composeServices, flagOf, SECRETS, type Service } from '../../deployment/compose';
import { Client } from '../../support/client';
import { FrontDoor } from '../../support/front-door';
import { LOOPBACK, reservePort } from './ports';
import { Postgres } from './postgres';
import { macs, Program, Replica, START_DEADLINE } from './program';
import { Relay } from './relay';

interface Options {
  /** What an operator would add to `.env`. */
  settings?: Record<string, string>;
  /** How many there are of a role, where that is not two gateways, two workers and one of each subgraph. */
  replicas?: Record<string, number>;
}

const IMAGE_PORTS: Record<string, number> = { postgres: 5432, redis: 6379 };

function shuffled<T>(items: readonly T[]): T[] {
  const keyed = items.map((item) => ({ item, key: Math.random() }));
  return keyed.sort((one, other) => one.key - other.key).map(({ item }) => item);
}

/**
 * The compose file's services as real processes, each with the command and the variables that the file gives it.
 * Only addresses are changed: every host becomes the loopback, and every port a free one.
 */
export class Cluster extends FrontDoor {
  postgres!: Postgres;
  redis!: Program;
  /** What stands in front of each subgraph that has several replicas. */
  readonly relays = new Map<string, Relay>();
  readonly services: Record<string, Service>;
  private readonly roles = new Map<string, Replica[]>();
  /** From a `host:port` inside the compose network to the port that stands for it here. */
  private readonly ports = new Map<string, number>();
  private migration?: Program;
  private folder = '';

  constructor(private readonly options: Options = {}) {
    super();
    const dotEnv = { ...SECRETS, MACS_RATE_LIMIT: '0', ...options.settings };
    this.services = composeServices(dotEnv);
  }

  get gateways(): Replica[] {
    return this.replicasOf('gateway');
  }

  get replicas(): Replica[] {
    return [...this.roles.values()].flat();
  }

  get urls(): string[] {
    return this.gateways.map(({ url }) => url);
  }

  replicasOf(role: string): Replica[] {
    return this.roles.get(role)!;
  }

  role(role: string): Replica {
    return this.replicasOf(role)[0]!;
  }

  /** The same person, through this gateway. */
  through({ url }: Replica, { token }: Client): Client {
    return new Client({ url, streams: this.streams }, token);
  }

  /** Nothing waits for anything else, as on Kubernetes: the roles come up in any order, before their stores do. */
  async start(): Promise<void> {
    this.folder = await mkdtemp(path.join(tmpdir(), 'macs-cluster-'));
    for (const [name, port] of Object.entries(IMAGE_PORTS)) this.ports.set(`${name}:${port}`, await reservePort());
    const { postgres, redis, migrate } = this.services;
    this.postgres = new Postgres(this.folder, this.ports.get('postgres:5432')!);
    await this.postgres.create(postgres!.environment);
    const confinement = ['--bind', LOOPBACK, '--port', String(this.ports.get('redis:6379')), '--dir', this.folder];
    this.redis = new Program([...redis!.command, ...confinement]);
    await this.layOutRoles();
    this.migration = new Program(macs(...migrate!.command), this.environmentOf(migrate!));
    this.url = this.role('gateway').url;

    for (const program of shuffled([this.migration, ...this.replicas])) program.start();
    await this.migration.until(() => expect(this.migration!.output).toMatch(/Waiting for PostgreSQL/));
    await this.mend();
    expect({ exit: await this.migration.exited, output: this.migration.output }).toMatchObject({ exit: 0 });
  }

  /** Starts whatever is down, and waits until all of it is ready. */
  async mend(): Promise<void> {
    await this.postgres.start();
    for (const program of [this.redis, ...this.replicas]) program.start().signal('SIGCONT');
    await this.redis.until(() => this.askRedis('PING'));
    await Promise.all(this.replicas.map((replica) => replica.ready()));
  }

  async stop(): Promise<void> {
    this.closeStreams();
    await Promise.all([...this.replicas, this.migration, this.redis].map((program) => program?.kill()));
    await Promise.all([...this.relays.values()].map((relay) => relay.stop()));
    await this.postgres?.discard();
    await rm(this.folder, { recursive: true, force: true });
  }

  async askRedis(command: string, ...args: string[]): Promise<unknown> {
    const url = this.role('gateway').environment.REDIS_URL!;
    const redis = new Redis(url, { retryStrategy: () => null }).on('error', () => undefined);
    return redis.call(command, ...args).finally(() => redis.disconnect());
  }

  private async layOutRoles(): Promise<void> {
    const counts: Record<string, number> = { gateway: 2, workers: 2, ...this.options.replicas };
    const roles = Object.entries(this.services).filter(([, { command }]) => command[0] === 'serve');
    const portsOf = new Map<string, number[]>();
    for (const [name, { command }] of roles) {
      const ports = await Promise.all(Array.from({ length: counts[name] ?? 1 }, reservePort));
      portsOf.set(name, ports);
      if (ports.length > 1 && SUBGRAPH_NAMES.some((each) => each === name))
        this.relays.set(name, await new Relay(ports).start());
      this.ports.set(`${name}:${flagOf(command, '--port')}`, this.relays.get(name)?.port ?? ports[0]!);
    }
    for (const [name, service] of roles) {
      const replicaOn = (port: number) => {
        const moved: Record<string, string> = { '--host': LOOPBACK, '--port': String(port) };
        const args = service.command.map((word, index) => moved[service.command[index - 1]!] ?? word);
        return new Replica(port, args, this.environmentOf(service));
      };
      this.roles.set(name, portsOf.get(name)!.map(replicaOn));
    }
  }

  private environmentOf({ environment }: Service): Record<string, string> {
    const relocated = Object.entries(environment).map(([name, value]) => {
      if (!name.endsWith('_URL')) return [name, value];
      const url = new URL(value);
      const port = this.ports.get(url.host);
      if (!port) throw new Error(`${name} names ${url.host}, where no service of the compose file listens.`);
      return [name, value.replace(url.host, `${LOOPBACK}:${port}`)];
    });
    // The image sets this one.
    return { NODE_ENV: 'production', ...Object.fromEntries(relocated) };
  }
}

/** One cluster for the tests of a file. Each test finds it whole. */
export function useCluster(cluster: Cluster): Cluster {
  beforeAll(() => cluster.start(), 2 * START_DEADLINE);
  beforeEach(() => cluster.mend());
  afterEach(() => cluster.closeStreams());
  afterAll(() => cluster.stop());
  return cluster;
}
