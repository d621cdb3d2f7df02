import { LOOPBACK_ALLOWED } from '../../support/receivers';
import { Cluster } from './cluster';

/** The one cluster of the suites that `cluster.test.ts` runs. */
export const cluster = new Cluster({
  settings: {
    ...LOOPBACK_ALLOWED,
    MACS_MAX_STALL_SECONDS: '10',
    // High enough never to refuse, but each request is counted in Redis.
    MACS_RATE_LIMIT: '1000000',
  },
});
