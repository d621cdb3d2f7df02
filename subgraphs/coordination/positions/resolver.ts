import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId } from '../../../core/graph/decorators';
import { rowById } from '../../../core/lookups';
import { id, line, text, yesNo } from '../../../core/values/primitives';
import { omittable, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import { position } from '../../../domain/vocabulary/chain-of-command';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';
import { Incident } from '../incidents/incident';
import { Member } from '../members/member';
import { PositionAssignment } from './assignment';
import { setPositionContact } from './contact';
import { dutiesIn } from './duties';
import { assignPosition, organizationOf, transferCommand, vacatePosition } from './organization';

const CONTACT = 'How to reach them: a phone number or a radio channel. Only command sees it.';

const definition = shape('PositionDefinition', 'A box of the ICS organization chart.', {
  position: [position, 'The position.'],
  title: [line, 'Its ICS title.'],
  bpbdTitle: [line, 'Its title at a BPBD command post.'],
  reportsTo: [optional(position), 'The position above it. Null for the commander.'],
  deputy: [yesNo, 'Whether it acts as the position that it reports to.'],
  several: [yesNo, 'Whether several people can hold it at once.'],
});

@Resolver(() => Incident)
export class OrganizationResolver {
  @Query(() => [definition.output], { description: 'Every position and the chain of command, in the chart’s order.' })
  positions(): ValueOf<typeof definition>[] {
    return position.options.map((each) => {
      const { title, bpbd, reportsTo, deputy = false, several = false } = POSITIONS[each];
      return { position: each, title, bpbdTitle: bpbd, reportsTo, deputy, several };
    });
  }

  @FieldResolver(() => [position.output], {
    description: 'The positions that the caller may act for: their own, and all below. A read-only token has none.',
  })
  duties(@Ctx() context: Context, @Root() incident: Incident): Promise<Position[]> {
    return dutiesIn(context, incident.id);
  }

  @FieldResolver(() => [PositionAssignment], {
    nullable: true,
    description: 'Who holds which position now, in the chart’s order. For command and partners.',
  })
  organization(@Ctx() context: Context, @Root() incident: Incident): Promise<PositionAssignment[] | null> {
    return organizationOf(context, incident.id);
  }

  @Mutation(() => Incident, {
    description:
      'Puts a member in a position, relieving whoever held it. For anyone above that position. A new commander from a unified-command agency joins the others.',
  })
  assignPosition(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('memberId', id, 'The member, of any agency. They then see all that command sees.') memberId: string,
    @Argument('position', position, 'The position.') post: Position,
    @Argument('unit', optional(line), 'The branch, division or team, where several hold the position.')
    unit?: string | null,
    @Argument('trainee', omittable(yesNo), 'They are learning it, beside whoever holds it, and have the same duties.')
    trainee?: boolean,
    @Argument('contact', optional(line), CONTACT) contact?: string | null,
  ): Promise<Incident> {
    return assignPosition(context, incidentId, { memberId, position: post, unit, trainee, contact });
  }

  @Mutation(() => Incident, {
    description: 'Changes how to reach someone in a position. For that member, or anyone above the position.',
  })
  setPositionContact(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('memberId', id, 'The member.') memberId: string,
    @Argument('position', position, 'The position.') post: Position,
    @Argument('contact', optional(line), `${CONTACT} Without it, theirs is cleared.`) contact?: string | null,
  ): Promise<Incident> {
    return setPositionContact(context, incidentId, { memberId, position: post, contact: contact ?? null });
  }

  @Mutation(() => Incident, { description: 'Takes a member out of a position. Its duties fall to the position above.' })
  vacatePosition(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('memberId', id, 'The member.') memberId: string,
    @Argument('position', position, 'The position.') post: Position,
  ): Promise<Incident> {
    return vacatePosition(context, incidentId, memberId, post);
  }

  @Mutation(() => Incident, {
    description: 'Hands command to another member. For a commander or the lead’s administrators.',
  })
  transferCommand(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('memberId', id, 'The incoming commander.') memberId: string,
    @Argument('briefing', optional(text), 'What they were told, for the journal.') briefing?: string | null,
  ): Promise<Incident> {
    return transferCommand(context, incidentId, memberId, briefing);
  }
}

@Resolver(() => PositionAssignment)
export class PositionAssignmentResolver {
  @FieldResolver(() => Member, { description: 'Who holds it.' })
  member(@Ctx() context: Context, @Root() assignment: PositionAssignment): Promise<Member | null> {
    return rowById(context, Member, assignment.memberId);
  }

  @FieldResolver(() => String, { nullable: true, description: CONTACT })
  contact(@Ctx() context: Context, @Root() assignment: PositionAssignment): Promise<string | null> {
    return readAs(context, assignment.incidentId, 'COMMAND', () => assignment.contact);
  }
}
