import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { id } from '../../../core/values/primitives';
import { Agency } from '../agencies/agency';
import { Member, memberEdit, memberInput, type MemberEdit, type MemberInput } from './member';
import {
  addMember,
  deactivateMember,
  findMember,
  membersOf,
  reactivateMember,
  seesPrivately,
  updateMember,
} from './members';

const MemberConnection = connectionOf('Member', Member);

@Resolver(() => Member)
export class MemberResolver {
  @Query(() => Member, { nullable: true, description: 'Who the token belongs to. Null for a caller without a token.' })
  viewer(@Ctx() context: Context): Promise<Member | null> {
    return rowById(context, Member, context.actor.kind === 'member' ? context.actor.memberId : null);
  }

  @Query(() => Member, { nullable: true, description: 'One member. For their colleagues and the hub administrator.' })
  member(@Ctx() context: Context, @Argument('id', id, 'The member.') memberId: string): Promise<Member | null> {
    return findMember(context, memberId);
  }

  @FieldResolver(() => Agency, { description: 'The agency that they act for.' })
  agency(@Ctx() context: Context, @Root() member: Member): Promise<Agency | null> {
    return rowById(context, Agency, member.agencyId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether they administer the hub, and so belong to no real agency.' })
  async hubAdministrator(@Ctx() context: Context, @Root() member: Member): Promise<boolean> {
    return (await rowById(context, Agency, member.agencyId))?.hub ?? false;
  }

  @FieldResolver(() => String, { nullable: true, description: 'Shown only to themselves and their administrators.' })
  email(@Ctx() context: Context, @Root() member: Member): string | null {
    return seesPrivately(context.actor, member) ? member.email : null;
  }

  @Mutation(() => Member, { description: 'Adds a member to an agency. For its administrators.' })
  addMember(
    @Ctx() context: Context,
    @Argument('agencyId', id, 'The agency.') agencyId: string,
    @Argument('input', memberInput, 'The member.') input: MemberInput,
  ): Promise<Member> {
    return addMember(context, agencyId, input);
  }

  @Mutation(() => Member, { description: 'Changes a member’s details. For their administrators.' })
  updateMember(
    @Ctx() context: Context,
    @Argument('id', id, 'The member.') memberId: string,
    @Argument('input', memberEdit, 'What to change.') edit: MemberEdit,
  ): Promise<Member> {
    return updateMember(context, memberId, edit);
  }

  @Mutation(() => Member, { description: 'For a member who leaves: revokes their tokens and vacates their positions.' })
  deactivateMember(@Ctx() context: Context, @Argument('id', id, 'The member.') memberId: string): Promise<Member> {
    return deactivateMember(context, memberId);
  }

  @Mutation(() => Member, { description: 'Takes a member back. They need a new token or sign-in link.' })
  reactivateMember(@Ctx() context: Context, @Argument('id', id, 'The member.') memberId: string): Promise<Member> {
    return reactivateMember(context, memberId);
  }
}

@Resolver(() => Agency)
export class AgencyMembersResolver {
  @FieldResolver(() => MemberConnection, {
    nullable: true,
    description: 'Its members, oldest first. Null for outsiders.',
  })
  members(
    @Ctx() context: Context,
    @Root() agency: Agency,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Member> | null> {
    return membersOf(context, agency.id, page);
  }
}
