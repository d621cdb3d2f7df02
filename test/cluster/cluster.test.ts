/** Starting a cluster costs more than most tests of it, so these suites take turns on one. Run one alone with `-t`. */
import { useCluster } from './support/cluster';
import { cluster } from './support/shared';
import './identity';
import './deliveries';
import './slow-subscriber';
import './redis';
import './finance';
import './crashes';
// Last, since it ends with every process stopped.
import './operating';

useCluster(cluster);
