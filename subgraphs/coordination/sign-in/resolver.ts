import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { PageArgs, type Page } from '../../../core/graph/paging';
import { id, yesNo } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Agency } from '../agencies/agency';
import { Member } from '../members/member';
import { TokenConnection } from '../tokens/resolver';
import type { Token } from '../tokens/token';
import { Credential, signInStatus, type SignInStatus } from './credential';
import { InnerSignInResolver } from './inner-resolver';
import { issuedLink, issueSignInLink, type IssuedLink } from './links';
import { signInStatusOf } from './options';
import { IdentityProvider, providerInput, type ProviderInput } from './provider';
import { providerOf, removeProvider, setProvider } from './providers';
import { sessionsOf } from './sessions';

@Resolver(() => Member)
class SignInResolver {
  @FieldResolver(() => signInStatus.output, {
    nullable: true,
    description: 'How they can sign in. Shown only to themselves and their administrators.',
  })
  signIn(@Ctx() context: Context, @Root() member: Member): Promise<SignInStatus | null> {
    return signInStatusOf(context, member);
  }

  @FieldResolver(() => TokenConnection, {
    nullable: true,
    description:
      'Their open sessions, newest first; `revokeToken` ends one. Shown only to themselves and their administrators.',
  })
  sessions(
    @Ctx() context: Context,
    @Root() member: Member,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Token> | null> {
    return sessionsOf(context, member, page);
  }

  @Mutation(() => issuedLink.output, {
    description:
      'Invites a member, or lets them reset their password. A member with no e-mail address is just signed in by it. ' +
      'It replaces any earlier link. For their administrators.',
  })
  issueSignInLink(
    @Ctx() context: Context,
    @Argument('memberId', id, 'The member.') memberId: string,
    @Argument('mail', optional(yesNo), 'Whether to mail it too, where the hub can. On at first.') mail?: boolean | null,
  ): Promise<IssuedLink> {
    return issueSignInLink(context, memberId, mail ?? true);
  }
}

@Resolver(() => Agency)
class IdentityProviderResolver {
  @FieldResolver(() => IdentityProvider, {
    nullable: true,
    description: 'Its OpenID Connect provider, if it has one. Shown only to its administrators.',
  })
  identityProvider(@Ctx() context: Context, @Root() agency: Agency): Promise<IdentityProvider | null> {
    return providerOf(context, agency.id);
  }

  @Mutation(() => Agency, {
    description: 'Lets its members sign in through a provider, in place of any earlier one. For its administrators.',
  })
  setIdentityProvider(
    @Ctx() context: Context,
    @Argument('agencyId', id, 'The agency.') agencyId: string,
    @Argument('input', providerInput, 'The provider.') input: ProviderInput,
  ): Promise<Agency> {
    return setProvider(context, agencyId, input);
  }

  @Mutation(() => Agency, {
    description: 'Also ends the sessions that were opened through it. For its administrators.',
  })
  removeIdentityProvider(
    @Ctx() context: Context,
    @Argument('agencyId', id, 'The agency.') agencyId: string,
  ): Promise<Agency> {
    return removeProvider(context, agencyId);
  }
}

export const SIGN_IN_ENTITIES = [Credential, IdentityProvider];
export const SIGN_IN_RESOLVERS = [SignInResolver, IdentityProviderResolver, InnerSignInResolver];
