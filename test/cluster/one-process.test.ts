import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ADMIN_TOKEN, FrontDoor } from '../support/front-door';
import { eventually } from '../support/wait';
import { reservePort } from './support/ports';
import { Replica } from './support/program';
import { useTraffic } from './support/traffic';

const hub = Object.assign(new FrontDoor(), { urls: [] as string[] });
const startTraffic = useTraffic(hub);
let folder: string;
let first: Replica;

async function hubOnFolder(): Promise<Replica> {
  const port = await reservePort();
  const environment = { MACS_ADMIN_TOKEN: ADMIN_TOKEN, MACS_RATE_LIMIT: '0' };
  return new Replica(port, ['serve', '--port', String(port), '--data', folder], environment);
}

beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), 'macs-one-process-'));
  first = await hubOnFolder();
  hub.urls.push((hub.url = first.url));
});

beforeEach(() => first.start().ready());

afterAll(async () => {
  // A killed hub leaves its PostgreSQL running, and it takes a hub to stop that.
  await first.start().ready();
  await first.stop();
  await rm(folder, { recursive: true, force: true });
});

test('kill -9 of the one-process hub, then a plain restart, twice over', async () => {
  const traffic = await startTraffic();

  for (let round = 0; round < 2; round++) {
    expect(await first.kill()).toBe('SIGKILL');
    await first.start().ready();
    await traffic.flows();
  }

  await traffic.expectNothingLost();
});

test('a second hub on the same data folder is refused clearly, and the first is not disturbed', async () => {
  const traffic = await startTraffic();
  const second = (await hubOnFolder()).start();

  try {
    await eventually(() => expect(second.running).toBe(false));
  } finally {
    await second.kill();
  }
  expect(await second.exited).toBe(1);
  expect(second.output).toBe(
    `Another hub is already running on ${folder}. Stop it first, or choose another folder with --data.\n`,
  );

  await traffic.flows();
  await traffic.expectNothingLost();
  expect(traffic.setbacks).toEqual([]);
});
