/** Who stands under whom, with the empty positions left out. */
import { groupsOf } from '../../core/collections';
import { folded } from '../../core/text';
import { chainFrom } from '../../domain/vocabulary/chain-of-command';
import { POSITIONS, type Position } from '../../domain/vocabulary/positions';
import type { StaffLine } from './staff';

/** One box of the chart: whoever holds a position for one unit, then their deputies. */
export interface Box {
  readonly people: [StaffLine, ...StaffLine[]];
  readonly below: Box[];
}

/** Where several hold the position above, the one who leads this person's branch or division. */
function leads({ people: [head] }: Box, above: Position, { position, unit, branch }: StaffLine): boolean {
  if (head.position !== above) return false;
  if (!POSITIONS[above].several) return true;
  const inBranch = above === 'BRANCH_DIRECTOR' && !POSITIONS[position].deputy;
  return folded(head.unit) === folded(inBranch ? branch : unit);
}

/** The top boxes: the commander's alone, unless the incident is without one. */
export function chartOf(staff: readonly StaffLine[]): Box[] {
  const seats = groupsOf(staff, ({ position, unit }) => [position, folded(unit)]);
  const boxes = seats.map((people): Box => ({ people, below: [] }));
  return boxes.filter((box) => {
    const [head] = box.people;
    const [, ...chain] = chainFrom(head.position);
    const [superior] = chain.flatMap((above) => boxes.filter((each) => leads(each, above, head)));
    if (POSITIONS[head.position].deputy && superior && superior.people[0].position === chain[0]) {
      superior.people.push(...box.people);
    } else superior?.below.push(box);
    return !superior;
  });
}

/** Each box, followed by all those under it. */
export function everyBox(boxes: readonly Box[]): Box[] {
  return boxes.flatMap((box) => [box, ...everyBox(box.below)]);
}
