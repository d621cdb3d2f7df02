import type { Teardown } from '../../cli/teardown';
import type { Finding } from '../rig/figures';
import type { Size } from '../seed/seed';

export interface BenchContext {
  /** Ends when the row does. */
  readonly teardown: Teardown;
  /** The address of a fresh copy of the seeded data, which lasts until `teardown` runs. */
  readonly data: (size: Size, teardown: Teardown) => Promise<string>;
}

/** Checks that the answers are right, and then times them. */
export type Row = (rig: BenchContext) => Promise<Finding[]>;
