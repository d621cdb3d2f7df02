import { execute, Kind, OperationTypeNode, type DocumentNode, type ExecutionResult, type GraphQLSchema } from 'graphql';
import { SERVICE } from '../auth/actor';
import type { Caller } from '../context';
import type { Log } from '../log';
import { maskError } from './masking';
import { documentOf, resolveOperation, type Operation, type RootField } from './operation';
import { plannedKey, renameInDocument, renameVariables, restorePath } from './renaming';
import type { GraphRequest } from './subgraph';

/** Runs queries and mutations across the subgraphs. It does not validate documents: the gateway does, for outsiders. */
export interface Graph {
  readonly schema: GraphQLSchema;
  execute(request: GraphRequest, caller: Caller): Promise<ExecutionResult>;
}

/** Has an operation answered by the subgraphs that hold its fields. */
export interface Planner {
  /** The inner graph. */
  readonly schema: GraphQLSchema;
  run(request: GraphRequest, caller: Caller): Promise<ExecutionResult>;
}

export interface Federation {
  readonly public: Graph;
  /** The same subgraphs with their hidden fields, for the hub's own roles. */
  readonly inner: Graph;
  /** The inner graph and any partners' subgraphs, on which subscribers' selections are run. */
  readonly rendering: Graph;
}

export function federationOn(planner: Planner, publicSchema: GraphQLSchema, log: Log): Federation {
  const inner = new PlannedGraph(planner.schema, planner, log);
  return { public: new PlannedGraph(publicSchema, planner, log), inner, rendering: inner };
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

/** The root fields, in the lots that the planner is given: a query's all at once, a mutation's one at a time. */
function stepsOf({ definition, fields }: Operation): (readonly RootField[])[] {
  if (definition.operation === OperationTypeNode.MUTATION) return fields.map((field) => [field]);
  return fields.length > 0 ? [fields] : [];
}

/** The planner is given data fields only: it answers an operation that also introspects with nulls. */
function documentFor({ definition, fragments }: Operation, fields: readonly RootField[]): DocumentNode {
  const selectionSet = { kind: Kind.SELECTION_SET, selections: fields.flatMap(({ nodes }) => nodes) } as const;
  return documentOf({ ...definition, selectionSet }, fragments);
}

/** One graph over a planner, held to the specification where the planner strays from it. */
class PlannedGraph implements Graph {
  private readonly renamed = new WeakMap<DocumentNode, DocumentNode>();

  constructor(
    readonly schema: GraphQLSchema,
    private readonly planner: Planner,
    private readonly log: Log,
  ) {}

  async execute(request: GraphRequest, caller: Caller): Promise<ExecutionResult> {
    const { document } = request;
    const operation = resolveOperation(this.schema, request);
    const steps = stepsOf(operation);
    if (steps.length === 1 && isPlain(document, operation) && this.rename(document) === document) {
      const planned = await this.plan(document, request, caller);
      return planned.errors ? this.complete(request, [planned]) : planned;
    }

    const results: ExecutionResult[] = [];
    for (const fields of steps) {
      const planned = await this.plan(renameInDocument(documentFor(operation, fields)), request, caller);
      results.push(planned);
      // Left to itself, a planner goes on to the mutations of other subgraphs after one has been refused.
      if (fields.some(({ key, name }) => planned.data?.[plannedKey(key, name)] == null) && planned.errors) break;
    }
    return this.complete(request, results);
  }

  private rename(document: DocumentNode): DocumentNode {
    const renamed = this.renamed.get(document) ?? renameInDocument(document);
    this.renamed.set(document, renamed);
    return renamed;
  }

  private plan(document: DocumentNode, { variables }: GraphRequest, caller: Caller): Promise<ExecutionResult> {
    return this.planner.run({ document, variables: renameVariables(variables) }, caller);
  }

  /**
   * Executing over the fetched data adds introspection, and carries nulls up as the specification says. The planner
   * does neither. The errors that this raises only repeat those that caused the nulls.
   */
  private async complete(request: GraphRequest, results: readonly ExecutionResult[]): Promise<ExecutionResult> {
    const { data } = await execute({
      schema: this.schema,
      document: request.document,
      operationName: request.operationName,
      variableValues: request.variables,
      rootValue: Object.fromEntries(results.flatMap((result) => Object.entries(result.data ?? {}))),
      fieldResolver: (parent: Record<string, unknown>, _args, _context, { path, fieldName }) =>
        parent[plannedKey(String(path.key), fieldName)],
    });
    const errors = results.flatMap((result) => result.errors ?? []);
    if (errors.length === 0) return { data };
    return { data, errors: errors.map((error) => restorePath(maskError(error, 'gateway', this.log))) };
  }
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
