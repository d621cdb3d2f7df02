import path from 'node:path';
import express, { type Router } from 'express';
import serveCompressed from 'express-static-gzip';
import { BUILT } from '../core/built';
import type { Settings } from '../core/settings';

/** Nothing from any other host, but the map's tiles where they are set. Mantine and Leaflet set styles inline; no script is. */
function policyWith(tiles: string | undefined): string {
  return [
    "default-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    `img-src 'self' data: blob:${tiles ? ` ${new URL(tiles).origin}` : ''}`,
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** The console's files, compressed by the build. Those under assets/ are named by their content, so they never go stale. */
export function consoleFiles({ MACS_MAP_TILES: tiles, MACS_MAP_CREDIT: credit }: Settings): Router {
  const policy = policyWith(tiles);
  const files = serveCompressed(path.join(BUILT, 'console'), {
    enableBrotli: true,
    orderPreference: ['br'],
    serveStatic: {
      setHeaders(response, file) {
        const lasting = path.basename(path.dirname(file)) === 'assets';
        response.setHeader('Cache-Control', lasting ? 'public, max-age=31536000, immutable' : 'no-cache');
        response.setHeader('Content-Security-Policy', policy);
      },
    },
  });
  return express
    .Router()
    .get('/map-tiles.json', (_request, response) => {
      response.set('Cache-Control', 'no-cache').json({ url: tiles ?? null, credit: credit ?? null });
    })
    .use(files);
}
