/** The form in which typed names are compared, so that "Foam  cannon" and "foam cannon" are one thing. */
export function folded(name: string | null | undefined): string {
  return (name ?? '').normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** "a", "a or b", "a, b or c". */
export function anyOf(words: readonly string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words);
}
