import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { count, id } from '../../../core/values/primitives';
import { Incident } from '../references';
import { closeFacility, facilitiesOf, openFacility, reviseFacility } from './facilities';
import { Facility, facilityInput, type FacilityInput } from './facility';

const FacilityConnection = connectionOf('Facility', Facility);

const FacilityId = (): ParameterDecorator => Argument('id', id, 'The facility.');

const FOR_FACILITIES = 'For the Facilities Unit or above.';

@Resolver(() => Incident)
export class FacilityResolver {
  @FieldResolver(() => FacilityConnection, {
    nullable: true,
    description: 'Its facilities, oldest first, with those closed. For command and partners.',
  })
  facilities(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Facility> | null> {
    return facilitiesOf(context, incident.id, page);
  }

  @Mutation(() => Facility, { description: `Adds a facility, and its needs to the ICS 235. ${FOR_FACILITIES}` })
  openFacility(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', facilityInput, 'The facility.') input: FacilityInput,
  ): Promise<Facility> {
    return openFacility(context, incidentId, input);
  }

  @Mutation(() => Facility, {
    description: `Replaces what is known of a facility. CONFLICT where someone else has since. ${FOR_FACILITIES}`,
  })
  reviseFacility(
    @Ctx() context: Context,
    @FacilityId() facilityId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', facilityInput, 'The facility, whole.') input: FacilityInput,
  ): Promise<Facility> {
    return reviseFacility(context, facilityId, version, input);
  }

  @Mutation(() => Facility, { description: `Closes a facility, which takes it off the ICS 235. ${FOR_FACILITIES}` })
  closeFacility(@Ctx() context: Context, @FacilityId() facilityId: string): Promise<Facility> {
    return closeFacility(context, facilityId);
  }
}
