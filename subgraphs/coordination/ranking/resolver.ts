import { Ctx, FieldResolver, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { count } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Incident } from '../incidents/incident';
import { Ranking, rankingInput, type RankingInput } from './ranking';
import { currentRanking, rankedIncidents, rankIncidents, rankOf } from './rankings';

@Resolver(() => Ranking)
export class RankingResolver {
  @Query(() => Ranking, {
    nullable: true,
    description: 'The caller’s agency’s latest ranking, if it has made one. Needs a token.',
  })
  incidentRanking(@Ctx() context: Context): Promise<Ranking | null> {
    return currentRanking(context);
  }

  @FieldResolver(() => [Incident], {
    description: 'The ranked incidents that are still open, the most pressing first.',
  })
  incidents(@Ctx() context: Context, @Root() ranking: Ranking): Promise<Incident[]> {
    return rankedIncidents(context, ranking);
  }

  @Mutation(() => Ranking, {
    description: 'Sets the caller’s agency’s order of priority. For the members of a center.',
  })
  rankIncidents(
    @Ctx() context: Context,
    @Argument('input', rankingInput, 'The order, and why.') input: RankingInput,
    @Argument('version', optional(count), 'The version that was read, or 0. If it has moved on, nothing is changed.')
    version?: number | null,
  ): Promise<Ranking> {
    return rankIncidents(context, input, version);
  }
}

@Resolver(() => Incident)
export class IncidentRankResolver {
  @FieldResolver(() => Int, { nullable: true, description: 'Its place in the caller’s agency’s ranking, from 1.' })
  rank(@Ctx() context: Context, @Root() incident: Incident): Promise<number | null | undefined> {
    return rankOf(context, incident.id);
  }
}
