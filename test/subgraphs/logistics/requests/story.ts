import type { Client } from '../../../support/client';
import type { TestHub } from '../../../support/hub';

export const REQUEST = 'id number version state';
export const ORDER = 'id controlNumber state fills { id deployment { id } }';

export const HELICOPTER = { category: 'HELICOPTER', kind: 'helicopter', type: 'Type 2', quantity: 1 };
export const TENTS = { category: 'SUPPLY', kind: 'tent', quantity: 10 };
export const PUMPS = { category: 'EQUIPMENT', kind: 'pump', quantity: 5 };

interface Known {
  id: string;
}

/** One incident, whose commander takes every step that a test is not about. */
export class Story {
  private constructor(
    private readonly hub: TestHub,
    readonly commander: Client,
    readonly incidentId: string,
  ) {}

  static async begin(hub: TestHub, incident: object = {}, commander?: Client): Promise<Story> {
    commander ??= await hub.agency();
    return new Story(hub, commander, await commander.openIncident({ currency: 'USD', ...incident }));
  }

  holder = (position: string) => this.hub.holderOf(position, this.incidentId, this.commander);

  partner = () => this.hub.partnerIn(this.incidentId, this.commander);

  incident = (selection: string, reader = this.commander) =>
    reader.call('incident', { id: this.incidentId }, selection);

  request = ({ id }: Known, selection = REQUEST, reader = this.commander) =>
    reader.call('resourceRequest', { id }, selection);

  order = ({ id }: Known, selection = ORDER, reader = this.commander) =>
    reader.call('resourceOrder', { id }, selection);

  raise(items: object[], more: object = {}, requester = this.commander) {
    const input = {
      priority: 'ROUTINE',
      deliverTo: 'Posko Utama',
      items: items.map((item) => ({ neededAt: this.hub.hoursFromNow(6), ...item })),
      ...more,
    };
    return requester.call('requestResources', { incidentId: this.incidentId, input }, REQUEST);
  }

  sign({ id, version }: Known & { version: number }, signer = this.commander, note?: string) {
    return signer.call('approveResourceRequest', { id, version, note }, REQUEST);
  }

  async signAll(request: Known) {
    let signed = await this.request(request);
    while (signed.state.startsWith('AWAITING_')) signed = await this.sign(signed);
    return signed;
  }

  async approved(items: object[], more?: object, requester?: Client) {
    return this.signAll(await this.raise(items, more, requester));
  }

  async edit({ id }: Known, input: object, selection = REQUEST) {
    const { version } = await this.request({ id });
    return this.commander.call('editResourceRequest', { id, version, input }, selection);
  }

  place({ id }: Known, input: object, selection = ORDER) {
    return this.commander.call('placeOrder', { requestId: id, input }, selection);
  }

  /** An order, approved and placed with these agencies. */
  async orderFrom(agencies: Client[], items: object[]) {
    const request = await this.approved(items);
    return { request, order: await this.place(request, { agencyIds: agencies.map(({ agencyId }) => agencyId) }) };
  }

  checkIn = ({ deployment }: { deployment: Known }) => this.commander.call('checkIn', { deploymentId: deployment.id });

  /** The details of the journal's entries of these types. */
  async entries(...types: string[]) {
    const { history } = await this.incident('history(first: 200) { nodes { type details } }');
    return history.nodes.filter(({ type }: any) => types.includes(type)).map(({ details }: any) => details);
  }
}

export async function register(owner: Client, resource: object): Promise<string> {
  return (await owner.call('registerResource', { input: { name: 'Unit 1', ...resource } })).id;
}

export async function freeUnits(owner: Client): Promise<number[]> {
  const { nodes } = await owner.call('resources', { filter: { agencyId: owner.agencyId } }, 'nodes { available }');
  return nodes.map(({ available }: any) => available);
}
