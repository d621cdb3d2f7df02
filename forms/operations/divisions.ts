import { oneOf } from '../../core/values/labels';
import type { ValueOf } from '../../core/values/value-type';

export const divisionKind = oneOf('DivisionKind', 'What a part of the Operations Section is.', {
  BRANCH: { en: 'Branch', id: 'Cabang' },
  DIVISION: { en: 'Division', id: 'Divisi' },
  GROUP: { en: 'Group', id: 'Grup' },
  STAGING_AREA: { en: 'Staging area', id: 'Pos aju' },
});
export type DivisionKind = ValueOf<typeof divisionKind>;

/** What one is taken to be when work names it before anyone has described it. */
export function kindSuggestedBy(name: string): DivisionKind {
  if (/\b(staging|pos aju)\b/i.test(name)) return 'STAGING_AREA';
  return /\b(group|grup|kelompok)\b/i.test(name) ? 'GROUP' : 'DIVISION';
}
