import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { loadOutside } from './built';

export const CLIENT_SECRET = 'the client secret of a test provider';

const LOGIN_PAGE = `<!doctype html><title>Provider</title>
  <form method="post"><label>Account <input name="account"></label><button>Log in</button></form>`;

/** A real OpenID Connect provider on loopback, which lets in whichever of its accounts is named. */
export class OpenIdProvider {
  issuer = '';
  readonly accounts = new Map<string, { email: string; email_verified: boolean }>();
  private readonly redirectUris = new Map<string, string>();
  private server?: Server;

  /** Registers a hub's agency as a client, and returns the `IdentityProviderInput` for it. */
  register(hubUrl: string, agencyId: string) {
    this.redirectUris.set(agencyId, `${hubUrl}/session/providers/${agencyId}/callback`);
    return { issuer: this.issuer, clientId: agencyId, clientSecret: CLIENT_SECRET };
  }

  async start(): Promise<void> {
    this.server = createServer().listen(0, '127.0.0.1');
    await once(this.server, 'listening');
    this.issuer = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    const provider = this.build();
    const handle = provider.callback();

    this.server.on('request', async (request, response) => {
      if (!request.url!.startsWith('/interaction/')) return handle(request, response);
      if (request.method === 'GET') return response.setHeader('content-type', 'text/html').end(LOGIN_PAGE);
      const accountId = new URLSearchParams(await text(request)).get('account');
      const { params } = await provider.interactionDetails(request, response);
      const grant = new provider.Grant({ accountId, clientId: params.client_id });
      grant.addOIDCScope('openid email');
      const result = { login: { accountId }, consent: { grantId: await grant.save() } };
      return provider.interactionFinished(request, response, outside(result));
    });
  }

  async stop(): Promise<void> {
    this.server!.close().closeAllConnections();
    await once(this.server!, 'close');
  }

  private build() {
    const stored = new Map<string, any>();
    const adapter = (model: string) => ({
      upsert: async (id: string, payload: object) => void stored.set(model + id, payload),
      find: async (id: string) =>
        model === 'Client'
          ? outside({ client_id: id, client_secret: CLIENT_SECRET, redirect_uris: [this.redirectUris.get(id)] })
          : stored.get(model + id),
      findByUid: async (uid: string) => [...stored.values()].find((each) => each.uid === uid),
      consume: async (id: string) => void (stored.get(model + id).consumed = 1),
      destroy: async (id: string) => void stored.delete(model + id),
      revokeByGrantId: async () => undefined,
    });
    const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
    const configuration = outside({
      jwks: { keys: [key] },
      cookies: { keys: ['the cookie key of a test provider'] },
      claims: { email: ['email', 'email_verified'] },
      features: { devInteractions: { enabled: false } },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    });
    const findAccount = async (_: unknown, sub: string) => ({
      accountId: sub,
      claims: async () => outside({ sub, ...this.accounts.get(sub) }),
    });
    const { default: Provider } = loadOutside('oidc-provider');
    return new Provider(this.issuer, Object.assign(configuration, { adapter, findAccount }));
  }
}

/** The provider runs outside Jest's sandbox, and takes only plain objects that were made there. */
function outside(value: object): any {
  const { serialize, deserialize } = loadOutside('node:v8');
  return deserialize(serialize(value));
}

export function useOpenIdProvider(): OpenIdProvider {
  const provider = new OpenIdProvider();
  beforeAll(() => provider.start());
  afterAll(() => provider.stop());
  return provider;
}
