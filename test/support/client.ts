import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema, getNamedType, isLeafType, type GraphQLObjectType } from 'graphql';
import { overSse, overWebSocket, type Stream } from './stream';

/** Every test file builds it anew, so it is not validated again: composition has done that. */
export const PUBLIC_SCHEMA = buildSchema(readFileSync(path.join(__dirname, '../../schema.graphql'), 'utf8'), {
  assumeValid: true,
  noLocation: true,
});

/** One root field as a whole operation, with its arguments as variables. It selects `id`, where there is one. */
export function operation(field: string, variables: object = {}, selection?: string) {
  const roots = [PUBLIC_SCHEMA.getQueryType()!, PUBLIC_SCHEMA.getMutationType()!, PUBLIC_SCHEMA.getSubscriptionType()!];
  const root = roots.find((type) => field in type.getFields());
  if (!root) throw new Error(`schema.graphql has no root field ${field}.`);
  const { args, type } = root.getFields()[field]!;
  const names = Object.keys(variables);
  const listed = (items: string[]) => (items.length > 0 ? `(${items.join(', ')})` : '');
  const declared = listed(names.map((name) => `$${name}: ${args.find((arg) => arg.name === name)?.type}`));
  const result = getNamedType(type) as GraphQLObjectType;
  const fields = isLeafType(result) ? '' : `{ ${selection ?? ('id' in result.getFields() ? 'id' : '__typename')} }`;
  const query = `${root.name.toLowerCase()} ${declared} { ${field}${listed(names.map((name) => `${name}: $${name}`))} ${fields} }`;
  return { query, variables };
}

export const unique = (prefix: string) => `${prefix}-${randomUUID().slice(0, 8)}`;

/** Someone who uses a hub through its front door. */
export class Client {
  memberId = '';
  agencyId = '';
  agencyCode = '';
  tokenId = '';

  constructor(
    readonly hub: { url: string; streams: Stream[] },
    readonly token?: string,
    readonly name = '',
  ) {}

  get headers(): Record<string, string> {
    return this.token ? { authorization: `Bearer ${this.token}` } : {};
  }

  /** The whole answer, with its HTTP status. */
  async send(payload: object, headers: Record<string, string> = {}): Promise<any> {
    const response = await fetch(`${this.hub.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.headers, ...headers },
      body: JSON.stringify(payload),
    });
    return { status: response.status, ...((await response.json()) as object) };
  }

  /** The data of an operation that must have no error. */
  async query(query: string, variables?: object): Promise<any> {
    const { data, errors } = await this.send({ query, variables });
    if (errors) throw new Error(`${errors[0].extensions?.code}: ${errors[0].message}`);
    return data;
  }

  /** Calls one query or mutation, and returns its value. */
  async call(field: string, args?: object, selection?: string): Promise<any> {
    const { query, variables } = operation(field, args, selection);
    return (await this.query(query, variables))[field];
  }

  /** The error of a call that must fail. */
  async refusal(field: string, args?: object): Promise<{ code: string; message: string }> {
    const { errors } = await this.send(operation(field, args));
    if (!errors) throw new Error(`${field} was not refused.`);
    return { code: errors[0].extensions?.code, message: errors[0].message };
  }

  /** Subscribes over a WebSocket. */
  subscribe(field: string, args?: object, selection?: string): Stream {
    return this.kept(overWebSocket(this.hub.url, this.token, operation(field, args, selection)));
  }

  /** Sends any operation over a WebSocket. */
  socket(payload: object): Stream {
    return this.kept(overWebSocket(this.hub.url, this.token, payload));
  }

  /** Subscribes over SSE. */
  async listen(field: string, args?: object, selection?: string, headers = {}): Promise<Stream> {
    return this.kept(await overSse(this.hub.url, { ...this.headers, ...headers }, operation(field, args, selection)));
  }

  /** Opens a flood in Sleman, and returns its id. */
  async openIncident(input: object = {}): Promise<string> {
    const flood = {
      name: 'Banjir Contoh',
      hazard: 'FLOOD',
      startedAt: '2026-01-05T06:00:00+07:00',
      region: 'ID.34.04',
    };
    return (await this.call('openIncident', { input: { ...flood, ...input } })).id;
  }

  async prepare(incidentId: string, selection = 'id', input?: object): Promise<any> {
    return this.call('prepareIcs209', { incidentId, input }, selection);
  }

  /** Prepares and approves the incident's next report. */
  async publish(incidentId: string, selection = 'id number cursor', input?: object): Promise<any> {
    const { id } = await this.prepare(incidentId, 'id', input);
    return this.call('approveIcs209', { id }, selection);
  }

  private kept(stream: Stream): Stream {
    this.hub.streams.push(stream);
    return stream;
  }
}
