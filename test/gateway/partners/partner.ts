import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { graphql, parse } from 'graphql';
import { decodeJwt } from 'jose';

export const LINK = `extend schema
  @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@external", "@requires", "@shareable"])`;

/** A partner's subgraph, which can be made to misbehave. Its resolvers get the token's claims as their context. */
export class PartnerServer {
  url = '';
  readonly requests: { headers: IncomingHttpHeaders; body: string }[] = [];
  /** Answers instead of the subgraph. It gets what that would have sent. */
  instead?: (response: ServerResponse, honest: any) => unknown;
  private readonly server;

  constructor(sdl: string, resolvers: any) {
    const schema = buildSubgraphSchema({ typeDefs: parse(`${LINK} ${sdl}`), resolvers });
    this.server = createServer(async (request, response) => {
      const { headers } = request;
      const body = await text(request);
      this.requests.push({ headers, body });
      const { query: source, variables: variableValues } = JSON.parse(body);
      const contextValue = headers.authorization && decodeJwt(headers.authorization.slice('Bearer '.length));
      const honest = JSON.stringify(await graphql({ schema, source, variableValues, contextValue }));
      if (this.instead) this.instead(response, JSON.parse(honest));
      else response.end(honest);
    });
  }

  async start(): Promise<void> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/graphql`;
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }
}
