import express, { type Request, type Router } from 'express';
import { z } from 'zod';
import { requireMember, requireWriter } from '../../core/auth/actor';
import { Refusal } from '../../core/errors';
import type { Graph } from '../../core/graph/federation';
import type { Label } from '../../core/language';
import { email } from '../../core/values/primitives';
import type { MemberChoices, OpenedSession } from '../../domain/contracts/coordination/sign-in';
import { callerOf } from '../admission';
import type { GatewayDependencies } from '../dependencies';
import { Accounts } from './accounts';
import { BrowserSessions } from './browser-sessions';
import { isFromOwnSite } from './cookie';
import { providerRoutes } from './provider-routes';

/** Someone in the demo whom anyone may sign in as. The hub keeps no token's secret, so only its maker can offer one. */
export interface DemoRole {
  readonly name: string;
  readonly role: Label;
  readonly token: string;
}

const secret = z.string().trim().min(1);
const password = z.string().max(1000);

const signIn = z
  .union([
    z.object({ token: secret }),
    z.object({ link: secret, password: password.optional() }),
    z.object({ email: email.schema, password, memberId: z.string().optional() }),
  ])
  .describe('an e-mail address and a password, as "email" and "password"; or a "token"; or a "link"');
const invitation = z.object({ link: secret }).describe('the "link"');
const passwordChange = z
  .object({ current: password, password })
  .describe('the "current" password and the new "password"');

function bodyOf<T>(request: Request, schema: z.ZodType<T>): T {
  const { data } = schema.safeParse(request.body);
  if (!data) throw new Refusal('BAD_USER_INPUT', `Send JSON with ${schema.description ?? ''}.`);
  return data;
}

/** `POST /session` signs a browser in, and `DELETE /session` signs it out. */
export function sessionRoutes(
  dependencies: GatewayDependencies,
  inner: Graph,
  demoRoles?: () => readonly DemoRole[],
): Router {
  const { platform, admission } = dependencies;
  const accounts = new Accounts(inner);
  const sessions = new BrowserSessions(platform, accounts);

  async function open(request: Request): Promise<OpenedSession | MemberChoices> {
    const given = bodyOf(request, signIn);
    if ('token' in given) {
      const holder = requireMember(await admission.admit(`Bearer ${given.token}`, admission.addressOf(request)));
      await admission.countSessionFor(holder);
      return accounts.signInWithToken(holder);
    }
    await admission.countSignIn(request);
    if ('link' in given) return accounts.signInWithLink(given.link, given.password);
    await admission.countPasswordFor(given.email);
    return accounts.signInWithPassword(given.email, given.password, given.memberId);
  }

  return express
    .Router()
    .use((request, response, next) => {
      response.set('Cache-Control', 'no-store');
      // A provider sends the browser back from its own site, with a state that proves more than a header would.
      if (request.method !== 'GET' && !isFromOwnSite(request, platform.settings)) {
        throw new Refusal('FORBIDDEN', 'Sign in from the hub’s own console. Behind a proxy, set MACS_PUBLIC_URL.');
      }
      next();
    })
    .use('/providers', providerRoutes(dependencies, accounts, sessions))
    .use(express.json({ limit: '16kb' }))
    .get('/options', async (request, response) => {
      await admission.admit(undefined, admission.addressOf(request));
      response.json({ ...(await accounts.options()), roles: demoRoles?.() ?? [] });
    })
    .post('/invitation', async (request, response) => {
      await admission.countSignIn(request);
      response.json(await accounts.invitee(bodyOf(request, invitation).link));
    })
    .post('/password', admission.middleware, async (request, response) => {
      const actor = requireWriter(callerOf(response).actor);
      const given = bodyOf(request, passwordChange);
      const address = await accounts.addressOf(actor);
      await admission.countPasswordFor(address);
      await accounts.changePassword(actor, address, given.current, given.password);
      response.json({});
    })
    .post('/', async (request, response) => {
      const outcome = await open(request);
      if ('secret' in outcome) await sessions.give(request, response, outcome);
      response.json('choices' in outcome ? outcome : {});
    })
    .delete('/', async (request, response) => {
      await sessions.takeBack(request, response);
      response.json({});
    });
}
