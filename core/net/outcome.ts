import { z } from 'zod';

export const outcome = z.object({
  /**
   * `REFUSED`: the receiver is up, and will not take this message. `GONE`: it wants no more. `FAILED`: anything else.
   * `ABANDONED`: the worker is stopping or cut off, or access has just changed; it says nothing of the receiver.
   */
  result: z.enum(['DELIVERED', 'REFUSED', 'GONE', 'FAILED', 'ABANDONED']),
  /** For command to read too, so it holds no address and nothing that the receiver wrote. */
  failure: z.string().optional(),
  /** In milliseconds, where the receiver asked for a pause. */
  retryAfter: z.number().optional(),
});
export type Outcome = z.infer<typeof outcome>;
