import {
  getNamedType,
  isObjectType,
  Kind,
  print,
  visit,
  type FragmentDefinitionNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type SelectionNode,
  type VariableDefinitionNode,
} from 'graphql';
import { canonicalJson, sha256 } from '../../core/digest';
import { documentOf, type RootField } from '../../core/graph/operation';
import { IDENTITY_FIELDS } from '../identity-fields';
import type { Accepted } from '../requests';

/** What a subscriber asks of each event, apart from which events it wants. */
export interface Selection {
  /** Equal for two subscribers who would get the same bytes from the same access. */
  readonly key: string;
  /** The alias, or name, that the event is sent under. */
  readonly responseKey: string;
  /** The subscription's own arguments. They are no part of the key. */
  readonly args: RootField['args'];
  readonly selections: readonly SelectionNode[];
  readonly fragments: readonly FragmentDefinitionNode[];
  readonly variableDefinitions: readonly VariableDefinitionNode[];
  readonly variables: Readonly<Record<string, unknown>>;
  /** Whether the answer depends on the reader's audience to the incident, and on nothing else about them. */
  readonly byAudience: boolean;
}

function isAlike(
  type: GraphQLNamedType,
  selections: readonly SelectionNode[],
  fragments: readonly FragmentDefinitionNode[],
  seen: Set<string>,
): boolean {
  if (!isObjectType(type)) return false;
  return selections.every((node) => {
    if (node.kind === Kind.INLINE_FRAGMENT) return isAlike(type, node.selectionSet.selections, fragments, seen);
    const name = node.name.value;
    if (node.kind === Kind.FRAGMENT_SPREAD) {
      const inside = fragments.find((fragment) => fragment.name.value === name)?.selectionSet.selections ?? [];
      return seen.has(name) || isAlike(type, inside, fragments, seen.add(name));
    }
    const field = type.getFields()[name];
    if (!field) return name === '__typename';
    if (IDENTITY_FIELDS[type.name]?.includes(name) === false) return false;
    return !node.selectionSet || isAlike(getNamedType(field.type), node.selectionSet.selections, fragments, seen);
  });
}

/** `schema` is the hub's own. It lacks partners' fields, so whoever selects one is served as themselves, never in a group. */
export function selectionIn(schema: GraphQLSchema, { request, operation }: Accepted, field: RootField): Selection {
  const selections = field.nodes.flatMap(({ selectionSet }) => selectionSet?.selections ?? []);
  const selectionSet = { kind: Kind.SELECTION_SET, selections } as const;
  const bare = documentOf(
    { kind: Kind.OPERATION_DEFINITION, operation: operation.definition.operation, selectionSet },
    operation.fragments,
  );
  const fragments = bare.definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);

  const used = new Set<string>();
  visit(bare, { Variable: ({ name }) => void used.add(name.value) });
  const variableDefinitions =
    operation.definition.variableDefinitions?.filter(({ variable }) => used.has(variable.name.value)) ?? [];
  const variables = Object.fromEntries(Object.entries(request.variables ?? {}).filter(([name]) => used.has(name)));

  const type = getNamedType(schema.getSubscriptionType()?.getFields()[field.name]?.type);
  return {
    key: sha256(canonicalJson([field.key, print(bare), variableDefinitions.map(print), variables])),
    responseKey: field.key,
    args: field.args,
    ...{ selections, fragments, variableDefinitions, variables },
    byAudience: type !== undefined && isAlike(type, selections, fragments, new Set()),
  };
}
