import type { Context } from '../../../core/context';
import { standingIn } from '../../../domain/access/standing';
import { capacityFor, position } from '../../../domain/vocabulary/chain-of-command';
import type { Position } from '../../../domain/vocabulary/positions';

/** For a client to offer only what will be allowed. */
export async function dutiesIn(context: Context, incidentId: string): Promise<Position[]> {
  const { actor } = context;
  const held = actor.kind === 'member' && !actor.readOnly ? (await standingIn(context, incidentId))?.positions : [];
  return position.options.filter((duty) => capacityFor(held ?? [], [duty]) !== null);
}
