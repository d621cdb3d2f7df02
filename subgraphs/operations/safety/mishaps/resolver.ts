import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../../core/graph/paging';
import { count, id, text } from '../../../../core/values/primitives';
import { choice, optional, type ValueOf } from '../../../../core/values/value-type';
import { Incident } from '../../references';
import { FOR_SAFETY } from '../chain';
import { mishapAccount, type MishapAccount } from './account';
import { Mishap } from './mishap';
import { correctMishap, eraseMishapDetails, mishapById, mishapsOn, reportMishap, strikeMishap } from './mishaps';
import { mishapSheet, recordOf } from './sheet';

const MishapConnection = connectionOf('Mishap', Mishap);

const mishapState = choice('MishapState', 'Whether the record of a mishap stands.', {
  REPORTED: 'It stands.',
  STRUCK: 'It was made in error, and has been struck out.',
});

const MishapId = (): ParameterDecorator => Argument('id', id, 'The mishap.');

@Resolver(() => Mishap)
export class MishapResolver {
  @Query(() => Mishap, { nullable: true, description: 'One mishap. For the safety chain and its reporter.' })
  mishap(@Ctx() context: Context, @MishapId() mishapId: string): Promise<Mishap | null> {
    return mishapById(context, mishapId);
  }

  @FieldResolver(() => mishapState.output, { description: 'Whether its record stands.' })
  state(@Root() { struckReason }: Mishap): ValueOf<typeof mishapState> {
    return struckReason ? 'STRUCK' : 'REPORTED';
  }

  @FieldResolver(() => Incident, { description: 'The incident that it happened on.' })
  incident(@Root() { incidentId }: Mishap): Reference {
    return { id: incidentId };
  }

  @FieldResolver(() => mishapSheet.type, { nullable: true, description: 'Its ICS 237.' })
  ics237(@Ctx() context: Context, @Root() mishap: Mishap): Promise<object | null> {
    return recordOf(context, mishap);
  }

  @Mutation(() => Mishap, { description: 'Reports a mishap to the Safety Officer. For anyone on the incident.' })
  reportMishap(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', mishapAccount, 'What happened.') input: MishapAccount,
  ): Promise<Mishap> {
    return reportMishap(context, incidentId, input);
  }

  @Mutation(() => Mishap, {
    description: 'Replaces its account, and keeps the earlier one. For the safety chain and its reporter.',
  })
  correctMishap(
    @Ctx() context: Context,
    @MishapId() mishapId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', mishapAccount, 'The account, whole. Without a time, that stays.') input: MishapAccount,
  ): Promise<Mishap> {
    return correctMishap(context, mishapId, version, input);
  }

  @Mutation(() => Mishap, { description: `Strikes out a record that was made in error. ${FOR_SAFETY}` })
  strikeMishap(@Ctx() context: Context, @MishapId() mishapId: string, @Reason() reason: string): Promise<Mishap> {
    return strikeMishap(context, mishapId, reason);
  }

  @Mutation(() => Mishap, {
    description: `Erases for good who was hurt and how, and every earlier account. ${FOR_SAFETY}`,
  })
  eraseMishapDetails(
    @Ctx() context: Context,
    @MishapId() mishapId: string,
    @Argument('narrative', optional(text), 'In place of a narrative that names them.') narrative?: string | null,
  ): Promise<Mishap> {
    return eraseMishapDetails(context, mishapId, narrative);
  }
}

@Resolver(() => Incident)
export class IncidentMishapsResolver {
  @FieldResolver(() => MishapConnection, {
    nullable: true,
    description:
      'Its mishaps, oldest first: all for the safety chain, and for anyone else on it those that they reported.',
  })
  mishaps(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Mishap> | null> {
    return mishapsOn(context, incident.id, page);
  }
}
