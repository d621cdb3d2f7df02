import { Column, Entity, PrimaryColumn } from 'typeorm';
import { audience } from '../../../core/auth/audience';
import { count } from '../../../core/values/primitives';
import { inputShape, list, shape, type ValueOf } from '../../../core/values/value-type';
import { SITUATION, type SituationValues } from '../../../forms/planning/ics209/facts';
import { ics209 } from '../../../forms/planning/ics209/form';
import { audienceOf, type Disclosure } from '../../../records/redaction';

/** What has been typed about an incident. It has a row from its first edit. */
@Entity({ schema: 'planning', name: 'situation' })
export class Situation {
  /** The incident's. */
  @PrimaryColumn('uuid')
  id!: string;

  @Column('integer')
  version!: number;

  @Column('jsonb')
  values!: SituationValues;

  @Column('jsonb')
  disclosure!: Disclosure;
}

export function blankSituation(incidentId: string): Situation {
  return Object.assign(new Situation(), { id: incidentId, version: 0, values: {}, disclosure: {} });
}

export const situationInput = inputShape(
  'SituationInput',
  'Changes to the situation. A field left out stays as it is; null clears it.',
  SITUATION,
);

const blockAudience = shape('BlockAudience', 'Who may read one block.', {
  block: [count, 'The block’s number.'],
  audience: [audience, 'The widest audience that may read it.'],
});

export const situationView = shape(
  'Situation',
  'What the team has typed for its ICS 209s. Each value stands until it is changed.',
  {
    version: [count, 'Grows with each edit. Pass it to `updateSituation` so as not to overwrite another’s.'],
    ...SITUATION,
    blockAudiences: [list(blockAudience), 'Who may read each block of the next report.'],
  },
);
export type SituationView = ValueOf<typeof situationView>;

export function viewOf({ version, values, disclosure }: Situation): SituationView {
  const blockAudiences = ics209.blocks.map((block) => ({
    block: block.number,
    audience: audienceOf(block, disclosure),
  }));
  return { ...values, version, blockAudiences };
}
