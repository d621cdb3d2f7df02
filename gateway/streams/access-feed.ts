import { executeSync, Kind, OperationTypeNode, parse, type DocumentNode, type FieldNode } from 'graphql';
import { principalsOf } from '../../core/auth/actor';
import { askAsService, type Federation } from '../../core/graph/federation';
import { selectionOf } from '../../core/values/value-type';
import {
  accessChangeFor,
  accessLogEntry,
  type AccessChange,
  type AccessLogEntry,
} from '../../domain/contracts/coordination/access-change';
import type { Feed } from './feed';
import type { Selection } from './selection';

const LOG = parse(`query Log($after: String!, $first: Int!) {
  entries: accessLog(after: $after, first: $first) ${selectionOf(accessLogEntry)}
}`);

function documentFor({ responseKey, selections, variableDefinitions, fragments }: Selection): DocumentNode {
  const field: FieldNode = {
    kind: Kind.FIELD,
    alias: { kind: Kind.NAME, value: responseKey },
    name: { kind: Kind.NAME, value: 'incidentAccessChanged' },
    selectionSet: { kind: Kind.SELECTION_SET, selections },
  };
  const selectionSet = { kind: Kind.SELECTION_SET, selections: [field] } as const;
  const operation = {
    kind: Kind.OPERATION_DEFINITION,
    operation: OperationTypeNode.SUBSCRIPTION,
    variableDefinitions,
    selectionSet,
  } as const;
  return { kind: Kind.DOCUMENT, definitions: [operation, ...fragments] };
}

/** Changes of access. An event holds all that can be asked of it, so no subgraph is needed to render one. */
export function accessFeed({ inner: graph, public: { schema } }: Federation): Feed<AccessLogEntry> {
  const render = (selection: Selection, change: AccessChange): string => {
    const rootValue = { incidentAccessChanged: change };
    return JSON.stringify(
      executeSync({ schema, document: documentFor(selection), variableValues: selection.variables, rootValue }),
    );
  };

  return {
    log: 'access',

    read: async (after, first) =>
      (await askAsService<{ entries: AccessLogEntry[] }>(graph, LOG, { after, first })).entries,

    prepare(entries) {
      const payloads = new Map<string, Buffer>();
      return Promise.resolve(({ connection, selection }) => {
        const principals = principalsOf(connection.actor);
        const messages = entries.flatMap((entry) => {
          const change = accessChangeFor(entry, principals);
          if (!change) return [];
          const key = JSON.stringify([selection.key, change]);
          const payload = payloads.get(key) ?? Buffer.from(render(selection, change));
          payloads.set(key, payload);
          return [{ cursor: BigInt(entry.cursor), payload }];
        });
        return Promise.resolve(messages);
      });
    },
  };
}
