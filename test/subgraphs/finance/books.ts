/** An incident's books, as its commander keeps them. */
import { DateTime } from 'luxon';
import { unique, type Client } from '../../support/client';
import type { TestHub } from '../../support/hub';

export const reason = 'A mistake';

const ZONE = 'Asia/Jakarta';

export class Books {
  private constructor(
    readonly hub: TestHub,
    readonly chief: Client,
    readonly incidentId: string,
    /** The first midnight after the incident was opened. */
    private readonly start: DateTime,
  ) {}

  static async open(hub: TestHub, incident: object = {}): Promise<Books> {
    const chief = await hub.agency();
    const incidentId = await chief.openIncident({ timeZone: ZONE, ...incident });
    const start = DateTime.fromJSDate(hub.now(), { zone: ZONE }).plus({ hours: 25 }).startOf('day');
    return new Books(hub, chief, incidentId, start);
  }

  /** So many hours after that midnight. */
  hour = (hours: number): string => this.start.plus({ hours }).toJSDate().toISOString();

  day = (days: number): string => this.start.plus({ days }).toISODate()!;

  goTo(hours: number): void {
    this.hub.moveClock((Date.parse(this.hour(hours)) - this.hub.now().getTime()) / 3_600_000);
  }

  read = (selection: string, reader = this.chief): Promise<any> =>
    reader.call('incident', { id: this.incidentId }, selection);

  call = (mutation: string, args: object = {}, selection?: string): Promise<any> =>
    this.chief.call(mutation, { incidentId: this.incidentId, ...args }, selection);

  /** The id of what a mutation makes. */
  add = async (mutation: string, input: object): Promise<string> => (await this.call(mutation, { input })).id;

  refusal = (mutation: string, input: object) => this.chief.refusal(mutation, { incidentId: this.incidentId, input });

  partner = (): Promise<Client> => this.hub.partnerIn(this.incidentId, this.chief);

  holder = (position: string): Promise<Client> => this.hub.holderOf(position, this.incidentId, this.chief);

  fund = (ceiling: string, more: object = {}): Promise<string> =>
    this.add('addFund', { name: unique('Dana'), ceiling, ...more });

  spend = (amount: string, more: object = {}): Promise<string> =>
    this.add('recordCost', { description: 'Fuel', amount, ...more });

  time = (deploymentId: string, from: number, to: number, more: object = {}): Promise<string> =>
    this.add('recordTime', { deploymentId, from: this.hour(from), to: this.hour(to), ...more });

  total = async (): Promise<number> => Number((await this.read('costToDate { amount }')).costToDate?.amount ?? 0);

  /** Commits a resource of the owner's, which is then en route. */
  async send(owner: Client, resource: { quantity?: number; [field: string]: unknown } = {}) {
    const input = { name: 'Perahu 1', category: 'VESSEL', kind: 'Boat', ...resource };
    const { id: resourceId } = await owner.call('registerResource', { input });
    const { id } = await owner.call('commitResource', {
      incidentId: this.incidentId,
      resourceId,
      quantity: resource.quantity,
    });
    return { id: id as string, resourceId: resourceId as string };
  }

  /** Goes on to the hour `now`, and checks these in as of the hour `at`. */
  async arrive(deploymentIds: string[], now: number, at = 0): Promise<void> {
    this.goTo(now);
    for (const deploymentId of deploymentIds) await this.chief.call('checkIn', { deploymentId, at: this.hour(at) });
  }

  /** Raises a request for one boat. */
  request(estimatedCost = '100', selection = 'id'): Promise<any> {
    const items = [{ category: 'VESSEL', kind: 'Boat', quantity: 1, neededAt: this.hour(0), estimatedCost }];
    return this.call('requestResources', { input: { priority: 'ROUTINE', deliverTo: 'Posko', items } }, selection);
  }

  /** Takes a request through all its signatures, and orders it: from an agency, or else from a supplier. */
  async order(cost: string, { from, purpose }: { from?: Client; purpose?: string } = {}) {
    let request = await this.request(cost, 'id version state');
    while (request.state !== 'APPROVED') {
      request = await this.chief.call(
        'approveResourceRequest',
        { id: request.id, version: request.version },
        'id version state',
      );
    }
    const source = from ? { agencyIds: [from.agencyId] } : { supplier: { name: 'Toko Contoh' } };
    const order = await this.chief.call(
      'placeOrder',
      { requestId: request.id, input: { ...source, purpose } },
      'id lines { number }',
    );
    return { id: order.id as string, line: order.lines[0].number as string };
  }

  /** The agency accepts an order with a boat of its own. Returns the deployment's id. */
  async fill(owner: Client, { id, line }: { id: string; line: string }): Promise<string> {
    const { id: resourceId } = await owner.call('registerResource', {
      input: { name: 'Perahu 2', category: 'VESSEL', kind: 'Boat' },
    });
    await owner.call('acceptOrder', { id, fills: [{ line, resourceId }] });
    return (await this.read('deployments { nodes { id } }')).deployments.nodes.at(-1).id;
  }

  reprice = ({ id, line }: { id: string; line: string }, cost: string): Promise<unknown> =>
    this.chief.call('repriceOrder', { id, lines: [{ line, cost }] });
}
