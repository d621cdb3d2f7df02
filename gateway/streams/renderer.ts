import { Kind, parse, visit, type DocumentNode, type GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Actor } from '../../core/auth/actor';
import type { Graph } from '../../core/graph/federation';
import type { Selection } from './selection';

/** A name for a variable of the hub's own, which the subscriber has not used. */
function freeName(wanted: string, { variableDefinitions }: Selection): string {
  let name = wanted;
  while (variableDefinitions.some(({ variable }) => variable.name.value === name)) name += '_';
  return name;
}

/** The subscriber's own selection, asked of several records at once. */
function queryFor(selection: Selection, field: string, takesArguments: boolean): DocumentNode {
  const [ids, args] = [freeName('ids', selection), freeName('args', selection)];
  const source = takesArguments
    ? `query Render($${ids}: [ID!]!, $${args}: JSON!) { records: ${field}(ids: $${ids}, args: $${args}) }`
    : `query Render($${ids}: [ID!]!) { records: ${field}(ids: $${ids}) }`;
  const query = visit(parse(source), {
    OperationDefinition: {
      leave: (node) => ({
        ...node,
        variableDefinitions: [...(node.variableDefinitions ?? []), ...selection.variableDefinitions],
      }),
    },
    Field: {
      leave: (node) => ({ ...node, selectionSet: { kind: Kind.SELECTION_SET, selections: selection.selections } }),
    },
  });
  return { ...query, definitions: [...query.definitions, ...selection.fragments] };
}

/** The errors of one record among several, with paths as its subscriber expects them. One with no index is of them all. */
function errorsOf(errors: readonly GraphQLError[], index: number, responseKey: string): object[] {
  return errors.flatMap(({ message, extensions, path = [] }) => {
    const [, second, ...rest] = path;
    if (typeof second === 'number' && second !== index) return [];
    return [{ message, path: [responseKey, ...(typeof second === 'number' ? rest : path.slice(1))], extensions }];
  });
}

/** Executes and serializes records through the same graph, and so the same redaction, as a query. */
export class Renderer {
  private readonly queries = new LRUCache<string, DocumentNode>({ max: 500 });

  /** `field` is an inner query that finds records by their ids. */
  constructor(
    private readonly graph: Graph,
    private readonly field: string,
    private readonly options = { takesArguments: false },
  ) {}

  /** Each record's payload, by id. One that `actor` may not see is left out; one that could not be read fails them all. */
  async render(selection: Selection, actor: Actor, ids: readonly string[]): Promise<Map<string, Buffer>> {
    const { key, responseKey } = selection;
    const document = this.queries.get(key) ?? queryFor(selection, this.field, this.options.takesArguments);
    this.queries.set(key, document);
    const variables = {
      ...selection.variables,
      [freeName('ids', selection)]: ids,
      [freeName('args', selection)]: selection.args,
    };
    const { data, errors = [] } = await this.graph.execute({ document, variables }, { actor });
    const records = data?.records as (object | null)[] | undefined;

    if (!records) throw errors[0] ?? new Error(`${this.field} gave no answer.`);

    const payloads = new Map<string, Buffer>();
    ids.forEach((id, index) => {
      const record = records[index];
      const failure = errors.find(({ path }) => path?.[1] === index);
      if (!record && failure) throw failure;
      const own = errorsOf(errors, index, responseKey);
      if (record)
        payloads.set(
          id,
          Buffer.from(JSON.stringify({ data: { [responseKey]: record }, ...(own.length > 0 && { errors: own }) })),
        );
    });
    return payloads;
  }
}
