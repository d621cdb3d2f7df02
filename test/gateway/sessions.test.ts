import { Hasher } from '../../gateway/sessions/hasher';
import { mayAskProviderAt, providerGuard } from '../../gateway/sessions/provider-guard';
import { built } from '../support/built';
import { unique, type Client } from '../support/client';
import { useHub } from '../support/hub';
import { CLIENT_SECRET, useOpenIdProvider } from '../support/openid-provider';
import { newAddress, useReceivers } from '../support/receivers';
import { Visitor } from '../support/visitor';

const PUBLIC_URL = 'http://hub.example.org';
const { mailServer, environment } = useReceivers({
  MACS_PUBLIC_URL: PUBLIC_URL,
  MACS_RATE_LIMIT: '6000',
  MACS_TRUST_PROXY: '1',
  MACS_SIGN_IN_RATE_LIMIT: '20',
  MACS_PASSWORD_RATE_LIMIT: '3',
});
const hub = useHub({ federated: true, environment });
const provider = useOpenIdProvider();

const PASSWORD = 'perahu karet hijau';
const ANOTHER = 'tenda dapur umum';

/** Each is counted as an address of its own. */
const visitor = () => new Visitor(hub, { 'x-forwarded-for': unique('browser') });

async function signedIn(proof: object): Promise<Visitor> {
  const browser = visitor();
  expect(await browser.signIn(proof)).toMatchObject({ status: 200 });
  return browser;
}

const linkFor = async ({ memberId }: Client): Promise<string> =>
  (await hub.admin.call('issueSignInLink', { memberId, mail: false }, 'secret')).secret;

async function withPassword(email: string, password = PASSWORD) {
  const member = await hub.agency({}, { email });
  return { member, browser: await signedIn({ link: await linkFor(member), password }) };
}

const recorded = async () => JSON.stringify([await hub.sql('SELECT content FROM core.journal_entry'), hub.logged]);

describe('a session', () => {
  test('is a secret of its own, in a cookie that scripts cannot read, and that is Secure behind TLS', async () => {
    const { token, memberId } = await hub.agency();
    const browser = visitor();
    const [cookie] = (await browser.signIn({ token })).set;

    expect(cookie).toMatch(/^macs_session=.*; HttpOnly; SameSite=Lax$/);
    expect(cookie).not.toContain(token);
    expect(await browser.who()).toBe(memberId);
    expect((await visitor().signIn({ token }, { 'x-forwarded-proto': 'https' })).set[0]).toContain('; Secure');
    expect((await visitor().signIn({ token: browser.cookies.get('macs_session') })).status).toBe(401);
  });

  test('counts for the hub’s own pages alone, on HTTP and WebSocket', async () => {
    const { token, memberId } = await hub.agency();
    const browser = await signedIn({ token });
    const own = [hub.url, PUBLIC_URL];
    const foreign = ['http://127.0.0.1:1', 'http://other.example.org', 'https://hub.example.org', 'null'];

    for (const origin of [...own, ...foreign]) {
      const socket = await browser.connect(origin);
      socket.close();
      const expected = own.includes(origin) ? memberId : null;
      expect([origin, await browser.who({ origin }), socket.who]).toEqual([origin, expected, expected]);
    }
    expect(await browser.who({ 'sec-fetch-site': 'same-site' })).toBeNull();
    expect((await browser.fetch('DELETE', '/session', undefined, { origin: foreign[0]! })).status).toBe(403);
    expect((await browser.signIn({ token }, { origin: foreign[0]! })).status).toBe(403);
    expect(await browser.who()).toBe(memberId);
  });

  test('is revoked by signing out, which closes its streams and leaves the token and other sessions', async () => {
    const { token, memberId } = await hub.agency();
    const [browser, other] = [await signedIn({ token }), await signedIn({ token })];
    const { cookie } = browser;
    const socket = await browser.connect(hub.url);

    await browser.fetch('DELETE', '/session');

    expect(await socket.closed).toBe(4403);
    expect([await browser.who(), await browser.who({ cookie }), await other.who()]).toEqual([null, 401, memberId]);
  });

  test('is read-only if its token is, and ends when that does', async () => {
    const member = await hub.agency();
    const [wall, brief] = [
      await hub.tokenFor(member, { readOnly: true }),
      await hub.tokenFor(member, { expiresAt: hub.hoursFromNow(1) }),
    ];
    const [onWall, briefly, usual] = await Promise.all([wall, brief, member].map(({ token }) => signedIn({ token })));
    const query = `mutation { revokeToken(id: "${wall.tokenId}") { id } }`;
    expect((await onWall!.fetch('POST', '/graphql', { query })).json.errors[0].extensions.code).toBe('FORBIDDEN');
    expect(await member.call('viewer', {}, 'tokens { totalCount } sessions { totalCount }')).toEqual({
      tokens: { totalCount: 3 },
      sessions: { totalCount: 3 },
    });

    hub.moveClock(2);
    expect([await briefly!.who(), await usual!.who()]).toEqual([401, member.memberId]);
    hub.moveClock(14 * 24);
    expect([await usual!.who(), await onWall!.who()]).toEqual([401, member.memberId]);
    await member.query(query);
    expect(await onWall!.who()).toBe(401);
  });

  test('is not offered for any role on a real hub', async () => {
    expect((await visitor().fetch('GET', '/session/options')).json).toMatchObject({ roles: [], firstRun: false });
  });
});

