/** What a partner may add to the graph. Federation alone would let any subgraph take over, hide or break any other's part. */
import {
  getNamedType,
  isEnumType,
  isExecutableDefinitionNode,
  isObjectType,
  isScalarType,
  isTypeDefinitionNode,
  Kind,
  parse,
  print,
  valueFromASTUntyped,
  visit,
  type ConstDirectiveNode,
  type DocumentNode,
  type FieldDefinitionNode,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type ObjectTypeDefinitionNode,
  type TypeDefinitionNode,
} from 'graphql';
import { IDENTITY_FIELDS } from '../identity-fields';

/** The hub's own graph, without any partner's. */
export interface OwnGraph {
  readonly publicSchema: GraphQLSchema;
  /** With what only its own roles can reach. */
  readonly innerSchema: GraphQLSchema;
  /** The names of the types that have a key. */
  readonly entities: ReadonlySet<string>;
}

interface WithDirectives {
  readonly directives?: readonly ConstDirectiveNode[];
}

const ROOTS = ['Query', 'Mutation'];

const has = ({ directives }: WithDirectives, name: string): boolean =>
  !!directives?.some((each) => each.name.value === name);

function fieldSets({ directives = [] }: WithDirectives, name: string): string[] {
  return directives
    .filter((each) => each.name.value === name)
    .flatMap((each) => each.arguments?.filter((argument) => argument.name.value === 'fields') ?? [])
    .map(({ value }) => String(valueFromASTUntyped(value)).trim());
}

/** A partner is given only an entity's identity, so a commander's query cannot be made to leak more. */
function mayRequire(type: GraphQLObjectType, name: string): boolean {
  const field = type.getFields()[name];
  if (!field || !IDENTITY_FIELDS[type.name]?.includes(name)) return false;
  const valueType = getNamedType(field.type);
  return !isObjectType(valueType) || valueType.name === 'Point';
}

function* requirementProblems(type: GraphQLObjectType, field: FieldDefinitionNode): Generator<string> {
  for (const fieldSet of fieldSets(field, 'requires')) {
    const { definitions } = parse(`{ ${fieldSet} }`);
    for (const node of definitions.filter(isExecutableDefinitionNode).flatMap((each) => each.selectionSet.selections)) {
      if (node.kind === Kind.FIELD && mayRequire(type, node.name.value)) continue;
      const allowed = Object.keys(type.getFields()).filter((name) => mayRequire(type, name));
      yield `${type.name}.${field.name.value} requires ${print(node).replace(/\s+/g, ' ')}. It may require only: ${allowed.join(', ') || 'id'}.`;
    }
  }
}

/** A root type or an entity, to which a partner adds fields. */
function* additionProblems(node: ObjectTypeDefinitionNode, own: GraphQLObjectType): Generator<string> {
  const isRoot = ROOTS.includes(own.name);
  if (fieldSets(node, 'key').join() !== (isRoot ? '' : 'id')) {
    yield isRoot ? `${own.name} cannot have a key.` : `${own.name} must have one key: @key(fields: "id").`;
  }
  for (const field of node.fields ?? []) {
    const [name, at] = [field.name.value, `${own.name}.${field.name.value}`];
    const existing = own.getFields()[name];
    if (!existing) {
      if (field.type.kind === Kind.NON_NULL_TYPE)
        yield `${at} must be nullable: it is null while its subgraph is down.`;
      yield* requirementProblems(own, field);
    } else if (isRoot || (name !== 'id' && !(has(field, 'external') && mayRequire(own, name)))) {
      yield `${at} is the hub’s. Give the field another name.`;
    } else if (print(field.type) !== String(existing.type) || field.arguments?.length || has(field, 'requires')) {
      yield `${at} must be declared as the hub has it: ${String(existing.type)}.`;
    }
  }
}

/** Scalars, enums and a point can be declared again, exactly as they are, so that a partner can use them. */
function isRestated(node: TypeDefinitionNode, own: GraphQLNamedType): boolean {
  const same = (one: string[], other: string[]): boolean => one.sort().join() === other.sort().join();
  if (node.kind === Kind.SCALAR_TYPE_DEFINITION) return isScalarType(own);
  if (node.kind === Kind.ENUM_TYPE_DEFINITION && isEnumType(own)) {
    return same(
      node.values?.map(({ name }) => name.value) ?? [],
      own.getValues().map(({ name }) => name),
    );
  }
  if (node.kind !== Kind.OBJECT_TYPE_DEFINITION || !isObjectType(own) || own.name !== 'Point' || has(node, 'key'))
    return false;
  return same(
    node.fields?.map(({ name, type, arguments: args }) => `${name.value} ${print(type)} ${args?.length ?? 0}`) ?? [],
    Object.values(own.getFields()).map(({ name, type }) => `${name} ${String(type)} 0`),
  );
}

function* typeProblems(node: TypeDefinitionNode, hub: OwnGraph): Generator<string> {
  const name = node.name.value;
  const own = hub.innerSchema.getType(name);
  const isPublic = hub.publicSchema.getType(name) !== undefined;
  if (name === 'Subscription') {
    yield 'A partner cannot add subscriptions. Its fields can be selected in the hub’s own.';
  } else if (
    isPublic &&
    isObjectType(own) &&
    node.kind === Kind.OBJECT_TYPE_DEFINITION &&
    (ROOTS.includes(name) || hub.entities.has(name))
  ) {
    yield* additionProblems(node, own);
  } else if (own && !(isPublic && isRestated(node, own))) {
    yield isPublic && isEnumType(own)
      ? `${name} must have exactly the hub’s values, or another name.`
      : `${name} is the hub’s. Give the type another name.`;
  }
}

/** Why these plain type definitions may not join the hub. Empty where they may. */
export function problemsWith(typeDefs: DocumentNode, hub: OwnGraph): string[] {
  const problems = typeDefs.definitions.filter(isTypeDefinitionNode).flatMap((node) => [...typeProblems(node, hub)]);
  visit(typeDefs, {
    NamedType({ name }) {
      if (ROOTS.includes(name.value)) problems.push(`No field can have the type ${name.value}.`);
    },
  });
  return problems;
}

/** Whatever a partner says about the hub's own types and fields is left out, so they stay as the hub describes them. */
export function withoutRemarks(typeDefs: DocumentNode, { innerSchema }: OwnGraph): DocumentNode {
  const definitions = typeDefs.definitions.map((node) => {
    const own = isTypeDefinitionNode(node) && innerSchema.getType(node.name.value);
    if (!own) return node;
    const isAdded = ({ name }: FieldDefinitionNode): boolean => isObjectType(own) && !(name.value in own.getFields());
    return visit(node, {
      FieldDefinition(field) {
        if (isAdded(field)) return false;
        // Federation 1 marked the key as external; Federation 2 does not.
        return field.name.value === 'id' && field.directives?.length ? { ...field, directives: [] } : undefined;
      },
      Directive: ({ name }) => (['deprecated', 'specifiedBy'].includes(name.value) ? null : false),
      StringValue: (_, key) => (key === 'description' ? null : undefined),
    });
  });
  return { ...typeDefs, definitions };
}
