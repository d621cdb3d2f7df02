/** Guesses at the room that content needs, to choose a layout before pdfmake measures it. A bad guess clips nothing. */
import type { Content } from 'pdfmake/interfaces';
import { sumOf } from '../../core/collections';

/** Its lines of text, before any wrapping. */
export function linesOf(content: unknown): string[] {
  if (typeof content === 'string' || typeof content === 'number') return String(content).split('\n');
  if (Array.isArray(content)) return content.flatMap(linesOf);
  if (typeof content !== 'object' || content === null) return [];
  const { text, stack, ul, ol, columns, table } = content as Record<string, unknown>;
  if (Array.isArray(text)) return linesOf(text.map((run) => linesOf(run).join('\n')).join(''));
  return linesOf(text ?? stack ?? ul ?? ol ?? columns ?? (table as { body?: unknown } | undefined)?.body);
}

/** Roboto's letters, in ems, by rough class. */
export function widthOf(text: string, fontSize: number): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  const ems =
    0.57 * text.length - 0.27 * count(/[\sijltfrI.,:;'’()]/g) + 0.1 * count(/[A-Z]/g) + 0.3 * count(/[mwMW@%]/g);
  return ems * fontSize;
}

export function heightOf(content: Content, width: number, fontSize: number): number {
  const lines = sumOf(linesOf(content), (line) => Math.max(1, Math.ceil(widthOf(line, fontSize) / width)));
  return lines * fontSize * 1.25;
}
