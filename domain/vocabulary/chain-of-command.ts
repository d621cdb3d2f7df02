import { z } from 'zod';
import { mapValues } from '../../core/collections';
import { labelled } from '../../core/values/labels';
import { instant, line } from '../../core/values/primitives';
import { choice, shape, type ValueOf, type ValueType } from '../../core/values/value-type';
import { POSITIONS, type Position } from './positions';

export const position = labelled(
  choice(
    'Position',
    'A post in the incident’s organization. A duty belongs to a position, and anyone above it may do it.',
    mapValues(POSITIONS, ({ title, bpbd }) => `${title} (${bpbd}).`),
  ),
  mapValues(POSITIONS, ({ title, bpbd }) => ({ en: title, id: bpbd })),
);

export const signature = labelled(
  shape('Signature', 'Who signed, in what capacity, and when.', {
    name: [line, 'The signer’s name at the time.'],
    position: [position, 'The position that entitled them to sign.'],
    signedAt: [instant, 'When they signed.'],
  }),
  {
    name: { en: 'Name', id: 'Nama' },
    position: { en: 'Position', id: 'Jabatan' },
    signedAt: { en: 'Signed', id: 'Ditandatangani' },
  },
);
export type Signature = ValueOf<typeof signature>;

/** A position, then each one above it, up to the commander. */
export function chainFrom(start: Position): Position[] {
  const above = POSITIONS[start].reportsTo;
  return above ? [start, ...chainFrom(above)] : [start];
}

/** Which of the `held` positions entitles its holder to one of the `duties`: the nearest to it, or null. */
export function capacityFor(held: readonly Position[], duties: readonly Position[]): Position | null {
  for (const post of duties.flatMap(chainFrom)) {
    if (held.includes(post)) return post;
    const deputy = held.find((each) => POSITIONS[each].deputy && POSITIONS[each].reportsTo === post);
    if (deputy) return deputy;
  }
  return null;
}

/** The signature for one duty. It holds only a position that can do it, so a post added elsewhere changes no seal. */
export function signatureFor(duty: Position): ValueType<Signature> {
  const options = position.options.filter((each) => capacityFor([each], [duty]));
  const signer = { ...position, options, schema: z.enum(options) };
  return {
    ...signature,
    fields: { ...signature.fields, position: [signer, signature.fields.position[1]] },
    schema: z.object({ name: line.schema, position: signer.schema, signedAt: instant.schema }),
  };
}
