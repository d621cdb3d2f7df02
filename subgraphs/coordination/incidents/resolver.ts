import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { audience, type Audience } from '../../../core/auth/audience';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { Argument, IncidentId } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { point, type Point } from '../../../core/values/measures';
import { id, text } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { incidentFilter, type IncidentFilter } from '../../../domain/access/incident-filter';
import { standingIn } from '../../../domain/access/standing';
import { regionWarnings, warning, type Warning } from '../../../records/warning';
import { Agency } from '../agencies/agency';
import { carriesOnFor, duplicatesOf, markDuplicate } from './duplicates';
import { Incident, incidentEdit, incidentInput, type IncidentEdit, type IncidentInput } from './incident';
import {
  closeIncident,
  findIncident,
  incidentsAssignedTo,
  listIncidents,
  openIncident,
  reopenIncident,
  updateIncident,
} from './incidents';
import { involvement, type Involvement } from './involvement';
import { isPointWithheld, pointOf } from './point';

const IncidentConnection = connectionOf('Incident', Incident);

@Resolver(() => Incident)
export class IncidentResolver {
  @Query(() => Incident, {
    nullable: true,
    description: 'Null both where there is none and where the caller may not see it.',
  })
  incident(@Ctx() context: Context, @Argument('id', id, 'The incident.') incidentId: string): Promise<Incident | null> {
    return findIncident(context, incidentId);
  }

  @Query(() => IncidentConnection, { description: 'The incidents that the caller may see, last opened first.' })
  incidents(
    @Ctx() context: Context,
    @Argument('filter', optional(incidentFilter), 'Which of them.') filter: IncidentFilter | null | undefined,
    @Argument('involvement', optional(involvement), 'Only those that the caller has this to do with.')
    how: Involvement | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Incident>> {
    return listIncidents(context, filter, how, page);
  }

  @Query(() => IncidentConnection, {
    description: 'The open incidents on which the caller holds a position, last opened first.',
  })
  incidentsAssignedToMe(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<Incident>> {
    return incidentsAssignedTo(context, page);
  }

  @FieldResolver(() => point.output, {
    nullable: true,
    description: 'Where it is. Null for a reader from whom block 22 of its ICS 209 is withheld.',
  })
  point(@Ctx() context: Context, @Root() incident: Incident): Promise<Point | null> {
    return pointOf(context, incident);
  }

  @FieldResolver(() => Boolean, { description: 'Whether `point` is withheld from the caller, known or not.' })
  pointWithheld(@Ctx() context: Context, @Root() incident: Incident): Promise<boolean> {
    return isPointWithheld(context, incident);
  }

  @FieldResolver(() => [warning.output], {
    description: 'One for each of its region codes that is not on the hub’s list of Indonesia’s regions.',
  })
  regionWarnings(@Root() { region, affectedRegions }: Incident): Warning[] {
    return regionWarnings(distinct([region, ...affectedRegions]));
  }

  @FieldResolver(() => Agency, { nullable: true, description: 'The agency that leads it.' })
  leadAgency(@Ctx() context: Context, @Root() incident: Incident): Promise<Agency | null> {
    return rowById(context, Agency, incident.leadAgencyId);
  }

  @FieldResolver(() => audience.output, { description: 'What the caller is to this incident.' })
  async audience(@Ctx() context: Context, @Root() incident: Incident): Promise<Audience> {
    // Someone whose own mutation has just ended their access still gets its answer, as the least of audiences.
    return (await standingIn(context, incident.id))?.audience ?? 'PUBLIC';
  }

  @FieldResolver(() => Boolean, { description: 'Whether it was opened twice. It is then left out of totals.' })
  duplicate(@Root() { duplicateOfId, origin }: Incident): boolean {
    return duplicateOfId !== null || origin?.duplicate === true;
  }

  @FieldResolver(() => Incident, {
    nullable: true,
    description:
      'The incident that carries on in its place, if the caller may see it. Where that became a duplicate in turn, the last one along that they may see.',
  })
  duplicateOf(@Ctx() context: Context, @Root() incident: Incident): Promise<Incident | null> {
    return carriesOnFor(context, incident);
  }

  @FieldResolver(() => IncidentConnection, {
    description:
      'The incidents that were marked as duplicates of this one, as far as the caller may see them. Their figures are in no total.',
  })
  duplicates(
    @Ctx() context: Context,
    @Root() incident: Incident,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Incident>> {
    return duplicatesOf(context, incident, page);
  }

  @Mutation(() => Incident, {
    description: 'The caller’s agency leads, and the caller is Incident Commander until command is transferred.',
  })
  openIncident(
    @Ctx() context: Context,
    @Argument('input', incidentInput, 'The incident.') input: IncidentInput,
  ): Promise<Incident> {
    return openIncident(context, input);
  }

  @Mutation(() => Incident, {
    description: 'Renames an incident, or corrects what and where it is. For its commander.',
  })
  updateIncident(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', incidentEdit, 'What to change.') edit: IncidentEdit,
  ): Promise<Incident> {
    return updateIncident(context, incidentId, edit);
  }

  @Mutation(() => Incident, {
    description:
      'Ends the response. Resources can still be released and costs recorded. For its commander or the lead’s administrators.',
  })
  closeIncident(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('reason', optional(text), 'For the journal.') reason?: string | null,
  ): Promise<Incident> {
    return closeIncident(context, incidentId, reason);
  }

  @Mutation(() => Incident, {
    description:
      'Resumes an incident that is closed or has sent its final report. For its commander or the lead’s administrators.',
  })
  reopenIncident(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('reason', optional(text), 'For the journal.') reason?: string | null,
  ): Promise<Incident> {
    return reopenIncident(context, incidentId, reason);
  }

  @Mutation(() => Incident, {
    description:
      'Closes an incident that was opened twice, and points to the other. Its record stays. Reopening undoes this.',
  })
  markDuplicate(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('duplicateOfId', id, 'The incident that carries on.') duplicateOfId: string,
  ): Promise<Incident> {
    return markDuplicate(context, incidentId, duplicateOfId);
  }
}
