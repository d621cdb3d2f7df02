// Apollo's gateway with its defaults, in front of the hub's own subgraphs. It composes them for itself.
// All that is added is what any router would need here: to check the caller's token, and sign who they are.
import { ApolloGateway, IntrospectAndCompose, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { ANONYMOUS } from '../../dist/core/auth/actor.js';
import { authenticate } from '../../dist/domain/access/authentication.js';
import { openDatabase } from '../../dist/core/db/database.js';
import { Identities } from '../../dist/core/cluster/identity.js';
import { SUBGRAPH_NAMES, urlSetting } from '../../dist/core/roles.js';

const { env } = process;
const db = await openDatabase({ url: env.DATABASE_URL, poolSize: 10, preparedStatements: 200, log: console }, []);
const identities = new Identities(env.MACS_SERVICE_SECRET);

const gateway = new ApolloGateway({
  supergraphSdl: new IntrospectAndCompose({
    subgraphs: SUBGRAPH_NAMES.map((name) => ({ name, url: `${env[urlSetting(name)]}/graphql` })),
  }),
  buildService: ({ name, url }) =>
    new RemoteGraphQLDataSource({
      url,
      async willSendRequest({ request, context: { actor = ANONYMOUS } }) {
        request.http.headers.set('authorization', await identities.sign({ actor }, name));
      },
    }),
});

const { url } = await startStandaloneServer(new ApolloServer({ gateway, stopOnTerminationSignals: false }), {
  listen: { host: '127.0.0.1', port: 0 },
  context: async ({ req }) => ({
    actor: await authenticate({ db, clock: () => new Date() }, req.headers.authorization),
  }),
});
console.log(`Apollo Gateway is ready at ${url}`);
