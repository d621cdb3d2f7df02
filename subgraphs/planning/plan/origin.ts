import { Column, Entity, PrimaryColumn } from 'typeorm';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line } from '../../../core/values/primitives';
import { list, optional } from '../../../core/values/value-type';

@Entity({ schema: 'planning', name: 'plan_origin' })
@GraphObject('PlanOrigin', 'What a period’s plan was started from.')
export class PlanOrigin {
  /** The period's. */
  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid', { nullable: true })
  @Shown(optional(id), 'The period before, if it started from that.')
  fromPeriodId!: string | null;

  @Column('uuid', { nullable: true })
  @Shown(optional(id), 'The contingency plan, if it started from one.')
  contingencyPlanId!: string | null;

  @Column('text')
  @Shown(line, 'The name of either.')
  name!: string;

  @Column('text', { array: true })
  @Shown(list(line), 'The ICS numbers of the forms that it filled in.')
  forms!: string[];

  @Column('timestamptz')
  @Shown(instant, 'When it was started.')
  startedAt!: Date;
}
