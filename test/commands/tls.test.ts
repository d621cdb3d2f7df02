import { Webhook } from 'standardwebhooks';
import { deliveriesTo } from '../workers/deliveries/story';
import { built } from '../support/built';
import { certificateIn } from '../support/certificate';
import { useCommands } from '../support/command';
import { emptyDatabase } from '../support/database';
import { ADMIN_TOKEN, FrontDoor } from '../support/front-door';
import { LOOPBACK_ALLOWED, MailServer, newAddress, Receiver } from '../support/receivers';

const macs = useCommands();

const servers: { stop(): Promise<void> }[] = [];
afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));

async function started<T extends Receiver | MailServer>(server: T): Promise<T> {
  await server.start();
  servers.push(server);
  return server;
}

// A process of its own, since Node reads the certificates that it trusts only as it starts.
test.each(['smtps', 'starttls'] as const)(
  'a report goes by HTTPS and by %s to servers whose certificate is trusted, and to no other',
  async (way) => {
    const [trusted, unknown] = [certificateIn(macs.folder()), certificateIn(macs.folder())];
    const [receiver, impostor] = [await started(new Receiver(trusted)), await started(new Receiver(unknown))];
    const mailServer = await started(new MailServer({ ...trusted, way }));
    const server = macs.start(['serve', '--port', '0'], {
      ...{ DATABASE_URL: await emptyDatabase(), MACS_ADMIN_TOKEN: ADMIN_TOKEN, ...LOOPBACK_ALLOWED },
      ...{ SMTP_URL: mailServer.url, NODE_EXTRA_CA_CERTS: trusted.file },
    });
    const hub = new FrontDoor();
    hub.url = (await server.says('stdout', /ready at (\S+)\/graphql\n/))[1]!;
    const [commander, address] = [await hub.agency({}, { administrator: true }), newAddress()];
    const incidentId = await commander.openIncident();
    const hook = await receiver.webhookOf(commander, incidentId);
    const forged = await impostor.webhookOf(commander, incidentId);
    await commander.call('addMailbox', { input: { address, language: 'en' } });

    await commander.publish(incidentId);

    const [call] = await hook.called(1);
    expect(new Webhook(hook.secret).verify(call!.body, call!.headers)).toMatchObject({ data: { number: 1 } });
    expect(await mailServer.to(address, 1)).toMatchObject([{ attachments: [{ mimeType: 'application/pdf' }] }]);
    await deliveriesTo(commander, forged.id, [{ state: 'WAITING', failure: expect.stringMatching(/certificate/) }]);
    expect(forged.calls).toEqual([]);
  },
);

test.each(['smtps', 'starttls'] as const)('no mail goes by %s to a server that is not trusted', async (way) => {
  const mailServer = await started(new MailServer({ ...certificateIn(macs.folder()), way }));
  const settings = built('core/settings').readSettings({ SMTP_URL: mailServer.url });
  const mail = { id: 'report-1', subject: 'ICS 209', text: 'Banjir' };

  const outcome = await built('core/mail').sendMail(settings, newAddress(), mail, AbortSignal.timeout(15_000));

  expect(outcome).toEqual({ result: 'FAILED', failure: expect.stringMatching(/certificate/) });
  expect(mailServer.mails).toEqual([]);
});
