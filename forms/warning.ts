import { count, line, text } from '../core/values/primitives';
import { optional, shape, type ValueOf } from '../core/values/value-type';
import type { Block } from './form';

export const warning = shape('Warning', 'Something for a preparer to look at. It never holds a document back.', {
  code: [line, 'Names the kind of warning, for programs.'],
  block: [optional(count), 'The block that it is about, if it is about one.'],
  message: [text, 'What is wrong, for people.'],
});
export type Warning = ValueOf<typeof warning>;

export function emptyBlockWarning({ number: block, label }: Block): Warning {
  const message = `Block ${block} (${label.en}) is empty. It is required where it applies.`;
  return { code: 'REQUIRED_BLOCK_EMPTY', block, message };
}
