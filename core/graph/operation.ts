import {
  getArgumentValues,
  getOperationAST,
  getVariableValues,
  isNonNullType,
  Kind,
  separateOperations,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { collectFields } from 'graphql/execution/collectFields';
import { messageOf, Refusal } from '../errors';
import type { GraphRequest } from './subgraph';

export interface RootField {
  /** Its alias, or else its name. */
  readonly key: string;
  readonly name: string;
  readonly nodes: readonly FieldNode[];
  readonly args: Readonly<Record<string, unknown>>;
}

/** The operation that a request asks for, with its variables checked and its root fragments and directives applied. */
export interface Operation {
  readonly definition: OperationDefinitionNode;
  readonly fragments: readonly FragmentDefinitionNode[];
  /** With their defaults filled in. */
  readonly variables: Readonly<Record<string, unknown>>;
  /** Its root fields, other than introspection. */
  readonly fields: readonly RootField[];
}

/** A variable with a default passes validation where a value is required, and can still be sent as null. */
function refuseMisplacedNulls(schema: GraphQLSchema, document: DocumentNode, values: Record<string, unknown>): void {
  const types = new TypeInfo(schema);
  visit(
    document,
    visitWithTypeInfo(types, {
      Variable({ name }) {
        if (values[name.value] === null && isNonNullType(types.getInputType())) {
          throw new Refusal('BAD_USER_INPUT', `$${name.value} must not be null. Give it a value, or leave it out.`);
        }
      },
    }),
  );
}

export function resolveOperation(
  schema: GraphQLSchema,
  { document, operationName, variables }: GraphRequest,
): Operation {
  const definition = getOperationAST(document, operationName);
  const root = definition && schema.getRootType(definition.operation);
  if (!root) throw new Refusal('BAD_USER_INPUT', 'Name one of the document’s operations in `operationName`.');

  const { coerced, errors } = getVariableValues(schema, definition.variableDefinitions ?? [], variables ?? {}, {
    maxErrors: 10,
  });
  if (errors) throw new Refusal('BAD_USER_INPUT', errors.map(messageOf).join(' '));

  const fragments = document.definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  if (Object.values(coerced).includes(null)) refuseMisplacedNulls(schema, documentOf(definition, fragments), coerced);
  const byName = Object.fromEntries(fragments.map((fragment) => [fragment.name.value, fragment]));
  try {
    const fields = [...collectFields(schema, byName, coerced, root, definition.selectionSet)].flatMap(
      ([key, nodes]) => {
        const [node] = nodes;
        const field = node && root.getFields()[node.name.value];
        return field ? [{ key, name: field.name, nodes, args: getArgumentValues(field, node, coerced) }] : [];
      },
    );
    return { definition, fragments, variables: coerced, fields };
  } catch (error) {
    throw new Refusal('BAD_USER_INPUT', messageOf(error));
  }
}

/** A document of one operation, with only the fragments that it uses. */
export function documentOf(
  definition: OperationDefinitionNode,
  fragments: readonly FragmentDefinitionNode[],
): DocumentNode {
  const document: DocumentNode = { kind: Kind.DOCUMENT, definitions: [definition, ...fragments] };
  return separateOperations(document)[definition.name?.value ?? ''] ?? document;
}
