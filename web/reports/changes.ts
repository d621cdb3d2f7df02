import { isEmpty, type Block, type FormField } from '../forms/blocks';
import type { Report } from './report';

/** The version, the period and the signatures differ in every report, so they are no news. */
const ALWAYS_NEW = [3, 11, 12, 13, 14];

/** Column A of blocks 31 and 32 is itself a difference, which falls to 0 when nothing has happened. */
const contentOf = (value: unknown): string =>
  isEmpty(value) ? '' : JSON.stringify(value, (key, part: unknown) => (key === 'change' ? undefined : part));

/** The fields of a block that differ between two reports. What is withheld from either cannot be compared. */
export function changedFields(block: Block, before: Report, now: Report): FormField[] {
  if ([...ALWAYS_NEW, ...before.withheldBlocks, ...now.withheldBlocks].includes(block.number)) return [];
  return block.fields.filter(({ name }) => contentOf(before[name]) !== contentOf(now[name]));
}
