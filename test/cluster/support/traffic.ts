import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { Client, operation, unique } from '../../support/client';
import type { FrontDoor } from '../../support/front-door';
import { eventually } from '../../support/wait';
import { Subscriber } from './subscriber';

/** Longer than any outage that a test stages. */
const PATIENCE = 90_000;
/** Between one desk's writes. Any quicker, and on a small machine they starve the processes that are starting. */
const PACE = 500;

const DESKS = ['costs', 'reports'] as const;
type Desk = (typeof DESKS)[number];

type Hub = FrontDoor & { urls: string[] };

/** An incident, and what the hub has acknowledged of it. */
interface Ledger {
  readonly incidentId: string;
  readonly costs: string[];
  readonly reports: { id: string; number: number; cursor: string; remarks: string }[];
  remarks: string | null;
}

const startingAt = <T>(items: readonly T[], first: number) => items.map((_, n) => items[(first + n) % items.length]!);

/**
 * Steady writes, with subscribers attached. Each gateway has an incident, on which one desk records costs and another
 * publishes reports, and a subscriber on each transport. All of them move to the next gateway when theirs fails them.
 */
export class Traffic {
  commander!: Client;
  readonly ledgers: Ledger[] = [];
  readonly subscribers: Subscriber[] = [];
  /** The message of each answer that a desk had to try again after. */
  readonly setbacks: string[] = [];
  private readonly shifts: Record<Desk, Promise<void>[]> = { costs: [], reports: [] };
  private readonly staffed = new Set(DESKS);
  private abandoned = false;
  private failure?: unknown;

  constructor(private readonly hub: Hub) {}

  async start(): Promise<void> {
    const { hub } = this;
    this.commander = await hub.agency();
    const after = await this.commander.call('ics209Cursor');
    const center = await hub.agency();
    for (const first of hub.urls.keys()) {
      const urls = startingAt(hub.urls, first);
      const ledger: Ledger = { incidentId: await this.commander.openIncident(), costs: [], reports: [], remarks: null };
      await this.commander.call('shareWithCenter', { incidentId: ledger.incidentId, agencyId: center.agencyId });
      this.ledgers.push(ledger);
      for (const transport of ['WebSocket', 'SSE'] as const) {
        this.subscribers.push(new Subscriber(transport, urls, center.token!, after));
      }
      this.staff('costs', () => this.recordCost(ledger, urls));
      this.staff('reports', () => this.publish(ledger, urls));
    }
    await this.flows();
  }

  /** Waits until every desk has had a write acknowledged that it began after now, and its reports have arrived. */
  async flows(desks: readonly Desk[] = DESKS): Promise<void> {
    const counts = () => this.ledgers.flatMap((ledger) => desks.map((desk) => ledger[desk].length));
    const before = counts();
    await this.eventually(() => counts().forEach((count, desk) => expect(count).toBeGreaterThan(before[desk]! + 1)));
    if (!desks.includes('reports')) return;
    const published = this.reports.length;
    await this.eventually(() => {
      for (const { reports } of this.subscribers) expect(reports.length).toBeGreaterThanOrEqual(published);
    });
  }

  /** Sends a mutation until it is acknowledged, as a client should: with one idempotency key for all the tries. */
  async write(field: string, args: object, selection?: string, urls = this.hub.urls): Promise<any> {
    const headers = { 'idempotency-key': randomUUID() };
    const deadline = Date.now() + PATIENCE;
    for (let turn = 0; !this.abandoned && Date.now() < deadline; turn++) {
      const client = new Client({ url: urls[turn % urls.length]!, streams: [] }, this.commander.token);
      const answer = await client.send(operation(field, args, selection), headers).catch(() => undefined);
      if (answer && !answer.errors) return answer.data[field];
      if (answer && answer.errors[0].extensions?.code !== 'UNAVAILABLE') {
        throw new Error(`${field} was refused: ${JSON.stringify(answer)}`);
      }
      this.setbacks.push(answer?.errors[0].message ?? 'No answer.');
      await delay(PACE);
    }
    throw new Error(`${field} was never acknowledged: ${this.setbacks.at(-1)}`);
  }

