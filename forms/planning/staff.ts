/** The organization, as the ICS 201, 203 and 207 show it. */
import { folded } from '../../core/text';
import { row } from '../../core/values/labels';
import { line } from '../../core/values/primitives';
import { optional, type ValueOf } from '../../core/values/value-type';
import { listedName, type Officer } from '../../domain/contracts/coordination/organization';
import type { BranchMember } from '../../domain/contracts/operations/branches';
import { chainFrom, position } from '../../domain/vocabulary/chain-of-command';
import type { Position } from '../../domain/vocabulary/positions';

export const staffLine = row('StaffLine', 'One person in one position, on a form.', {
  position: [position, { en: 'Position', id: 'Jabatan' }],
  unit: [optional(line), { en: 'Branch, division or team', id: 'Seksi, sub-seksi, atau tim' }],
  branch: [optional(line), 'The branch that their division or group belongs to.'],
  name: [line, { en: 'Name', id: 'Nama' }, 'A trainee’s is followed by “(T)”.'],
  agency: [line, { en: 'Agency', id: 'Instansi/lembaga' }],
});
export type StaffLine = ValueOf<typeof staffLine>;

export function staffLineOf(officer: Officer, members: readonly BranchMember[]): StaffLine {
  const { unit, agency } = officer;
  const branch = members.find(({ name }) => folded(name) === folded(unit))?.branch ?? null;
  return { position: officer.position, unit, branch, name: listedName(officer), agency };
}

/** Whether a position is this chief's, or one below it. */
export function isUnder(chief: Position, { position: held }: Pick<StaffLine, 'position'>): boolean {
  return chainFrom(held).includes(chief);
}
