import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Carries each operation's own way to its subgraphs through a planner that many hubs use. */
const CALL = Symbol('call');

const planners = new Map();

/**
 * The native planner takes over a second to start, and longer to plan what every hub asks. Its plans depend on the
 * supergraph alone, so the hubs of one Jest worker share it.
 */
export async function sharedPlanner(supergraph, call) {
  const { nativePlanner } = require('../../dist/core/graph/planners.js');
  const sdl = require('graphql').print(supergraph);
  if (!planners.has(sdl)) planners.set(sdl, nativePlanner(supergraph, callOwnSubgraph));
  const { schema, run } = await planners.get(sdl);
  return { schema, run: (request, caller) => run(request, { ...caller, [CALL]: call }) };
}

function callOwnSubgraph(name, request, { [CALL]: call, ...caller }) {
  return call(name, request, caller);
}
