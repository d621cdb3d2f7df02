// Stands in for a hub: runs a given build of the embedded PostgreSQL on a given folder, until SIGTERM.
import { createRequire } from 'node:module';

const [entry, folder] = process.argv.slice(2);
const { startEmbeddedPostgres } = createRequire(import.meta.url)(entry);

const postgres = await startEmbeddedPostgres(folder, { durable: false });
process.once('SIGTERM', () => postgres.stop());
process.on('SIGINT', () => console.log('draining'));
console.log(postgres.url);
