/**
 * Planners add fields and variables of their own to a subgraph's request, and keep answers in plain objects. A client's
 * name that collides with one of those gets a wrong answer with no error, so it is renamed on the way in and back.
 */
import { GraphQLError, visit, type DocumentNode, type NameNode } from 'graphql';
import type { GraphRequest } from './subgraph';

const PREFIX = 'renamed_';

const renameIf = (collides: boolean, name: string): string =>
  collides || name.startsWith(PREFIX) ? PREFIX + name : name;

/** The key under which the planner returns a field that the client knows as `key`. */
export function plannedKey(key: string, fieldName: string): string {
  return key === fieldName ? key : renameIf(key === 'id' || key.startsWith('_') || key in Object.prototype, key);
}

const plannedVariable = (name: string): string => renameIf(name === 'representations' || name.startsWith('_'), name);

/** The very same document where nothing in it collides, as is usual. */
export function renameInDocument(document: DocumentNode): DocumentNode {
  const changed = (node: NameNode, value: string): NameNode | undefined =>
    value === node.value ? undefined : { ...node, value };
  return visit(document, {
    Field: {
      leave(node) {
        const alias = node.alias && changed(node.alias, plannedKey(node.alias.value, node.name.value));
        return alias && { ...node, alias };
      },
    },
    Variable: {
      leave(node) {
        const name = changed(node.name, plannedVariable(node.name.value));
        return name && { ...node, name };
      },
    },
  });
}

export function renameVariables(variables: GraphRequest['variables']): GraphRequest['variables'] {
  return Object.fromEntries(Object.entries(variables ?? {}).map(([name, value]) => [plannedVariable(name), value]));
}

/** An error, with its path in the client's own names. */
export function restorePath({ message, path, extensions }: GraphQLError): GraphQLError {
  const restored = path?.map((key) =>
    typeof key === 'string' && key.startsWith(PREFIX) ? key.slice(PREFIX.length) : key,
  );
  return new GraphQLError(message, { path: restored, extensions });
}
