import { line } from '../values/primitives';
import { choice, shape } from '../values/value-type';

export type Language = 'en' | 'id';

export const language = choice<Language>('Language', 'One of the hub’s languages.', {
  en: 'English.',
  id: 'Indonesian.',
});

export const label = shape('Label', 'A name in both of the hub’s languages.', {
  en: [line, 'In English.'],
  id: [line, 'In Indonesian.'],
});
export type Label = Readonly<Record<Language, string>>;

/** The form in which typed names are compared, so that "Foam  cannon" and "foam cannon" are one thing. */
export function folded(name: string | null | undefined): string {
  return (name ?? '').normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** "a", "a or b", "a, b or c". */
export function anyOf(words: readonly string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words);
}
