import { Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Inner } from '../../../core/graph/decorators';
import { id, line, text } from '../../../core/values/primitives';
import { Json } from '../../../core/values/scalars';
import { optional } from '../../../core/values/value-type';
import type {
  Invitee,
  MemberChoices,
  OpenedSession,
  ProviderClient,
  SignInOptions,
} from '../../../domain/contracts/coordination/sign-in';
import { findInvitee, openSessionWithLink } from './links';
import { readSignInOptions } from './options';
import { changePassword, findRecipe, openSessionWithPassword } from './passwords';
import { findProviderClient, openSessionWithProvider } from './providers';
import { endSession, openSessionWithToken } from './sessions';

/** What the gateway asks for a browser. Only digests and hashes come here, never a password. */
@Resolver()
export class InnerSignInResolver {
  @Inner()
  @Query(() => Json, { description: 'What the sign-in screen offers.' })
  signInOptions(@Ctx() context: Context): Promise<SignInOptions> {
    return readSignInOptions(context);
  }

  @Inner()
  @Query(() => String, { nullable: true, description: 'The cost and salt of an address’s passwords.' })
  passwordRecipe(
    @Ctx() context: Context,
    @Argument('email', line, 'The address.') email: string,
    @Argument('exceptId', optional(id), 'A member to leave out.') exceptId?: string | null,
  ): Promise<string | null> {
    return findRecipe(context, email, exceptId);
  }

  @Inner()
  @Query(() => Json, { description: 'Whom a sign-in link is for.' })
  invitee(@Ctx() context: Context, @Argument('digest', line, 'The link’s.') digest: string): Promise<Invitee> {
    return findInvitee(context, digest);
  }

  @Inner()
  @Query(() => Json, { description: 'How the hub is registered with an agency’s provider.' })
  providerClient(
    @Ctx() context: Context,
    @Argument('agencyId', id, 'The agency.') agencyId: string,
  ): Promise<ProviderClient> {
    return findProviderClient(context, agencyId);
  }

  @Inner()
  @Mutation(() => Json, { description: 'Opens a session that ends when the token does.' })
  signInWithToken(
    @Ctx() context: Context,
    @Argument('tokenId', id, 'The token.') tokenId: string,
  ): Promise<OpenedSession> {
    return openSessionWithToken(context, tokenId);
  }

  @Inner()
  @Mutation(() => Json, { description: 'Opens a session for the member with this address and password.' })
  signInWithPassword(
    @Ctx() context: Context,
    @Argument('email', line, 'The address.') email: string,
    @Argument('hash', line, 'That of the password.') hash: string,
    @Argument('memberId', optional(id), 'Which member, where several fit.') memberId?: string | null,
  ): Promise<OpenedSession | MemberChoices> {
    return openSessionWithPassword(context, email, hash, memberId);
  }

  @Inner()
  @Mutation(() => Json, { description: 'Uses a sign-in link up, and opens a session.' })
  signInWithLink(
    @Ctx() context: Context,
    @Argument('digest', line, 'The link’s.') digest: string,
    @Argument('hash', optional(line), 'That of the new password.') hash?: string | null,
  ): Promise<OpenedSession> {
    return openSessionWithLink(context, digest, hash);
  }

  @Inner()
  @Mutation(() => Json, { description: 'Opens a session for someone whom their agency’s provider has vouched for.' })
  signInWithProvider(
    @Ctx() context: Context,
    @Argument('agencyId', id, 'The agency.') agencyId: string,
    @Argument('issuer', line, 'Its provider.') issuer: string,
    @Argument('subject', text, 'Who they are there.') subject: string,
    @Argument('verifiedEmail', optional(line), 'Their address.') verifiedEmail?: string | null,
  ): Promise<OpenedSession> {
    return openSessionWithProvider(context, { agencyId, issuer, subject, verifiedEmail });
  }

  @Inner()
  @Mutation(() => Boolean, { description: 'Changes a password, and ends its owner’s other sessions.' })
  changePassword(
    @Ctx() context: Context,
    @Argument('tokenId', id, 'The session that asks.') tokenId: string,
    @Argument('currentHash', line, 'That of the present password.') currentHash: string,
    @Argument('hash', line, 'That of the new one.') hash: string,
  ): Promise<boolean> {
    return changePassword(context, tokenId, currentHash, hash);
  }

  @Inner()
  @Mutation(() => Boolean, { description: 'Revokes a session, if it is open.' })
  endSession(
    @Ctx() context: Context,
    @Argument('digest', line, 'That of its secret.') digest: string,
  ): Promise<boolean> {
    return endSession(context, digest);
  }
}
