import { parse } from 'graphql';
import type { MemberActor } from '../../core/auth/actor';
import { tokenDigest } from '../../core/auth/tokens';
import { Refusal } from '../../core/errors';
import { ask, askAsService, type Graph } from '../../core/graph/federation';
import type {
  Invitee,
  MemberChoices,
  OpenedSession,
  ProviderClient,
  SignInOptions,
} from '../../domain/contracts/coordination/sign-in';
import { Hasher, newRecipe } from './hasher';
import type { Identity } from './openid';

// prettier-ignore
const OPERATIONS = {
  options: parse('{ answer: signInOptions }'),
  recipe: parse('query ($email: String!, $exceptId: ID) { answer: passwordRecipe(email: $email, exceptId: $exceptId) }'),
  invitee: parse('query ($digest: String!) { answer: invitee(digest: $digest) }'),
  client: parse('query ($agencyId: ID!) { answer: providerClient(agencyId: $agencyId) }'),
  token: parse('mutation ($tokenId: ID!) { answer: signInWithToken(tokenId: $tokenId) }'),
  link: parse('mutation ($digest: String!, $hash: String) { answer: signInWithLink(digest: $digest, hash: $hash) }'),
  password: parse(`mutation ($email: String!, $hash: String!, $memberId: ID) {
    answer: signInWithPassword(email: $email, hash: $hash, memberId: $memberId)
  }`),
  provider: parse(`mutation ($agencyId: ID!, $issuer: String!, $subject: String!, $verifiedEmail: String) {
    answer: signInWithProvider(agencyId: $agencyId, issuer: $issuer, subject: $subject, verifiedEmail: $verifiedEmail)
  }`),
  change: parse(`mutation ($tokenId: ID!, $currentHash: String!, $hash: String!) {
    answer: changePassword(tokenId: $tokenId, currentHash: $currentHash, hash: $hash)
  }`),
  end: parse('mutation ($digest: String!) { answer: endSession(digest: $digest) }'),
};

const OWN_ADDRESS = parse('{ viewer { email } }');

const SHORTEST_PASSWORD = 12;
const FEWEST_DIFFERENT = 5;

/** Length is what counts. Rules on capitals and digits make passwords harder to type, and hardly harder to guess. */
function checkNewPassword(password: string, email: string): void {
  const characters = Array.from(password);
  if (characters.length < SHORTEST_PASSWORD) {
    throw new Refusal('BAD_USER_INPUT', `Choose a password of ${SHORTEST_PASSWORD} characters or more.`);
  }
  if (new Set(characters).size < FEWEST_DIFFERENT || password.toLowerCase() === email.toLowerCase()) {
    throw new Refusal('BAD_USER_INPUT', 'That password is too easy to guess. A few unrelated words make a good one.');
  }
}

/** The gateway's dealings with Coordination on who may sign in. A password goes no further than this. */
export class Accounts {
  private readonly hasher = new Hasher();

  constructor(private readonly inner: Graph) {}

  options(): Promise<SignInOptions> {
    return this.run('options');
  }

  invitee(link: string): Promise<Invitee> {
    return this.run('invitee', { digest: tokenDigest(link) });
  }

  providerClient(agencyId: string): Promise<ProviderClient> {
    return this.run('client', { agencyId });
  }

  signInWithToken({ tokenId }: MemberActor): Promise<OpenedSession> {
    return this.run('token', { tokenId });
  }

  /** An unknown address takes the same steps as a known one, so neither the answer nor its time tells them apart. */
  async signInWithPassword(email: string, password: string, memberId?: string): Promise<OpenedSession | MemberChoices> {
    return this.run('password', { email, memberId, hash: await this.hash(password, email) });
  }

  async signInWithLink(link: string, password = ''): Promise<OpenedSession> {
    const { email, memberId } = await this.invitee(link);
    if (email) checkNewPassword(password, email);
    return this.run('link', { digest: tokenDigest(link), hash: email && (await this.hash(password, email, memberId)) });
  }

  signInWithProvider(agencyId: string, identity: Identity): Promise<OpenedSession> {
    return this.run('provider', { agencyId, ...identity });
  }

  async addressOf(actor: MemberActor): Promise<string> {
    const { email } = (await ask<{ viewer: { email: string | null } }>(this.inner, { actor }, OWN_ADDRESS)).viewer;
    if (!email) throw new Refusal('CONFLICT', 'You have no e-mail address here, so you can have no password.');
    return email;
  }

  async changePassword(actor: MemberActor, email: string, current: string, password: string): Promise<void> {
    checkNewPassword(password, email);
    const [currentHash, hash] = await Promise.all([
      this.hash(current, email),
      this.hash(password, email, actor.memberId),
    ]);
    await this.run('change', { tokenId: actor.tokenId, currentHash, hash });
  }

  async endSession(secret: string): Promise<void> {
    await this.run('end', { digest: tokenDigest(secret) });
  }

  /** With the address's salt. A member who is `replacing` its only password gets a new one. */
  private async hash(password: string, email: string, replacing?: string): Promise<string> {
    const recipe = await this.run<string | null>('recipe', { email, exceptId: replacing });
    return this.hasher.hash(password, recipe ?? newRecipe());
  }

  private async run<T>(operation: keyof typeof OPERATIONS, variables?: Record<string, unknown>): Promise<T> {
    return (await askAsService<{ answer: T }>(this.inner, OPERATIONS[operation], variables)).answer;
  }
}
