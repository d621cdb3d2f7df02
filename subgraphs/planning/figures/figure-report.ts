import { Column, Entity, PrimaryColumn } from 'typeorm';
import { belongsTo, type Actor } from '../../../core/access/actor';
import type { Standing } from '../../../core/access/standing';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line, text, yesNo } from '../../../core/values/primitives';
import { checked, inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import { COUNTS, peopleCount, structureCount } from '../../../forms/planning/ics209/figures';

const SOURCE = 'Who counted: a post, a hospital, a rescue team.';
const AREA = 'The region code or place that these figures cover. Without it, the whole incident.';

@Entity({ schema: 'planning', name: 'figure_report' })
@GraphObject('FigureReport', 'Running totals from one source, for one area, at one moment.')
export class FigureReport {
  static readonly noun = 'figure report';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('text')
  @Shown(line, SOURCE)
  source!: string;

  @Column('timestamptz')
  @Shown(instant, 'When they counted.')
  asOf!: Date;

  @Column('text', { nullable: true })
  @Shown(optional(line), AREA)
  area!: string | null;

  @Column('jsonb')
  @Shown(list(peopleCount), 'The public, for block 31.')
  public!: ValueOf<typeof peopleCount>[];

  @Column('jsonb')
  @Shown(list(peopleCount), 'Responders, for block 32.')
  responders!: ValueOf<typeof peopleCount>[];

  @Column('jsonb')
  @Shown(list(structureCount), 'Structures, for block 30.')
  structures!: ValueOf<typeof structureCount>[];

  @Column('boolean')
  @Shown(yesNo, 'Whether it counts towards the ICS 209. False again once it is struck.')
  accepted!: boolean;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was struck out, if it has been.')
  struckReason!: string | null;

  isKnownTo({ audience }: Standing, actor: Actor): boolean {
    return audience === 'COMMAND' || (audience === 'PARTNER' && belongsTo(actor, this.agencyId));
  }
}

export const figuresInput = checked(
  inputShape('FiguresInput', 'Running totals from one source. A row left out says nothing; it does not mean 0.', {
    source: [line, SOURCE],
    asOf: [optional(instant), 'Defaults to now, and is never in the future.'],
    area: [optional(line), AREA],
    ...COUNTS,
  }),
  (input) =>
    [input.public, input.responders, input.structures].some((rows) => rows?.length)
      ? null
      : 'must have at least one count',
);
export type FiguresInput = ValueOf<typeof figuresInput>;
