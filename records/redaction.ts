import { admits, narrower, type Audience } from '../core/auth/audience';
import type { Block, Form } from './form';

/** The blocks that command has moved from the audience that their form gives them, by number. */
export type Disclosure = Readonly<Partial<Record<number, Audience>>>;

export function audienceOf(block: Block, disclosure: Disclosure): Audience {
  return disclosure[block.number] ?? block.audience;
}

/** For each block, the narrower of what two disclosures allow. */
export function narrowest({ blocks }: Pick<Form, 'blocks'>, one: Disclosure, other: Disclosure): Disclosure {
  const moved = blocks.filter(({ number }) => number in one || number in other);
  return Object.fromEntries(
    moved.map((block) => [block.number, narrower(audienceOf(block, one), audienceOf(block, other))]),
  );
}

/** The numbers of the blocks that a reader does not get. */
export function withheldFrom({ blocks }: Pick<Form, 'blocks'>, disclosure: Disclosure, reader: Audience): number[] {
  return blocks.filter((block) => !admits(audienceOf(block, disclosure), reader)).map(({ number }) => number);
}

export interface Redacted<V> {
  readonly values: Partial<V>;
  readonly withheldBlocks: number[];
}

/**
 * The one redaction: what a reader gets of a document, on every channel. It copies what is declared and allowed,
 * so a value that belongs to no block never leaves.
 */
export function redact<V extends object>(
  { blocks }: Pick<Form, 'blocks'>,
  document: { readonly values: V; readonly disclosure: Disclosure },
  reader: Audience,
): Redacted<V> {
  const values: Partial<V> = {};
  const withheldBlocks = withheldFrom({ blocks }, document.disclosure, reader);
  for (const { number, fields, details } of blocks) {
    if (withheldBlocks.includes(number)) continue;
    for (const { name } of fields) values[name as keyof V] = document.values[name as keyof V];
    for (const name of details) values[name as keyof V] = document.values[name as keyof V];
  }
  return { values, withheldBlocks };
}
