/** The organization, as the ICS 201, 203 and 207 show it. */
import { chainFrom, position } from '../../core/access/chain-of-command';
import { POSITIONS, type Position } from '../../core/access/positions';
import { mapValues } from '../../core/collections';
import { listedName, type Officer } from '../../core/published/organization';
import { labelled, row } from '../../core/values/labels';
import { line } from '../../core/values/primitives';
import { optional, type ValueOf } from '../../core/values/value-type';

export const post = labelled(
  position,
  mapValues(POSITIONS, ({ title, bpbd }) => ({ en: title, id: bpbd })),
);

export const staffLine = row('StaffLine', 'One person in one position, on a form.', {
  position: [post, { en: 'Position', id: 'Jabatan' }],
  unit: [optional(line), { en: 'Branch, division or team', id: 'Seksi, sub-seksi, atau tim' }],
  name: [line, { en: 'Name', id: 'Nama' }, 'A trainee’s is followed by “(T)”.'],
  agency: [line, { en: 'Agency', id: 'Instansi/lembaga' }],
});
export type StaffLine = ValueOf<typeof staffLine>;

export function staffLineOf(officer: Officer): StaffLine {
  return { position: officer.position, unit: officer.unit, name: listedName(officer), agency: officer.agency };
}

/** Whether a position is this chief's, or one below it. */
export function isUnder(chief: Position, { position: held }: Pick<StaffLine, 'position'>): boolean {
  return chainFrom(held).includes(chief);
}
