import { copyFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';

const FOLDER = 'dist/explorer';

/** The browser builds that the explorer loads, by package. Copying them keeps those packages out of an install. */
const ASSETS = {
  graphiql: ['graphiql.min.css', 'graphiql.min.js', 'LICENSE'],
  'graphql-ws': ['umd/graphql-ws.min.js', 'LICENSE.md'],
  react: ['umd/react.production.min.js', 'LICENSE'],
  'react-dom': ['umd/react-dom.production.min.js', 'LICENSE'],
};

/** Returns the files that were written. */
export function copyExplorerAssets() {
  mkdirSync(FOLDER, { recursive: true });
  return Object.entries(ASSETS).flatMap(([name, files]) =>
    files.map((file) => {
      const target = path.resolve(FOLDER, file.startsWith('LICENSE') ? `${name}.LICENSE.txt` : path.basename(file));
      copyFileSync(path.join('node_modules', name, file), target);
      return target;
    }),
  );
}
