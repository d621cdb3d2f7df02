import type { Standing } from '../../../domain/access/standing';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';

/** The Safety Officer's assistants, and so the Safety Officer and the commanders above them. */
export const SAFETY_CHAIN = ['ASSISTANT_SAFETY_OFFICER'] as const;

export const FOR_SAFETY = 'For the Safety Officer, an assistant or a commander.';

export function isInSafetyChain({ positions }: Standing): boolean {
  return capacityFor(positions, SAFETY_CHAIN) !== null;
}
