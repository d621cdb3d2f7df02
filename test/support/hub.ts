import type { Hub } from '../../cli/hub';
import type { Planning } from '../../cli/in-memory';
import type { SubgraphName } from '../../core/roles';
import { built, dateOf, overHttp, sharedPlanner } from './built';
import { migratedDatabase, runSql } from './database';
import { ADMIN_TOKEN, FrontDoor } from './front-door';
import { SubgraphServers } from './subgraph-servers';

const { startHub } = built('cli/hub');
const { createLog } = built('core/log');
const { readSettings, secretsIn } = built('core/settings');

interface Options extends Pick<Planning, 'planner'> {
  /** Calls its subgraphs through a planner, so that a test can watch the calls or take a subgraph down. */
  federated?: boolean;
  environment?: Record<string, string>;
  liveSnapshots?: boolean;
}

/** A whole hub in this process, on a database of its own, with real queues and sockets. */
export class TestHub extends FrontDoor {
  databaseUrl = '';
  running!: Hub;
  /** The lines that it has logged. */
  readonly logged: string[] = [];
  /** Subgraphs that answer no call. It needs `federated`. */
  readonly down = new Set<SubgraphName>();
  /** Called before each call to a subgraph, which waits for it. It needs `federated`. */
  beforeCall?: (name: SubgraphName, request: any) => unknown;
  /** One is compiled after every change, which costs more than the change. A test that reads none can do without. */
  liveSnapshots: boolean;
  private clockAhead = 0;
  /** Only in the `federated` suite. */
  private servers?: SubgraphServers;

  constructor(private readonly options: Options = {}) {
    super();
    this.liveSnapshots = options.liveSnapshots ?? true;
  }

  now = (): Date => dateOf(Date.now() + this.clockAhead);

  hoursFromNow = (hours: number) => new Date(this.now().getTime() + hours * 3_600_000).toISOString();

  moveClock(hours: number): void {
    this.clockAhead += hours * 3_600_000;
  }

  private intercept: Planning['intercept'] = (name, link) => async (request, caller) => {
    await this.beforeCall?.(name, request);
    if (this.down.has(name)) throw new Error(`connect ECONNREFUSED ${name}.inner:4001`);
    return (this.servers?.link(name) ?? link)(request, caller);
  };

  /** Starts it; or starts it again, on the same data and port. */
  async start(): Promise<void> {
    this.databaseUrl ||= await migratedDatabase();
    const { environment, planner, federated = Boolean(planner ?? overHttp) } = this.options;
    this.servers = federated && overHttp ? new SubgraphServers() : undefined;
    const settings = readSettings({
      DATABASE_URL: this.databaseUrl,
      MACS_ADMIN_TOKEN: ADMIN_TOKEN,
      MACS_RATE_LIMIT: '0',
      ...environment,
    });
    this.running = await startHub({
      settings,
      planning: federated ? { planner: planner ?? sharedPlanner, intercept: this.intercept } : undefined,
      log: createLog('debug', secretsIn(settings), { write: (line) => this.logged.push(line) }),
      clock: this.now,
      host: '127.0.0.1',
      port: this.url ? Number(new URL(this.url).port) : 0,
      data: { directory: 'unused', durable: false },
    });
    await this.servers?.start(this.running.platform);
    this.url = this.running.url;
    const { queues } = this.running.platform;
    const wake = queues.wake.bind(queues);
    queues.wake = (queue, job) => (queue === 'snapshots' && !this.liveSnapshots ? undefined : wake(queue, job));
  }

  async stop(): Promise<void> {
    await this.running.stop();
    await this.servers?.stop();
  }

  /** For what the graph does not show, such as how something is stored. */
  sql(text: string, values?: unknown[]): Promise<any[]> {
    return runSql(this.databaseUrl, text, values);
  }
}

/** One hub for the tests of a file, which keep apart by making their own agencies and incidents. */
export function useHub(options?: Options): TestHub {
  const hub = new TestHub(options);
  beforeAll(() => hub.start());
  afterEach(() => {
    hub.closeStreams();
    hub.down.clear();
    hub.beforeCall = undefined;
  });
  afterAll(() => hub.stop());
  return hub;
}
