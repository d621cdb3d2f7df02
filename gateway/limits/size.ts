/** Refuses an operation that is too large, before any of it runs. */
import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  Kind,
  valueFromASTUntyped,
  visit,
  type DocumentNode,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import { sumOf } from '../../core/collections';
import { Refusal } from '../../core/errors';
import type { Operation } from '../../core/graph/operation';
import { DEFAULT_PAGE_SIZE } from '../../core/graph/paging';
import type { Settings } from '../../core/settings';

/** Bounds the time that parsing takes. Large values belong in variables. */
export const MOST_TOKENS = 100_000;

/** Validation compares every two fields with one name, and every two fragment spreads. This is 500 of one name. */
const MOST_COMPARISONS = 250_000;

/** A field that costs a statement however many rows it is asked of: a root field or a paged list. */
const STATEMENT_COST = 500;

/** How long a list that is not paged is taken to be. */
const SHORT_LIST = 3;

/** The standard introspection query expands to about 250 fields. */
const FREE_INTROSPECTION_FIELDS = 1000;
const INTROSPECTION_FIELD_COST = 1000;

export function checkRepetition(document: DocumentNode): void {
  const uses = new Map<string, number>();
  const count = (name: string): void => void uses.set(name, (uses.get(name) ?? 0) + 1);
  visit(document, {
    Field: ({ alias, name }) => count((alias ?? name).value),
    FragmentSpread: () => count('...'),
    InlineFragment: () => count('...'),
    OperationDefinition: () => count('{}'),
  });
  if (sumOf([...uses.values()], (times) => times ** 2) > MOST_COMPARISONS) {
    throw new Refusal(
      'LIMIT_EXCEEDED',
      'This document repeats the same fields too often. Send it as several requests.',
    );
  }
}

interface Size {
  readonly depth: number;
  /** The values in the answer, if every page is full. */
  readonly values: number;
  readonly statements: number;
  readonly introspection: number;
}

const NOTHING: Size = { depth: 0, values: 0, statements: 0, introspection: 0 };

function beside(one: Size, other: Size): Size {
  return {
    depth: Math.max(one.depth, other.depth),
    values: one.values + other.values,
    statements: one.statements + other.statements,
    introspection: one.introspection + other.introspection,
  };
}

function measure(schema: GraphQLSchema, { definition, fragments, variables }: Operation, mostPerPage: number): Size {
  const root = schema.getRootType(definition.operation) ?? undefined;
  // Each fragment is measured once, or a few nested ones could take for ever.
  const measured = new Map<string, Size>();
  const byName = new Map(fragments.map((fragment) => [fragment.name.value, fragment]));

  /** A page that is too large is refused later, by its own message. */
  function pageSizeOf(node: FieldNode): number {
    const first = node.arguments?.find(({ name }) => name.value === 'first');
    const size = first && valueFromASTUntyped(first.value, variables);
    return Math.min(typeof size === 'number' ? Math.max(size, 1) : DEFAULT_PAGE_SIZE, mostPerPage);
  }

  function ofField(node: FieldNode, parent: GraphQLNamedType | undefined): Size {
    const name = node.name.value;
    const field = isObjectType(parent) ? parent.getFields()[name] : undefined;
    const inside = node.selectionSet ? ofSelections(node.selectionSet, field && getNamedType(field.type)) : NOTHING;
    if (!field)
      return name === '__typename' && parent
        ? { ...NOTHING, depth: 1, values: 1 }
        : { ...NOTHING, introspection: 1 + inside.introspection };

    const paged = field.args.some((arg) => arg.name === 'first');
    const listed = isListType(getNullableType(field.type)) && name !== 'nodes' ? SHORT_LIST : 1;
    return {
      ...inside,
      depth: 1 + inside.depth,
      values: 1 + inside.values * (paged ? pageSizeOf(node) : listed),
      statements: inside.statements + (paged || parent === root ? 1 : 0),
    };
  }

  function ofSelections({ selections }: SelectionSetNode, type: GraphQLNamedType | undefined): Size {
    const sizes = selections.map((node): Size => {
      if (node.kind === Kind.FIELD) return ofField(node, type);
      if (node.kind === Kind.INLINE_FRAGMENT) return ofSelections(node.selectionSet, type);
      const fragment = byName.get(node.name.value);
      const size = measured.get(node.name.value) ?? (fragment ? ofSelections(fragment.selectionSet, type) : NOTHING);
      measured.set(node.name.value, size);
      return size;
    });
    return sizes.reduce(beside, NOTHING);
  }

  return ofSelections(definition.selectionSet, root);
}

/** For an operation that is valid. Introspection has no depth, and the standard query no cost. */
export function checkSize(schema: GraphQLSchema, operation: Operation, settings: Settings): void {
  const { MACS_MAX_DEPTH: mostDepth, MACS_MAX_COST: mostCost } = settings;
  const { depth, values, statements, introspection } = measure(schema, operation, settings.MACS_MAX_PAGE_SIZE);
  if (depth > mostDepth) {
    throw new Refusal('LIMIT_EXCEEDED', `This operation is ${depth} fields deep; the limit is ${mostDepth}.`);
  }
  const cost =
    values +
    statements * STATEMENT_COST +
    Math.max(0, introspection - FREE_INTROSPECTION_FIELDS) * INTROSPECTION_FIELD_COST;
  if (cost > mostCost) {
    throw new Refusal(
      'LIMIT_EXCEEDED',
      `This operation costs ${cost}; the limit is ${mostCost}. Ask for smaller pages or fewer fields.`,
    );
  }
}
