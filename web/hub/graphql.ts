import { initGraphQLTada } from 'gql.tada';
import type { introspection } from './schema.generated';

/** Parses an operation, and gives it the types of its variables and its result from `schema.graphql`. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { ID: string; DateTime: string; Decimal: string; JSON: unknown; GeoJSON: GeoJSON.Geometry };
}>();

export type { ResultOf, TadaDocumentNode as Operation, VariablesOf } from 'gql.tada';

/** An enum or an input type of the graph, by its name. */
export type Named<N extends Parameters<typeof graphql.scalar>[0]> = ReturnType<typeof graphql.scalar<N>>;
