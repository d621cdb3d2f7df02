import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, line, text, yesNo } from '../../../core/values/primitives';
import { inputShape, list, optional, shape, type Fields, type ValueOf } from '../../../core/values/value-type';
import { workAssignmentInput, type WorkAssignmentInput } from '../../../domain/contracts/operations/work-input';
import { hazard, type Hazard } from '../../../domain/vocabulary/hazards';
import { requirementInput } from '../../../domain/vocabulary/requirements';
import { requireForm } from '../../../forms/catalogue';
import { templateFields } from '../../../forms/planning/iap/templates';
import { graphNamesOf } from '../../../records/documents/names';
import { nameOf } from '../../../records/form';

/** The forms that can be written ahead of an incident. The others are made of its people, resources and divisions. */
export const TEMPLATE_FORMS = ['202', '205', '206', '208', '208HM', '234', 'IAP'].map(requireForm);

const templates = shape(
  'PlanTemplates',
  'What a contingency plan fills in, form by form.',
  Object.fromEntries(
    TEMPLATE_FORMS.map((form): [string, Fields[string]] => {
      const { type, byId } = graphNamesOf(form);
      const template = shape(`${type}Template`, `The ${nameOf(form)} as written in advance.`, templateFields(form));
      return [byId, [optional(template), `${form.title.en}.`]];
    }),
  ),
);

const { have, ...FORESEEN_REQUIREMENT } = requirementInput.fields;
const { arriveBy, ...FORESEEN_WORK } = workAssignmentInput.fields;

/** Nobody knows beforehand when work will be due, or what will be on hand for it. */
const foreseenWork = shape('ForeseenWork', 'A piece of work that a contingency plan expects.', {
  ...FORESEEN_WORK,
  requirements: [
    list(shape('ForeseenRequirement', 'One line of resources that it would call for.', FORESEEN_REQUIREMENT)),
    'The resources that it would take.',
  ],
});

const NAME = 'What it is called.';
const SCENARIO = 'The event that it assumes.';

@Entity({ schema: 'planning', name: 'contingency_plan' })
@GraphObject(
  'ContingencyPlan',
  'A plan that an agency makes in advance (rencana kontinjensi), for a period to start from.',
)
export class ContingencyPlan {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('integer')
  @Shown(count, 'Grows with each revision.')
  version!: number;

  @Column('text')
  @Shown(line, NAME)
  name!: string;

  @Column('text')
  @Shown(hazard, 'What it is for.')
  hazard!: Hazard;

  @Column('text', { nullable: true })
  @Shown(optional(text), SCENARIO)
  scenario!: string | null;

  @Column('jsonb')
  @Shown(templates, 'What it fills in.')
  forms!: Readonly<Record<string, unknown>>;

  @Column('jsonb')
  @Shown(list(foreseenWork), 'The work that it puts on the ICS 215.')
  work!: WorkAssignmentInput[];

  @Column('boolean')
  @Shown(yesNo, 'True once it has been withdrawn.')
  withdrawn!: boolean;
}

export const contingencyPlanInput = inputShape('ContingencyPlanInput', 'A contingency plan, whole.', {
  name: [line, NAME],
  hazard: [hazard, 'What it is for.'],
  scenario: [optional(text), SCENARIO],
  forms: [optional(templates), 'What it fills in.'],
  work: [optional(list(foreseenWork)), 'The work that it puts on the ICS 215.'],
});
export type ContingencyPlanInput = ValueOf<typeof contingencyPlanInput>;
