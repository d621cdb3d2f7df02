import type { Label } from '../core/language';
import { count, line, text } from '../core/values/primitives';
import { optional, shape, type ValueOf } from '../core/values/value-type';
import { doubtAbout } from '../domain/regions/doubts';
import type { Block } from './form';

export const wording = shape('Wording', 'A sentence in both of the hub’s languages.', {
  en: [text, 'In English.'],
  id: [text, 'In Indonesian.'],
});

export const warning = shape('Warning', 'Something for a preparer to look at. It never holds a document back.', {
  code: [line, 'Names the kind of warning, for programs.'],
  block: [optional(count), 'The block that it is about, if it is about one.'],
  message: [text, 'What is wrong, for people.'],
  wording: [optional(wording), 'The message in both languages, where it has been translated.'],
});
export type Warning = ValueOf<typeof warning>;

export function worded(code: string, block: number | null, words: Label): Warning {
  return { code, block, message: words.en, wording: words };
}

export function regionWarnings(codes: readonly (string | null | undefined)[], block: number | null = null): Warning[] {
  const doubts = codes.flatMap((code) => (code ? (doubtAbout(code) ?? []) : []));
  return doubts.map(({ kind, words }) => worded(kind, block, words));
}

export function emptyBlockWarning({ number: block, label }: Block): Warning {
  const message = `Block ${block} (${label.en}) is empty. It is required where it applies.`;
  return { code: 'REQUIRED_BLOCK_EMPTY', block, message };
}
