import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { writeAtlas } from './atlas/atlas.mjs';

const FOLDER = path.resolve('dist/console');

/** Builds the web console, and returns the files that were written. */
export async function buildConsole() {
  await writeAtlas();
  const { build } = await import('vite');
  await build({
    configFile: false,
    root: 'web',
    base: './',
    logLevel: 'error',
    build: { outDir: FOLDER, emptyOutDir: true, reportCompressedSize: false, license: { fileName: 'licenses.md' } },
  });
  const files = readdirSync(FOLDER, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.map((entry) => path.join(entry.parentPath, entry.name)).flatMap(withCompressedCopies);
}

/** Browsers ask for Brotli only over TLS, so a command post's own network needs gzip as well. */
function withCompressedCopies(file) {
  if (!/\.(js|css|json|svg|html)$/.test(file)) return [file];
  const content = readFileSync(file);
  writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
  writeFileSync(`${file}.br`, brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 7 } }));
  return [file, `${file}.gz`, `${file}.br`];
}
