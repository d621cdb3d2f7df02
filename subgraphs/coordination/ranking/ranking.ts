import { Column, Entity, PrimaryColumn } from 'typeorm';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, instant, line, text } from '../../../core/values/primitives';
import { checked, inputShape, list, type ValueOf } from '../../../core/values/value-type';

const REASON = 'Why they stand in this order.';
const MOST_RANKED = 200;

/** Each ranking is a row of its own, so the earlier ones stay on the record. */
@Entity({ schema: 'coordination', name: 'ranking' })
@GraphObject('IncidentRanking', 'A center’s order of priority among its incidents. Only that center sees it.')
export class Ranking {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('integer')
  @Shown(count, '1, 2, 3 … for each center.')
  version!: number;

  @Column('uuid', { array: true })
  incidentIds!: string[];

  @Column('text')
  @Shown(text, REASON)
  reason!: string;

  @Column('text')
  @Shown(line, 'The name of the member who recorded it.')
  rankedBy!: string;

  @Column('timestamptz')
  @Shown(instant, 'When they did.')
  rankedAt!: Date;
}

export const rankingInput = inputShape(
  'IncidentRankingInput',
  'A new order of priority, which replaces the last one whole.',
  {
    incidentIds: [
      checked(list(id), (ids) => {
        if (ids.length > MOST_RANKED) return `must have ${MOST_RANKED} incidents at most`;
        return new Set(ids).size < ids.length ? 'has an incident twice' : null;
      }),
      'Open incidents that the center follows, the most pressing first. Those left out are unranked.',
    ],
    reason: [text, REASON],
  },
);
export type RankingInput = ValueOf<typeof rankingInput>;
