import { Any, type EntityManager } from 'typeorm';
import { byId, distinct, groupBy, sumOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { Deployment } from '../deployments/deployment';
import { Fill, stands, type TracedFill } from '../fills/fill';
import { ResourceOrder, type OrderLine } from '../orders/order';
import { isCalledOff } from '../orders/states';
import type { Item } from './item';
import { ResourceRequest } from './request';
import { hasEnded } from './states';

/** A request with all that has been done about it. Every count of what is filled or lacking is worked out here. */
export class RequestFile {
  constructor(
    readonly request: ResourceRequest,
    readonly orders: ResourceOrder[] = [],
    readonly fills: TracedFill[] = [],
  ) {}

  /** The fills that count: all but those that were withdrawn before they arrived. */
  fillsOf({ number }: Item): TracedFill[] {
    return this.fills.filter((fill) => fill.item === number && stands(fill.deployment));
  }

  filled(item: Item): number {
    return sumOf(this.fillsOf(item), ({ quantity }) => quantity);
  }

  lacking(item: Item): number {
    return hasEnded(this.request.state) ? 0 : item.quantity - this.filled(item);
  }

  filledOn({ number }: OrderLine): number {
    return sumOf(this.fills, (fill) => (fill.line === number && stands(fill.deployment) ? fill.quantity : 0));
  }

  outstanding(order: ResourceOrder, line: OrderLine): number {
    return isCalledOff(order.state) ? 0 : line.quantity - this.filledOn(line);
  }

  onOrder({ number }: Item): number {
    return sumOf(this.orders, (order) =>
      sumOf(order.lines, (line) => (line.item === number ? this.outstanding(order, line) : 0)),
    );
  }

  /** What is neither found nor on order, and so may be ordered or filled from the scene. */
  uncovered(item: Item): number {
    return this.lacking(item) - this.onOrder(item);
  }

  /** Whether an order or a fill names the item, even one that came to nothing. */
  hasActedOn({ number }: Item): boolean {
    return [...this.fills, ...this.orders.flatMap(({ lines }) => lines)].some(({ item }) => item === number);
  }

  /** The orders that have not been declined or cancelled. */
  get liveOrders(): ResourceOrder[] {
    return this.orders.filter(({ state }) => !isCalledOff(state));
  }

  order(id: string): ResourceOrder {
    const order = this.orders.find((each) => each.id === id);
    if (!order) throw new Error(`Order ${id} is not for request ${this.request.id}.`);
    return order;
  }
}

/** The files of any number of requests, in three statements. */
export async function filesOf(db: EntityManager, requests: readonly ResourceRequest[]): Promise<RequestFile[]> {
  if (requests.length === 0) return [];
  const theirs = { where: { requestId: Any(requests.map(({ id }) => id)) }, order: { sequence: 'ASC' } } as const;
  const orders = groupBy(await db.find(ResourceOrder, theirs), ({ requestId }) => requestId);
  const fills = await db.find(Fill, theirs);
  const deploymentIds = distinct(fills.map(({ deploymentId }) => deploymentId));
  const deployments = byId(fills.length > 0 ? await db.findBy(Deployment, { id: Any(deploymentIds) }) : []);
  const traced = groupBy(
    fills.flatMap((fill) => {
      const deployment = deployments.get(fill.deploymentId);
      return deployment ? [Object.assign(fill, { deployment })] : [];
    }),
    ({ requestId }) => requestId,
  );
  return requests.map((request) => new RequestFile(request, orders.get(request.id), traced.get(request.id)));
}

async function readFiles(db: EntityManager, requestIds: readonly string[]): Promise<Map<string, RequestFile>> {
  const files = await filesOf(db, await db.findBy(ResourceRequest, { id: Any(requestIds) }));
  return new Map(files.map((file) => [file.request.id, file]));
}

function found(file: RequestFile | undefined, requestId: string): RequestFile {
  if (!file) throw new Error(`There is no request ${requestId}.`);
  return file;
}

/** For a change, which holds the incident's lock. */
export async function readFile(db: EntityManager, requestId: string): Promise<RequestFile> {
  return found((await readFiles(db, [requestId])).get(requestId), requestId);
}

/** For a reader, together with the others that its query wants. It checks no access. */
export async function fileById(context: Context, requestId: string): Promise<RequestFile> {
  return found(await context.batch('requestFile', requestId, (ids) => readFiles(context.db, ids)), requestId);
}
