import path from 'node:path';
import express, { type RequestHandler, type Router } from 'express';
import { BUILT } from '../../core/built';
import { EXAMPLES } from './examples';

/** The build copies GraphiQL here, since a command post may have no internet. */
const ASSETS = path.join(BUILT, 'explorer');

const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>macs-hub explorer</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="explorer/graphiql.min.css">
  </head>
  <body style="margin: 0">
    <div id="explorer" style="height: 100dvh"></div>
    <script src="explorer/react.production.min.js"></script>
    <script src="explorer/react-dom.production.min.js"></script>
    <script src="explorer/graphiql.min.js"></script>
    <script src="explorer/graphql-ws.min.js"></script>
    <script src="explorer/start.js"></script>
  </body>
</html>
`;

const START = `
const url = location.origin + location.pathname;
const authorization = (headers) => headers?.Authorization ?? headers?.authorization;
const fetcher = (params, options) => {
  const connectionParams = { authorization: authorization(options?.headers) };
  const wsClient = graphqlWs.createClient({ url: url.replace(/^http/, 'ws'), connectionParams, retryAttempts: 0 });
  return GraphiQL.createFetcher({ url, wsClient, enableIncrementalDelivery: false })(params, options);
};
ReactDOM.createRoot(document.getElementById('explorer')).render(
  React.createElement(GraphiQL, {
    fetcher,
    defaultEditorToolsVisibility: 'headers',
    defaultTabs: ${JSON.stringify(EXAMPLES.map((query) => ({ query })))},
  }),
);
`;

const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src data:; frame-ancestors 'none'";

/** Answers a browser that opens /graphql. */
export const explorerPage: RequestHandler = (request, response, next) => {
  if ('query' in request.query || !request.get('Accept')?.includes('text/html')) next();
  else response.set('Content-Security-Policy', POLICY).type('html').send(PAGE);
};

export function explorerAssets(): Router {
  return express
    .Router()
    .get('/start.js', (_, response) => void response.type('js').send(START))
    .use(express.static(ASSETS));
}
