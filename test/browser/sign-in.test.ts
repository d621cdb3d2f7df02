import path from 'node:path';
import type { Page } from 'playwright-core';
import { Client } from '../support/client';
import { useCommands } from '../support/command';
import { useHub } from '../support/hub';
import { useOpenIdProvider } from '../support/openid-provider';
import { LOOPBACK_ALLOWED, newAddress } from '../support/receivers';
import { eventually } from '../support/wait';
import { barriersOn, useBrowser } from './support/browser';

const macs = useCommands();
const hub = useHub({ environment: LOOPBACK_ALLOWED });
const provider = useOpenIdProvider();
const target = { url: '' };
const visit = useBrowser(target);
beforeEach(() => void (target.url = hub.url));

/** Making a database is slow on a busy machine. */
const FIRST_START = 100_000;
const PASSWORD = 'perahu karet hijau';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const type = (page: Page, label: string, text: string) => page.getByLabel(label).fill(text);
const isSignedIn = (page: Page, name: string) => page.getByRole('banner').getByRole('button', { name }).waitFor();

async function fromMenu(page: Page, name: string, item: string): Promise<void> {
  await press(page, name);
  await page.getByRole('menuitem', { name: item }).click();
}

test('the link that a new hub prints leads to an agency, an invited colleague and a first approved report', async () => {
  const data = path.join(macs.folder(), 'data');
  const server = macs.start(['serve', '--port', '0', '--data', data]);
  const [, url, welcome] = await eventually(() => server.says('stdout', /(http:\S+)\/#(\/welcome\/\S+)/), FIRST_START);
  target.url = url!;
  const nobody = new Client({ url: url!, streams: [] });
  const founder = await visit(nobody, welcome);

  await type(founder, 'Agency’s name', 'BPBD Contoh');
  await type(founder, 'Short code', 'BPBD-CONTOH');
  await press(founder, 'Create the agency');
  await type(founder, 'Your name', 'Fulanah Perintis');
  await type(founder, 'E-mail address', 'perintis@example.org');
  await press(founder, 'Add me');
  await press(founder, 'Add a person');
  const dialog = founder.getByRole('dialog');
  await dialog.getByLabel('Name').fill('Fulan Rekan');
  await dialog.getByLabel('E-mail address').fill('rekan@example.org');
  await press(founder, 'Add');
  await press(founder, 'Sign-in link: Fulan Rekan');
  await press(founder, 'Make the link');
  const invitation = await dialog.getByLabel('Link', { exact: true }).inputValue();
  await press(founder, 'Close');
  await dialog.waitFor({ state: 'hidden' });
  expect(await barriersOn(founder)).toEqual([]);
  await type(founder, 'New password', PASSWORD);
  await press(founder, 'Carry on as myself');

  await isSignedIn(founder, 'Fulanah Perintis');
  await founder.getByLabel('Incident name').fill('Banjir Pertama');
  await founder.getByLabel('Hazard').selectOption('FLOOD');
  await founder.getByRole('textbox', { name: 'Region' }).first().fill('Sleman');
  await founder.getByRole('option', { name: 'Kabupaten Sleman' }).click();
  await press(founder, 'Open the incident');
  await founder.getByRole('heading', { name: 'Banjir Pertama', level: 1 }).waitFor();
  await founder.getByRole('link', { name: 'Enter what you know' }).click();
  await type(founder, '28. Significant events', 'Tanggul jebol.');
  await press(founder, 'Save the situation');
  await founder.getByText('Version 1').waitFor();
  await founder.getByRole('link', { name: 'Go to the next report' }).click();
  await press(founder, 'Prepare a draft');
  await founder.getByText('Initial · Numbered on approval').waitFor();
  await press(founder, 'Approve');
  await press(founder, 'Approve and send');

  const colleague = await visit(nobody, invitation.replace(`${url}/#`, ''), { locale: 'id-ID' });
  await type(colleague, 'Kata sandi baru', 'tenda dapur umum');
  await press(colleague, 'Simpan dan masuk');
  await isSignedIn(colleague, 'Fulan Rekan');
  await colleague.getByRole('article', { name: 'Banjir Pertama' }).getByText('Laporan 1').waitFor();

  await colleague.goto(`${url}/#${welcome}`);
  await colleague.getByText('Tautan ini sudah dipakai').waitFor();
  const { lines } = await macs.run(['sign-in-link', '--data', data, '--url', url!]);
  await colleague.goto(lines[0]!);
  await isSignedIn(colleague, 'Administrator hub');
  await server.stop();
});

test('someone who is invited chooses a password, changes it, and signs in with it on another device', async () => {
  const email = newAddress();
  const member = await hub.agency({}, { email });
  const { secret } = await hub.admin.call('issueSignInLink', { memberId: member.memberId }, 'secret');
  // The cookie of a session that has ended must not come between them and their link.
  const cookie = { name: 'macs_session', value: 'ended', domain: '127.0.0.1', path: '/', expires: -1 };
  const cookies = [{ ...cookie, httpOnly: true, secure: false, sameSite: 'Lax' as const }];
  const page = await visit(hub.anonymous, `/welcome/${secret}`, { storageState: { cookies, origins: [] } });
  await type(page, 'New password', 'tenda dapur umum');
  expect(await barriersOn(page)).toEqual([]);
  await press(page, 'Save and sign in');

  await isSignedIn(page, member.name);
  const elsewhere = await visit(member, '/account');
  await fromMenu(page, member.name, 'My account');
  await type(page, 'Current password', 'tenda dapur umum');
  await type(page, 'New password', PASSWORD);
  expect(await barriersOn(page)).toEqual([]);
  await press(page, 'Change the password');
  await elsewhere.getByRole('heading', { name: 'Sign in' }).waitFor();

  await type(elsewhere, 'E-mail address', email);
  await elsewhere.getByLabel('Password', { exact: true }).fill('tenda dapur umum');
  await press(elsewhere, 'Sign in');
  await elsewhere.getByText('The e-mail address or the password is wrong.').waitFor();
  await elsewhere.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await press(elsewhere, 'Sign in');
  await elsewhere.getByRole('heading', { name: 'Where you are signed in' }).waitFor();
});

test('signing out warns of what is unsent, says so when it fails, and else clears what was kept', async () => {
  const member = await hub.agency();
  const page = await visit(member, '/account');
  const refusal = { code: 'CONFLICT', message: 'It has changed.' };
  const letter = {
    key: 'k',
    query: '',
    title: { en: 'A log entry', id: 'Catatan' },
    writtenAt: hub.hoursFromNow(0),
    refusal,
  };
  await page.evaluate(
    `localStorage['macs.kept.${member.memberId}.outbox'] = ${JSON.stringify(JSON.stringify([letter]))}`,
  );
  await page.reload();
  const kept = () => page.evaluate(`Object.keys(localStorage).filter((key) => key.startsWith('macs.kept.')).length`);

  await fromMenu(page, member.name, 'Sign out');
  await page.getByRole('dialog').getByText('A log entry').waitFor();
  await page.context().setOffline(true);
  await press(page, 'Throw them away and sign out');
  await page.getByText('Signing out failed').waitFor();
  expect(await kept()).toBeGreaterThan(0);

  await page.context().setOffline(false);
  await press(page, 'Throw them away and sign out');
  await page.getByRole('banner').getByRole('link', { name: 'Sign in' }).waitFor();
  expect(await kept()).toBe(0);
  expect(await member.call('viewer', {}, 'sessions { totalCount }')).toEqual({ sessions: { totalCount: 0 } });
});

test('a member signs in through their agency’s OpenID provider, and a stranger is told why not', async () => {
  const email = newAddress();
  const member = await hub.agency({}, { email });
  const { agencyId } = member;
  await hub.admin.call('setIdentityProvider', { agencyId, input: provider.register(hub.url, agencyId) });
  provider.accounts.set('fulan', { email, email_verified: true });
  provider.accounts.set('tamu', { email: newAddress(), email_verified: true });
  const logIn = async (account: string) => {
    const page = await visit(hub.anonymous, '/sign-in');
    await press(page, 'Use your agency’s account');
    await type(page, 'Account', account);
    await press(page, 'Log in');
    return page;
  };

  const stranger = await logIn('tamu');
  await stranger.getByText('No member of this agency has your e-mail address').waitFor();
  expect(await barriersOn(stranger)).toEqual([]);

  await isSignedIn(await logIn('fulan'), member.name);
});