describe('a sign-in link', () => {
  test('is mailed, sets a good password once, and leaves no secret on the record', async () => {
    const email = newAddress();
    const { memberId } = await hub.agency({}, { email });
    const { secret: link, url, mailed } = await hub.admin.call('issueSignInLink', { memberId }, 'secret url mailed');
    expect([url, mailed]).toEqual([`${PUBLIC_URL}/#/welcome/${link}`, true]);
    expect((await mailServer.to(email, 1))[0]!.text).toContain(url);

    for (const password of [undefined, 'eleven char', 'aaaaaaaaaaaaaaaa', email])
      expect((await visitor().signIn({ link, password })).status).toBe(400);
    const both = await Promise.all([1, 2].map(() => visitor().signIn({ link, password: PASSWORD })));

    expect(both.map(({ status }) => status).sort()).toEqual([200, 404]);
    const [{ hash }] = await hub.sql('SELECT password_hash AS hash FROM coordination.credential WHERE id = $1', [
      memberId,
    ]);
    expect(hash).toMatch(/^scrypt\$15\$8\$3\$/);
    for (const secret of [link, PASSWORD, hash]) expect(await recorded()).not.toContain(secret);

    await built('subgraphs/coordination/members/erasure').eraseContactDetails(
      hub.running.platform.db,
      email,
      hub.now(),
    );
    expect(await hub.sql('SELECT FROM coordination.credential WHERE id = $1', [memberId])).toEqual([]);
  });

  test.each<[string, (member: Client) => unknown]>([
    ['another is issued', linkFor],
    ['three days have passed', () => hub.moveClock(72)],
    [
      'the member’s address changes',
      ({ memberId: id }) => hub.admin.call('updateMember', { id, input: { email: newAddress() } }),
    ],
    ['the member leaves', ({ memberId: id }) => hub.admin.call('deactivateMember', { id })],
  ])('stops working when %s', async (_, happen) => {
    const member = await hub.agency();
    const link = await linkFor(member);
    expect((await visitor().fetch('POST', '/session/invitation', { link })).json.name).toBe(member.name);

    await happen(member);

    expect((await visitor().signIn({ link })).status).toBe(404);
  });
});

describe('a password', () => {
  test('is refused alike for a known and an unknown address, and only so often for one account', async () => {
    const email = newAddress();
    const { member } = await withPassword(email);
    expect(await (await signedIn({ email: ` ${email.toUpperCase()}`, password: PASSWORD })).who()).toBe(
      member.memberId,
    );

    const wrong = await visitor().signIn({ email, password: ANOTHER });
    expect(wrong.status).toBe(401);
    expect(await visitor().signIn({ email: newAddress(), password: ANOTHER })).toEqual(wrong);

    await visitor().signIn({ email, password: ANOTHER });
    hub.down.add('coordination');
    expect((await visitor().signIn({ email, password: PASSWORD })).status).toBe(429);
  });

  test('may be tried only so often from one address', async () => {
    const browser = visitor();
    for (let attempt = 0; attempt < 20; attempt++) expect((await browser.signIn({ link: 'none' })).status).toBe(404);

    expect((await browser.signIn({ email: newAddress(), password: PASSWORD })).status).toBe(429);
  });

  test('that is changed or reset ends the other sessions', async () => {
    const email = newAddress();
    const { member, browser } = await withPassword(email);
    const other = await signedIn({ token: member.token });
    const change = (current: string) => browser.fetch('POST', '/session/password', { current, password: ANOTHER });

    expect([(await change('a guess')).status, await other.who()]).toEqual([403, member.memberId]);
    await change(PASSWORD);
    expect([await browser.who(), await other.who()]).toEqual([member.memberId, 401]);
    await signedIn({ email, password: ANOTHER });

    await signedIn({ link: await linkFor(member), password: PASSWORD });
    expect(await browser.who()).toBe(401);
  });

  test('says who is meant, when another agency gives a member the same address', async () => {
    const email = newAddress();
    const { member: first } = await withPassword(email);
    const { member: second } = await withPassword(email, ANOTHER);
    expect(await (await signedIn({ email, password: PASSWORD, memberId: first.memberId })).who()).toBe(first.memberId);

    const { member: third } = await withPassword(email, ANOTHER);
    const { json, set } = await visitor().signIn({ email, password: ANOTHER });
    expect([json.choices, set]).toMatchObject([[{ memberId: second.memberId }, { memberId: third.memberId }], []]);
    expect((await visitor().signIn({ email, password: ANOTHER, memberId: first.memberId })).status).toBe(401);
  });

  test('is hashed two at a time, with fifty waiting at most', async () => {
    let [running, most] = [0, 0];
    const hasher = new Hasher(async (password) => {
      most = Math.max(most, ++running);
      await new Promise(setImmediate);
      running--;
      return password;
    });

    const outcomes = await Promise.allSettled(Array.from({ length: 53 }, () => hasher.hash(PASSWORD, '')));

    expect([most, outcomes.filter(({ status }) => status === 'rejected').length]).toEqual([2, 1]);
    expect(await hasher.hash(PASSWORD, '')).toBe(PASSWORD);
  });
});

