import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id } from '../../../core/values/primitives';
import { readAs } from '../../../domain/access/standing';
import { trc } from '../../../forms/planning/trc';
import { sheetOf } from '../../../records/documents/sheet';
import { accept, strike } from '../figures/vetting';
import { Agency, Incident } from '../references';
import {
  assessmentInput,
  assessmentState,
  RapidAssessment,
  type AssessmentInput,
  type AssessmentState,
} from './assessment';
import { assessmentsOf, findAssessment, reportAssessment } from './assessments';

const RapidAssessmentConnection = connectionOf('RapidAssessment', RapidAssessment);
const sheet = sheetOf(trc);

const AssessmentId = (): ParameterDecorator => Argument('id', id, 'The rapid assessment.');

const WHO_READS = 'Command sees all; a partner, its own agency’s.';

@Resolver(() => Incident)
export class IncidentAssessmentsResolver {
  @FieldResolver(() => RapidAssessmentConnection, {
    nullable: true,
    description: `Its rapid assessments, last to arrive first. ${WHO_READS}`,
  })
  rapidAssessments(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<RapidAssessment> | null> {
    return assessmentsOf(context, incident.id, page);
  }

  @Query(() => RapidAssessment, { nullable: true, description: `One rapid assessment. ${WHO_READS}` })
  rapidAssessment(@Ctx() context: Context, @AssessmentId() assessmentId: string): Promise<RapidAssessment | null> {
    return findAssessment(context, assessmentId);
  }

  @Mutation(() => RapidAssessment, {
    description:
      'Files what a team found, for the figures and the situation. It counts at once from the Situation Unit or above, else once accepted.',
  })
  reportRapidAssessment(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', assessmentInput, 'What was found.') input: AssessmentInput,
  ): Promise<RapidAssessment> {
    return reportAssessment(context, incidentId, input);
  }

  @Mutation(() => RapidAssessment, {
    description: 'Lets an assessment and its figures count. For the Situation Unit or above.',
  })
  acceptRapidAssessment(@Ctx() context: Context, @AssessmentId() assessmentId: string): Promise<RapidAssessment> {
    return accept(context, RapidAssessment, assessmentId);
  }

  @Mutation(() => RapidAssessment, {
    description:
      'Strikes out an assessment and its figures. For the Situation Unit or above; and for the agency that sent it, until it is accepted.',
  })
  strikeRapidAssessment(
    @Ctx() context: Context,
    @AssessmentId() assessmentId: string,
    @Reason() reason: string,
  ): Promise<RapidAssessment> {
    return strike(context, RapidAssessment, assessmentId, reason);
  }
}

@Resolver(() => RapidAssessment)
export class RapidAssessmentResolver {
  @FieldResolver(() => Incident, { description: 'Its incident.' })
  incident(@Root() assessment: RapidAssessment): Reference {
    return { id: assessment.incidentId };
  }

  @FieldResolver(() => Agency, { nullable: true, description: 'The agency of the member who sent it.' })
  agency(@Root() assessment: RapidAssessment): Reference {
    return { id: assessment.agencyId };
  }

  @FieldResolver(() => assessmentState.output, { description: 'Where it stands.' })
  state(@Root() { struckReason, acceptance }: RapidAssessment): AssessmentState {
    if (struckReason !== null) return 'STRUCK';
    return acceptance ? 'ACCEPTED' : 'AWAITING_ACCEPTANCE';
  }

  @FieldResolver(() => sheet.type, { nullable: true, description: 'What was found, block by block.' })
  sheet(@Ctx() context: Context, @Root() assessment: RapidAssessment): Promise<object | null> {
    return readAs(context, assessment.incidentId, 'PARTNER', ({ incident, audience }) =>
      sheet.show(assessment.valuesOn(incident), audience),
    );
  }
}
