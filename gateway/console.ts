import path from 'node:path';
import type { RequestHandler } from 'express';
import serveCompressed from 'express-static-gzip';
import { BUILT } from '../core/built';

/** Nothing from any other host. Mantine and Leaflet set styles inline; no script is. */
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/** The console's files, compressed by the build. Those under assets/ are named by their content, so they never go stale. */
export function consoleFiles(): RequestHandler {
  return serveCompressed(path.join(BUILT, 'console'), {
    enableBrotli: true,
    orderPreference: ['br'],
    serveStatic: {
      setHeaders(response, file) {
        const lasting = path.basename(path.dirname(file)) === 'assets';
        response.setHeader('Cache-Control', lasting ? 'public, max-age=31536000, immutable' : 'no-cache');
        response.setHeader('Content-Security-Policy', POLICY);
      },
    },
  });
}
