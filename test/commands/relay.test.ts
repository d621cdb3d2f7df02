import type { Client } from '../support/client';
import { useCommands } from '../support/command';
import { useHub } from '../support/hub';
import { Link } from '../support/link';

const macs = useCommands();
const post = useHub({ federated: true });
const province = useHub();

const between = (from: Client, to: Client, toUrl = province.url) => ({
  ...{ MACS_URL: post.url, MACS_TOKEN: from.token! },
  ...{ MACS_TO_URL: toUrl, MACS_TO_TOKEN: to.token! },
});

test('it starts while the link is dead, files what it finds when it is back, and stops when asked', async () => {
  const [commander, filer] = [await post.agency(), await province.agency({}, { administrator: true })];
  const id = await commander.openIncident({ number: 'A-1' });
  await commander.publish(id);
  const link = await new Link(province).open();
  link.cut();

  const relay = macs.start(['relay', '--interval', '1'], between(commander, filer, link.url));
  try {
    await relay.says('stderr', /Could not reach a hub.*no report will be missed/);
    link.mend();
    await relay.says('stdout', /#1/);
    await commander.publish(id);
    await relay.says('stdout', /#2/);
    expect(await relay.stop()).toBe(0);
  } finally {
    await link.close();
  }

  expect(relay.lines).toEqual([1, 2].map((number) => `Filed ICS 209 #${number} of incident A-1.`));
  expect(await macs.run(['relay', '--once'], between(commander, filer))).toMatchObject({ code: 0, stdout: '' });
});

test('with --once it fails if anything was refused, and a later run makes up for it', async () => {
  const [commander, agency] = [await post.agency(), await province.agency()];
  await commander.publish(await commander.openIncident({ number: 'B-1' }));
  const environment = between(commander, province.admin);

  const refused = await macs.run(['relay', '--once'], environment);
  const filed = await macs.run(['relay', '--once', '--agency', agency.agencyCode], environment);

  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/B-1 was refused: .*must name an agency/) });
  expect(filed).toMatchObject({ code: 0, lines: ['Filed ICS 209 #1 of incident B-1.'] });
});

test('an incident that keeps failing holds up no other, and is filed once it works again', async () => {
  const [commander, filer] = [await post.agency(), await province.agency({}, { administrator: true })];
  const failing = await commander.publish(await commander.openIncident({ number: 'C-1' }), 'id');
  await commander.publish(await commander.openIncident({ number: 'C-2' }));
  post.beforeCall = (_, request) => {
    if (JSON.stringify(request.variables ?? {}).includes(failing.id)) throw new Error('This row cannot be read.');
  };

  const once = await macs.run(['relay', '--once'], between(commander, filer));
  expect(once).toMatchObject({ code: 1, lines: ['Filed ICS 209 #1 of incident C-2.'] });

  const relay = macs.start(['relay', '--interval', '1'], between(commander, filer));
  await relay.says('stderr', /Incident C-1 was refused/);
  post.beforeCall = undefined;
  await relay.says('stdout', /Filed ICS 209 #1 of incident C-1/);
});

test('a wrong token ends it, with the hub that refused; a missing one is wrong usage', async () => {
  const reader = await post.agency();

  const { code, stderr } = await macs.run(['relay'], between(reader, reader));

  expect([code, stderr]).toEqual([1, expect.stringContaining(`${province.url}: This token is wrong`)]);
  expect((await macs.run(['relay', '--to', province.url])).code).toBe(2);
});
