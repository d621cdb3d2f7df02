import { getOperationAST, OperationTypeNode, print, type DocumentNode } from 'graphql';
import { requireWriter } from '../../core/auth/actor';
import { SECOND } from '../../core/clock';
import type { Caller } from '../../core/context';
import { sha256 } from '../../core/digest';
import { messageOf } from '../../core/errors';
import type { GraphRequest, SubgraphLink } from '../../core/graph/subgraph';
import type { Platform } from '../../core/platform';
import { conformToSchema } from './answer';
import type { Answer, Endpoint } from './endpoint';
import { servedSchema } from './served-schema';
import type { PartnerTokens } from './tokens';

/** After this many failures in a row a partner is left alone for a while, so that callers do not each wait for it. */
const FAILURES_BEFORE_REST = 5;
const REST = 5 * SECOND;

/** A planner hands on all the caller's variables, those meant for the hub's own fields among them. */
function operationFor({ document, variables, operationName }: GraphRequest): object {
  const declared = getOperationAST(document, operationName)?.variableDefinitions ?? [];
  const own = Object.entries(variables ?? {}).filter(([key]) =>
    declared.some(({ variable }) => variable.name.value === key),
  );
  return { query: print(document), variables: Object.fromEntries(own), operationName };
}

/** Calls a partner's subgraph. Whatever the partner does, each field asked for comes back in its type, or null. */
export function linkToPartner(
  endpoint: Endpoint,
  typeDefs: DocumentNode,
  tokens: PartnerTokens,
  { log, clock }: Platform,
): SubgraphLink {
  const { name } = endpoint.partner;
  const schema = servedSchema(typeDefs);
  let failures = 0;
  let restsUntil = 0;

  async function ask(request: GraphRequest, { actor, requestId, idempotency }: Caller): Promise<Answer | null> {
    if (clock().getTime() < restsUntil) return null;
    const headers = {
      authorization: `Bearer ${await tokens.sign(actor, name)}`,
      ...(requestId && { 'x-request-id': requestId }),
      // One request can hold several mutations, and each comes by itself.
      ...(idempotency && { 'idempotency-key': sha256(idempotency.key + print(request.document)) }),
    };
    try {
      const answer = await endpoint.send(operationFor(request), headers);
      failures = 0;
      return answer;
    } catch (error) {
      if (++failures >= FAILURES_BEFORE_REST) restsUntil = clock().getTime() + REST;
      log.warn({ partner: name, requestId, reason: messageOf(error) }, 'A partner’s subgraph did not answer');
      return null;
    }
  }

  return async (request, caller) => {
    const operation = getOperationAST(request.document, request.operationName)?.operation;
    if (operation === OperationTypeNode.MUTATION) requireWriter(caller.actor);
    return conformToSchema(name, schema, request, await ask(request, caller));
  };
}
