import { Kind, parse, visit, type DocumentNode, type GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Actor } from '../../core/access/actor';
import type { Graph } from '../../core/graph/federation';
import type { Selection } from './selection';

/** A name for the variable that holds the ids, which the subscriber has not used. */
function freeName({ variableDefinitions }: Selection): string {
  let name = 'reportIds';
  while (variableDefinitions.some(({ variable }) => variable.name.value === name)) name += '_';
  return name;
}

/** The subscriber's own selection, asked of several reports at once. */
function queryFor(selection: Selection): DocumentNode {
  const ids = freeName(selection);
  const query = visit(parse(`query Render($${ids}: [ID!]!) { reports: ics209sById(ids: $${ids}) }`), {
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

/** The errors of one report among several, with paths as its subscriber expects them. One with no index is of them all. */
function errorsOf(errors: readonly GraphQLError[], index: number, responseKey: string): object[] {
  return errors.flatMap(({ message, extensions, path = [] }) => {
    const [, second, ...rest] = path;
    if (typeof second === 'number' && second !== index) return [];
    return [{ message, path: [responseKey, ...(typeof second === 'number' ? rest : path.slice(1))], extensions }];
  });
}

/** Executes and serializes reports through the same graph, and so the same redaction, as a query. */
export class ReportRenderer {
  private readonly queries = new LRUCache<string, DocumentNode>({ max: 500 });

  constructor(private readonly graph: Graph) {}

  /** Each report's payload, by id. One that `actor` may not see is left out; one that could not be read fails them all. */
  async render(selection: Selection, actor: Actor, ids: readonly string[]): Promise<Map<string, string>> {
    const { key, responseKey } = selection;
    const document = this.queries.get(key) ?? queryFor(selection);
    this.queries.set(key, document);
    const variables = { ...selection.variables, [freeName(selection)]: ids };
    const { data, errors = [] } = await this.graph.execute({ document, variables }, { actor });
    const reports = data?.reports as (object | null)[] | undefined;

    const payloads = new Map<string, string>();
    ids.forEach((id, index) => {
      const report = reports?.[index];
      const failure = errors.find(({ path }) => !reports || path?.[1] === index);
      if (!report && failure) throw failure;
      const own = errorsOf(errors, index, responseKey);
      if (report)
        payloads.set(id, JSON.stringify({ data: { [responseKey]: report }, ...(own.length > 0 && { errors: own }) }));
    });
    return payloads;
  }
}
