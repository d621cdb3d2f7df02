/** How the plan's forms name people. Their phone numbers are a block apart, so that only command reads them. */
import { row } from '../../core/values/labels';
import { id, line } from '../../core/values/primitives';
import { list, type ValueOf } from '../../core/values/value-type';
import { listedName, type Officer } from '../../domain/contracts/coordination/organization';
import { compiled, type FormField } from '../../records/form';

export const NAME = { en: 'Name', id: 'Nama' };
export const CONTACT = { en: 'Contact', id: 'Kontak' };

const contactNumber = row('ContactNumber', 'How to reach someone whom a form lists.', {
  listedId: [id, 'The `id` of the person, resource or team in the form’s other blocks.'],
  name: [line, NAME],
  contact: [line, CONTACT],
});
export type ContactNumber = ValueOf<typeof contactNumber>;

export function contactNumbers(block: number): FormField<ContactNumber[] | null | undefined, 'COMPILED'> {
  return compiled(block, list(contactNumber), { en: 'Contact numbers', id: 'Nomor kontak' }, { audience: 'COMMAND' });
}

export const postHolder = row('PostHolder', 'Who holds a post that a form names.', {
  id: [id, 'Of their time in the post.'],
  name: [line, NAME],
});
export type PostHolder = ValueOf<typeof postHolder>;

export function holderOf(officer: Officer | undefined): PostHolder | null {
  return officer ? { id: officer.id, name: listedName(officer) } : null;
}

export function numbersOf(
  listed: readonly ({ id: string; name: string; contact: string | null } | undefined)[],
): ContactNumber[] {
  return listed.flatMap((each) => (each?.contact ? { listedId: each.id, name: each.name, contact: each.contact } : []));
}
