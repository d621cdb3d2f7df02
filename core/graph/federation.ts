import { execute, Kind, type DocumentNode, type ExecutionResult, type GraphQLSchema } from 'graphql';
import { SERVICE } from '../access/actor';
import type { Caller } from '../context';
import type { Log } from '../log';
import type { Composition } from './composition';
import { maskError } from './masking';
import { documentOf, resolveOperation, type Operation } from './operation';
import { nativePlanner, portablePlanner, type CallSubgraph, type Planner, type PlannerFactory } from './planners';
import type { GraphRequest, SubgraphLink } from './subgraph';

/** Runs queries and mutations across the subgraphs. It does not validate documents: the gateway does, for outsiders. */
export interface Graph {
  readonly schema: GraphQLSchema;
  execute(request: GraphRequest, caller: Caller): Promise<ExecutionResult>;
}

export interface Federation {
  readonly public: Graph;
  /** The same subgraphs with their hidden fields, for the hub's own roles. */
  readonly inner: Graph;
}

export async function federate(
  { publicSchema, supergraph }: Composition,
  links: Readonly<Record<string, SubgraphLink>>,
  log: Log,
  preferredPlanner: PlannerFactory = nativePlanner,
): Promise<Federation> {
  const call: CallSubgraph = async (name, request, caller) => {
    try {
      const link = links[name];
      if (!link) throw new Error('It is not linked.');
      return await link(request, caller);
    } catch (error) {
      return { errors: [maskError(error, name, log.child({ requestId: caller.requestId }))] };
    }
  };
  const planner = await preferredPlanner(supergraph, call).catch((err: unknown) => {
    log.warn({ err }, 'The native query planner does not run here, so a slower one is used');
    return portablePlanner(supergraph, call);
  });
  const graphOver = (schema: GraphQLSchema): Graph => ({
    schema,
    execute: (request, caller) => run(planner, schema, request, caller, log),
  });
  return { public: graphOver(publicSchema), inner: graphOver(planner.schema) };
}

/** Whether the document is one operation whose root asks for data fields and nothing else. Nearly all are. */
function isPlain(document: DocumentNode, { definition, fragments, fields }: Operation): boolean {
  const { selections } = definition.selectionSet;
  return (
    document.definitions.length === fragments.length + 1 &&
    selections.length === fields.length &&
    selections.every((selection) => selection.kind === Kind.FIELD)
  );
}

/** The planner is given data fields only: it answers an operation that also introspects with nulls. */
function dataFieldsOnly({ definition, fragments, fields }: Operation): DocumentNode {
  const selectionSet = { kind: Kind.SELECTION_SET, selections: fields.flatMap(({ nodes }) => nodes) } as const;
  return documentOf({ ...definition, selectionSet }, fragments);
}

async function run(
  planner: Planner,
  schema: GraphQLSchema,
  request: GraphRequest,
  caller: Caller,
  log: Log,
): Promise<ExecutionResult> {
  const operation = resolveOperation(schema, request);
  const plain = isPlain(request.document, operation);
  const document = plain ? request.document : dataFieldsOnly(operation);
  const planned = operation.fields.length > 0 ? await planner.run({ ...request, document }, caller) : {};
  if (plain && !planned.errors) return planned;

  // Executing over the fetched data adds introspection, and carries nulls up as the specification says. The planner
  // does neither. The errors that this raises only repeat those that caused the nulls.
  const { data } = await execute({
    schema,
    document: request.document,
    operationName: request.operationName,
    variableValues: request.variables,
    rootValue: planned.data ?? {},
    fieldResolver: (parent: Record<string, unknown>, _args, _context, { path }) => parent[path.key],
  });
  return planned.errors ? { data, errors: planned.errors.map((error) => maskError(error, 'gateway', log)) } : { data };
}

/** The data of an operation that must succeed whole. Its first error is thrown. */
export async function ask<T>(
  graph: Graph,
  caller: Caller,
  document: DocumentNode,
  variables?: GraphRequest['variables'],
): Promise<T> {
  const { data, errors } = await graph.execute({ document, variables }, caller);
  if (errors?.[0]) throw errors[0];
  return data as T;
}

/** The same, as the hub itself. */
export function askAsService<T>(
  graph: Graph,
  document: DocumentNode,
  variables?: GraphRequest['variables'],
): Promise<T> {
  return ask(graph, { actor: SERVICE }, document, variables);
}
