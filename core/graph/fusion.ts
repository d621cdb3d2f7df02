/**
 * Where every subgraph runs in this process, there is nothing to plan: their resolvers are hung on the supergraph, and
 * an operation is executed once. The answers are those that a planner would give.
 */
import {
  buildASTSchema,
  execute,
  getNamedType,
  isNonNullType,
  isObjectType,
  isScalarType,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  defaultFieldResolver,
  type DocumentNode,
  type GraphQLError,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import { Context } from '../context';
import type { Platform } from '../platform';
import { federationOn, type Federation, type Planner } from './federation';
import { maskError } from './masking';
import type { Reference } from './decorators';
import { plainSchemaOf, type Subgraph } from './subgraph';

type Field = GraphQLField<unknown, Context>;
type Resolver = GraphQLFieldResolver<unknown, Context>;

/** An entity that its owner would not give to this caller. Only other subgraphs' fields can be asked of it. */
class Withheld implements Reference {
  constructor(readonly id: string) {}
}

const subgraphOf = (field: Field | null | undefined): unknown => field?.extensions.subgraph;

/** The fields that a selection asks of an object itself, through any fragments. */
function fieldsIn(set: SelectionSetNode | undefined, type: GraphQLObjectType, info: GraphQLResolveInfo): Field[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FIELD) return type.getFields()[node.name.value] ?? [];
    const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : info.fragments[node.name.value];
    return fieldsIn(fragment?.selectionSet, type, info);
  });
}

/** For a field that gives only the id of another subgraph's entity. As in federation, the owner is asked only if need be. */
function followingReferences(resolve: Resolver, type: GraphQLObjectType, owner: Subgraph): Resolver {
  return async (root, args, context, info) => {
    const given: unknown = await resolve(root, args, context, info);
    const wanted = info.fieldNodes
      .flatMap(({ selectionSet }) => fieldsIn(selectionSet, type, info))
      .filter((field) => field.name !== 'id' && subgraphOf(field) === owner.name);
    if (wanted.length === 0) return given;

    const follow = async (value: unknown): Promise<unknown> => {
      if (value == null) return null;
      if (Array.isArray(value)) return Promise.all(value.map(follow));
      const { id } = value as Reference;
      const found = await owner.entityLookups?.[type.name]?.(context, id);
      return found ?? (wanted.some((field) => isNonNullType(field.type)) ? null : new Withheld(id));
    };
    return follow(given);
  };
}

function unlessWithheld(resolve: Resolver): Resolver {
  return (root, args, context, info) => (root instanceof Withheld ? null : resolve(root, args, context, info));
}

/** The schema holds no state: any number of hubs can run on one. */
export function fuse(supergraph: DocumentNode, subgraphs: readonly Subgraph[]): GraphQLSchema {
  const schema = buildASTSchema(supergraph, { assumeValid: true });
  const owners = new Map(
    subgraphs.flatMap((each) => Object.keys(each.entityLookups ?? {}).map((name) => [name, each])),
  );

  function adopt(subgraph: Subgraph, parent: GraphQLObjectType, { name, resolve }: Field): void {
    const field = parent.getFields()[name];
    if (!field) throw new Error(`${parent.name}.${name} has not been composed. Build the hub again.`);
    field.extensions = { subgraph: subgraph.name };
    field.resolve = resolve && owners.get(parent.name) === subgraph ? unlessWithheld(resolve) : resolve;

    const type = getNamedType(field.type);
    const owner = owners.get(type.name);
    if (owner && owner !== subgraph && isObjectType(type))
      field.resolve = followingReferences(field.resolve ?? defaultFieldResolver, type, owner);
  }

  for (const subgraph of subgraphs) {
    for (const own of Object.values(plainSchemaOf(subgraph).getTypeMap())) {
      const type = schema.getType(own.name);
      if (type === own) continue;
      if (isScalarType(own) && isScalarType(type)) {
        const { serialize, parseValue, parseLiteral } = own;
        Object.assign(type, { serialize, parseValue, parseLiteral });
      } else if (isObjectType(own) && isObjectType(type)) {
        for (const field of Object.values(own.getFields()) as Field[]) adopt(subgraph, type, field);
      }
    }
  }
  return schema;
}

/** The subgraph whose field failed. */
function culprit(schema: GraphQLSchema, document: DocumentNode, { nodes }: GraphQLError): string {
  const types = new TypeInfo(schema);
  let name = 'gateway';
  visit(
    document,
    visitWithTypeInfo(types, {
      Field(node) {
        if (nodes?.includes(node)) name = String(subgraphOf(types.getFieldDef()));
      },
    }),
  );
  return name;
}

export function fusedFederation(schema: GraphQLSchema, publicSchema: GraphQLSchema, platform: Platform): Federation {
  const run: Planner['run'] = async ({ document, variables }, caller) => {
    const contextValue = new Context(platform, caller);
    const { data, errors } = await execute({ schema, document, variableValues: variables, contextValue });
    if (!errors) return { data };
    return {
      data,
      errors: errors.map((error) => maskError(error, culprit(schema, document, error), contextValue.log)),
    };
  };
  return federationOn({ schema, run }, publicSchema, platform.log);
}
