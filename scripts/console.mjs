import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { writeAtlas } from './atlas/atlas.mjs';

export const CONSOLE_FOLDER = path.resolve('dist/console');

/** Builds the web console. */
export async function buildConsole() {
  await writeAtlas();
  const { build } = await import('vite');
  await build({
    configFile: false,
    root: 'web',
    base: './',
    logLevel: 'error',
    build: {
      outDir: CONSOLE_FOLDER,
      emptyOutDir: true,
      reportCompressedSize: false,
      license: { fileName: 'licenses.md' },
    },
  });
  const files = readdirSync(CONSOLE_FOLDER, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  for (const { parentPath, name } of files) writeCompressedCopies(path.join(parentPath, name));
}

/** Browsers ask for Brotli only over TLS, so a command post's own network needs gzip as well. */
function writeCompressedCopies(file) {
  if (!/\.(js|css|json|svg|html)$/.test(file)) return;
  const content = readFileSync(file);
  writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
  writeFileSync(`${file}.br`, brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 7 } }));
}
