// A health office's own subgraph, which adds hospital beds to the hub's incidents. See docs/partner-subgraphs.md.
import { readFileSync } from 'node:fs';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginInlineTraceDisabled } from '@apollo/server/plugin/disabled';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { GraphQLError, parse } from 'graphql';
import { createRemoteJWKSet, jwtVerify } from 'jose';

const { MACS_URL = 'http://127.0.0.1:4000', PORT = '4100' } = process.env;

/** The name that the hub's operator has listed this subgraph under. A token for any other is refused. */
const NAME = 'hospital-beds';

/** Made up. A real one would ask its own database. */
const HOSPITALS = [
  { region: 'ID.34.04', hospital: 'RSUD Contoh Sleman', general: 42, intensiveCare: 3 },
  { region: 'ID.34.04', hospital: 'RS Fiktif Sehat', general: 17, intensiveCare: 0 },
  { region: 'ID.34.02', hospital: 'RSUD Contoh Bantul', general: 28, intensiveCare: 5 },
];

const hubKeys = createRemoteJWKSet(new URL('/.well-known/jwks.json', MACS_URL));

/** Who is asking. Null without a token, which is how the hub asks for the schema. */
async function callerOf({ headers: { authorization } }) {
  if (!authorization) return null;
  try {
    const token = authorization.replace(/^Bearer /, '');
    const { payload } = await jwtVerify(token, hubKeys, { audience: NAME, algorithms: ['ES256'], clockTolerance: 10 });
    return payload;
  } catch {
    throw new GraphQLError('This token is not one that the hub has signed for this subgraph.', {
      extensions: { code: 'UNAUTHENTICATED', http: { status: 401 } },
    });
  }
}

const overlap = (one, other) => `${one}.`.startsWith(`${other}.`) || `${other}.`.startsWith(`${one}.`);

const resolvers = {
  Incident: {
    hospitalBeds({ region }, _args, { caller }) {
      if (!caller || caller.sub === 'anonymous') {
        throw new GraphQLError('Sign in to see hospital beds.', { extensions: { code: 'FORBIDDEN' } });
      }
      return region ? HOSPITALS.filter((each) => overlap(each.region, region)) : null;
    },
  },
};

const typeDefs = parse(readFileSync(new URL('schema.graphql', import.meta.url), 'utf8'));
const server = new ApolloServer({
  schema: buildSubgraphSchema({ typeDefs, resolvers }),
  includeStacktraceInErrorResponses: false,
  plugins: [ApolloServerPluginInlineTraceDisabled()],
});
const { url } = await startStandaloneServer(server, {
  listen: { host: '127.0.0.1', port: Number(PORT) },
  context: async ({ req }) => ({ caller: await callerOf(req) }),
});
console.log(`Hospital beds are served at ${url}graphql`);
