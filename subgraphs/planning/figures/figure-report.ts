import { Column, Entity, PrimaryColumn } from 'typeorm';
import { belongsTo, type Actor } from '../../../core/auth/actor';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line, text, yesNo } from '../../../core/values/primitives';
import { checked, inputShape, list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { cellsOf } from '../../../forms/planning/counts/figure';
import type { Placement } from '../../../forms/planning/counts/places';
import { FIGURE_KEY, figureCell } from '../../../forms/planning/counts/table-types';
import { COUNTS, groupCount, measured, peopleCount, structureCount } from '../../../forms/planning/ics209/figures';

export const AS_OF = 'Defaults to now, and is never in the future.';
export const SOURCE = 'Who counted: a post, a hospital, a rescue team.';
const AREA = 'The region code or place that these figures cover, as typed. Without it, the whole incident.';

const correction = shape('FigureCorrection', 'One correction of a figure report, with what it said before.', {
  reason: [text, 'Why.'],
  by: [line, 'Who corrected it.'],
  at: [instant, 'When.'],
  source: [line, 'Its source before.'],
  area: [optional(line), 'Its area before.'],
  asOf: [instant, 'Its time before.'],
  cells: [list(figureCell), 'Its figures before.'],
});

const figureChoice = shape('FigureChoice', 'The Situation Unit’s word that one of its figures stands over others’.', {
  figure: [text, FIGURE_KEY],
  over: [list(id), 'The figure reports that it stands over.'],
  reason: [text, 'Why.'],
});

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

  /** What `area` was taken for when it arrived. */
  @Column('text', { nullable: true })
  region!: string | null;

  @Column('jsonb', { nullable: true })
  placement!: Placement | null;

  @Column('uuid', { nullable: true })
  @Shown(optional(id), 'Shared by the reports that were sent as one sheet.')
  sheetId!: string | null;

  /** By the hub's clock. Null for one that was imported, or filed before this was kept. */
  @Column('timestamptz', { nullable: true })
  receivedAt!: Date | null;

  @Column('jsonb')
  @Shown(list(peopleCount), 'The public, for block 31.')
  public!: ValueOf<typeof peopleCount>[];

  @Column('jsonb')
  @Shown(list(peopleCount), 'Responders, for block 32.')
  responders!: ValueOf<typeof peopleCount>[];

  @Column('jsonb')
  @Shown(list(structureCount), 'Structures, for block 30.')
  structures!: ValueOf<typeof structureCount>[];

  @Column('integer', { nullable: true })
  @Shown(...COUNTS.affected)
  affected!: number | null;

  @Column('integer', { nullable: true })
  @Shown(...COUNTS.affectedHouseholds)
  affectedHouseholds!: number | null;

  @Column('integer', { nullable: true })
  @Shown(...COUNTS.displacedHouseholds)
  displacedHouseholds!: number | null;

  @Column('jsonb')
  @Shown(list(groupCount), 'The public by sex and age.')
  breakdown!: ValueOf<typeof groupCount>[];

  @Column('jsonb')
  @Shown(list(measured), 'The incident’s own measures, for block 29.')
  measures!: ValueOf<typeof measured>[];

  @Column('jsonb')
  @Shown(list(figureChoice), 'Those of its figures that were chosen to stand.')
  choices!: ValueOf<typeof figureChoice>[];

  @Column('jsonb')
  @Shown(list(correction), 'Each time that it was corrected, oldest first.')
  corrections!: ValueOf<typeof correction>[];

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
    asOf: [optional(instant), AS_OF],
    area: [optional(line), AREA],
    ...COUNTS,
  }),
  (input) => (cellsOf(input).length > 0 ? null : 'must have at least one count'),
);
export type FiguresInput = ValueOf<typeof figuresInput>;

export const WHOLE_INCIDENT = '*';

export const figureReportFilter = inputShape(
  'FigureReportFilter',
  'Which figure reports. All that is given must hold.',
  {
    awaitingAcceptance: [optional(yesNo), 'Only those that are neither accepted nor struck.'],
    areaKey: [optional(text), `A \`CountedArea.key\`, or \`${WHOLE_INCIDENT}\` for counts of the whole incident.`],
    figure: [optional(text), 'Only those that give the figure with this key.'],
  },
);
export type FigureReportFilter = ValueOf<typeof figureReportFilter>;