describe('an agency’s provider', () => {
  async function memberWithProvider() {
    const email = newAddress();
    const member = await hub.agency({}, { email, administrator: true });
    const { agencyId } = member;
    await member.call('setIdentityProvider', { agencyId, input: provider.register(PUBLIC_URL, agencyId) });
    return { member, email };
  }

  /** Logs in to a new or a known account there, and returns the path that the browser is then sent back to. */
  async function logIn(browser: Visitor, { agencyId }: Client, account: string, email: string, verified = true) {
    provider.accounts.set(account, { email, email_verified: verified });
    const { url } = (await browser.fetch('POST', `/session/providers/${agencyId}`, {})).json;
    const there = new Visitor({ url: provider.issuer });
    const { location: page } = await there.fetch('GET', url);
    const { location: resume } = await there.fetch('POST', page, `account=${account}`);
    return (await there.fetch('GET', resume)).location.replace(PUBLIC_URL, '');
  }

  async function outcome(...login: [Client, string, string, boolean?]) {
    const browser = visitor();
    const { location } = await browser.fetch('GET', await logIn(browser, ...login));
    return (await browser.who()) ?? location.replace(`${PUBLIC_URL}/#/sign-in/`, '');
  }

  test('finds a member of that agency by a verified address, and from then on by their subject', async () => {
    const { member, email } = await memberWithProvider();
    const outsider = newAddress();
    await hub.agency({}, { email: outsider });

    expect(await outcome(member, 'first', email, false)).toBe('unverified');
    expect(await outcome(member, 'first', outsider)).toBe('no-member');
    expect(await outcome(member, 'first', email.toUpperCase())).toBe(member.memberId);
    expect(await outcome(member, 'first', newAddress(), false)).toBe(member.memberId);
    expect(await outcome(member, 'successor', email)).toBe('ambiguous');
    await hub.admin.call('deactivateMember', { id: member.memberId });
    expect(await outcome(member, 'first', email)).toBe('no-member');
    expect(await recorded()).not.toContain(CLIENT_SECRET);
  });

  test('answers only the browser and the agency that set out, across a restart, until it is removed', async () => {
    const [{ member, email }, { member: rival }] = [await memberWithProvider(), await memberWithProvider()];
    const [browser, other] = [visitor(), visitor()];
    const callback = await logIn(browser, member, 'second', email);
    await other.fetch('POST', `/session/providers/${member.agencyId}`, {});

    expect((await other.fetch('GET', callback)).location).toMatch(/interrupted$/);
    expect((await browser.fetch('GET', callback.replace(member.agencyId, rival.agencyId))).location).toMatch(
      /interrupted$/,
    );
    await hub.stop();
    await hub.start();
    await browser.fetch('GET', callback);
    expect([await browser.who(), await other.who()]).toEqual([member.memberId, null]);

    await member.call('removeIdentityProvider', { agencyId: member.agencyId });
    expect(await browser.who()).toBe(401);
  });

  test('must give the issuer that was set', async () => {
    const { agencyId } = await hub.agency();
    const input = { ...provider.register(PUBLIC_URL, agencyId), issuer: `${provider.issuer}/` };
    await hub.admin.call('setIdentityProvider', { agencyId, input });

    const { json } = await visitor().fetch('POST', `/session/providers/${agencyId}`, {});

    expect(json.errors[0].message).toContain('another issuer');
  });

  test('is not asked at a private address that is not listed, whether that is written out or looked up', async () => {
    const { beginAttempt } = built('gateway/sessions/openid');
    for (const issuer of [provider.issuer, provider.issuer.replace('127.0.0.1', 'localhost')]) {
      const begun = beginAttempt({ issuer, clientId: 'hub', clientSecret: CLIENT_SECRET }, [], PUBLIC_URL);
      await expect(begun).rejects.toMatchObject({ message: expect.stringContaining('MACS_WEBHOOK_ALLOW') });
    }
    expect(() => providerGuard([])(new URL('https://[::1]/token'))).toThrow('MACS_WEBHOOK_ALLOW');
    expect(['https:', 'http:'].map((protocol) => mayAskProviderAt('93.184.215.14', protocol, []))).toEqual([
      true,
      false,
    ]);
  });
});
