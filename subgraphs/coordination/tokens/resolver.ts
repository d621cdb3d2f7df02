import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { id } from '../../../core/values/primitives';
import { Member } from '../members/member';
import { IssuedToken, Token, tokenInput, type TokenInput } from './token';
import { issueToken, revokeToken, tokensOf } from './tokens';

export const TokenConnection = connectionOf('Token', Token);

@Resolver(() => Member)
export class TokenResolver {
  @Query(() => Token, { nullable: true, description: 'The token or session that the caller is using.' })
  viewerToken(@Ctx() context: Context): Promise<Token | null> {
    return rowById(context, Token, context.actor.kind === 'member' ? context.actor.tokenId : null);
  }

  @FieldResolver(() => TokenConnection, {
    nullable: true,
    description: 'Shown only to themselves and their administrators.',
  })
  tokens(
    @Ctx() context: Context,
    @Root() member: Member,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Token> | null> {
    return tokensOf(context, member, page);
  }

  @Mutation(() => IssuedToken, { description: 'Gives a member a token. For their administrators.' })
  issueToken(
    @Ctx() context: Context,
    @Argument('memberId', id, 'Who it acts as.') memberId: string,
    @Argument('input', tokenInput, 'The token.') input: TokenInput,
  ): Promise<IssuedToken> {
    return issueToken(context, memberId, input);
  }

  @Mutation(() => Token, {
    description: 'Stops a token working, and closes its streams. For its holder or their administrators.',
  })
  revokeToken(@Ctx() context: Context, @Argument('id', id, 'The token.') tokenId: string): Promise<Token> {
    return revokeToken(context, tokenId);
  }
}