  /** Lets each desk finish the write that it is on, and begin no other. */
  async stopWriting(desks: readonly Desk[] = DESKS): Promise<void> {
    for (const desk of desks) this.staffed.delete(desk);
    await Promise.all(desks.flatMap((desk) => this.shifts[desk]));
    if (this.failure) throw this.failure;
  }

  /** The hub's promises, checked with no further write to prompt it. */
  async expectNothingLost(): Promise<void> {
    await this.stopWriting();
    await this.expectEveryWriteOnce();
    await this.expectEveryReportDelivered();
    await this.expectLiveSnapshotsCurrent();
  }

  async end(): Promise<void> {
    this.abandoned = true;
    this.staffed.clear();
    await Promise.all(this.subscribers.map((subscriber) => subscriber.leave()));
  }

  private get reports() {
    const all = this.ledgers.flatMap(({ reports }) => reports.map(({ id, cursor }) => ({ id, cursor })));
    return all.sort((one, other) => Number(BigInt(one.cursor) - BigInt(other.cursor)));
  }

  private async expectEveryWriteOnce(): Promise<void> {
    for (const { incidentId, costs, reports } of this.ledgers) {
      expect(await this.readAll(incidentId, 'costs', 'id')).toEqual(costs.map((id) => ({ id })));
      expect(await this.readAll(incidentId, 'ics209s', 'id number cursor remarks')).toEqual(reports);
      expect(reports.map(({ number }) => number)).toEqual(reports.map((_, index) => index + 1));
    }
  }

  private async expectEveryReportDelivered(): Promise<void> {
    for (const subscriber of this.subscribers) {
      await eventually(() => expect(subscriber.reports).toEqual(this.reports));
      expect(subscriber.errors).toEqual([]);
    }
  }

  private async expectLiveSnapshotsCurrent(): Promise<void> {
    for (const { incidentId, costs, remarks } of this.ledgers) {
      await eventually(async () => {
        const { liveIcs209 } = await this.read(incidentId, 'liveIcs209 { remarks costToDate { amount } }');
        expect([liveIcs209.remarks, Number(liveIcs209.costToDate.amount)]).toEqual([remarks, costs.length]);
      });
    }
  }

  private async recordCost({ incidentId, costs }: Ledger, urls: string[]): Promise<void> {
    const input = { description: 'Sandbags', amount: '1' };
    costs.push((await this.write('recordCost', { incidentId, input }, 'id', urls)).id);
  }

  private async publish(ledger: Ledger, urls: string[]): Promise<void> {
    const { incidentId } = ledger;
    const remarks = unique('Remarks');
    await this.write('updateSituation', { incidentId, input: { remarks } }, undefined, urls);
    ledger.remarks = remarks;
    const { id } = await this.write('prepareIcs209', { incidentId }, 'id', urls);
    ledger.reports.push({ ...(await this.write('approveIcs209', { id }, 'id number cursor', urls)), remarks });
  }

  private staff(desk: Desk, task: () => Promise<void>): void {
    const work = async () => {
      while (this.staffed.has(desk)) await task().then(() => delay(PACE));
    };
    this.shifts[desk].push(work().catch((error) => void (this.failure ??= error)));
  }

  /** Gives up as soon as a desk has. */
  private async eventually(check: () => void): Promise<void> {
    await eventually(() => this.failure ?? check(), PATIENCE);
    if (this.failure) throw this.failure;
  }

  private read(id: string, selection: string): Promise<any> {
    return eventually(() => this.commander.call('incident', { id }, selection));
  }

  private async readAll(incidentId: string, list: string, selection: string): Promise<unknown[]> {
    const all: unknown[] = [];
    for (let after = null, more = true; more;) {
      const page = `page: ${list}(after: ${JSON.stringify(after)}) { nodes { ${selection} } pageInfo { endCursor hasNextPage } }`;
      const { nodes, pageInfo } = (await this.read(incidentId, page)).page;
      all.push(...nodes);
      [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
    }
    return all;
  }
}

/** Returns how to start traffic that ends with the test. */
export function useTraffic(hub: Hub): () => Promise<Traffic> {
  let traffic: Traffic | undefined;
  afterEach(() => traffic?.end());
  return async () => {
    traffic = new Traffic(hub);
    await traffic.start();
    return traffic;
  };
}
