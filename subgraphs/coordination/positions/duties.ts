import { capacityFor, position } from '../../../core/access/chain-of-command';
import type { Position } from '../../../core/access/positions';
import { standingIn } from '../../../core/access/standing';
import type { Context } from '../../../core/context';

/** For a client to offer only what will be allowed. */
export async function dutiesIn(context: Context, incidentId: string): Promise<Position[]> {
  const { actor } = context;
  const held = actor.kind === 'member' && !actor.readOnly ? (await standingIn(context, incidentId))?.positions : [];
  return position.options.filter((duty) => capacityFor(held ?? [], [duty]) !== null);
}
