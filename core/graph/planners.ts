/** Planners that split an operation among subgraphs, wherever those run, and join their answers. */
import { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import { getStitchedSchemaFromSupergraphSdl } from '@graphql-tools/federation';
import { buildASTSchema, execute, print, visit, type DocumentNode, type ExecutionResult } from 'graphql';
import type { Caller } from '../context';
import type { Log } from '../log';
import type { Composition } from './composition';
import { federationOn, type Federation, type Planner } from './federation';
import { maskError } from './masking';
import type { GraphRequest, SubgraphLink } from './subgraph';

export type CallSubgraph = (name: string, request: GraphRequest, caller: Caller) => Promise<ExecutionResult>;

export type PlannerFactory = (supergraph: DocumentNode, call: CallSubgraph) => Promise<Planner>;

/** Hive's Rust planner: the faster one, but built only for glibc Linux and macOS. */
export const nativePlanner: PlannerFactory = async (supergraph, call) => {
  const { unifiedGraph, executor } = await unifiedGraphHandler({
    unifiedGraph: buildASTSchema(supergraph, { assumeValidSDL: true }),
    getUnifiedGraphSDL: () => print(supergraph),
    onSubgraphExecute: (name, request) => call(name, request, request.context as Caller),
  });
  if (!executor) throw new Error('The native planner gave no executor.');
  return {
    schema: unifiedGraph,
    run: async ({ document, variables }, context) =>
      (await executor({ document, variables: variables ?? {}, context })) as ExecutionResult,
  };
};

/** Schema stitching, which runs wherever Node does. */
export const portablePlanner: PlannerFactory = (supergraphSdl, call) => {
  const schema = getStitchedSchemaFromSupergraphSdl({
    supergraphSdl,
    batch: false,
    onSubschemaConfig(subschema) {
      // It knows a subgraph by its value in the supergraph's enum: HOSPITAL_BEDS for hospital-beds.
      const name = subschema.name.toLowerCase().replaceAll('_', '-');
      subschema.executor = (request) => call(name, request, request.context as unknown as Caller) as never;
    },
  });
  return Promise.resolve({
    // Without stitching's resolvers, which would fetch again when an answer with errors is completed.
    schema: buildASTSchema(supergraphSdl, { assumeValidSDL: true }),
    // Stitching batches by context, so each operation gets one of its own.
    run: async ({ document, variables }, caller) =>
      execute({ schema, document, variableValues: variables, contextValue: { ...caller } }),
  });
};

export async function federate(
  composition: Composition,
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
  // A planner would refuse the hidden fields, which the hub's own roles ask for.
  const supergraph = visit(composition.supergraph, {
    Directive: ({ name }) => (name.value === 'inaccessible' ? null : undefined),
  });
  const planner = await preferredPlanner(supergraph, call).catch((err: unknown) => {
    log.warn({ err }, 'The native query planner does not run here, so a slower one is used');
    return portablePlanner(supergraph, call);
  });
  return federationOn(planner, composition.publicSchema, log);
}
