import { built } from '../../support/built';
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { pagesIn } from '../../support/pdf';
import { newAddress, useReceivers, type Mail } from '../../support/receivers';
import { eventually } from '../../support/wait';
import { deliveriesTo, passTime } from './story';

const { mailServer, environment } = useReceivers();
const hub = useHub({ federated: true, environment });

let commander: Client;
let commanderAddress: string;
let center: Client;

beforeEach(async () => {
  commanderAddress = newAddress();
  commander = await hub.agency({}, { email: commanderAddress });
  center = await hub.agency({ name: 'Pusdalops Contoh' }, { administrator: true });
});

async function sharedIncident(input = {}): Promise<string> {
  const incidentId = await commander.openIncident({ startedAt: hub.hoursFromNow(0), ...input });
  await commander.call('shareWithCenter', { incidentId, agencyId: center.agencyId });
  return incidentId;
}

const count = (incidentId: string, totals: Record<string, number>) =>
  commander.call('reportFigures', {
    incidentId,
    input: { source: 'Posko', public: Object.entries(totals).map(([condition, total]) => ({ condition, total })) },
  });

describe('mail', () => {
  async function mailbox(language: string) {
    const address = newAddress();
    return { address, ...(await center.call('addMailbox', { input: { address, language } })) };
  }

  test('tells each mailbox, in its language, what has changed, and has the PDF attached', async () => {
    const incidentId = await sharedIncident();
    const say = (input: object) => commander.call('updateSituation', { incidentId, input });
    await count(incidentId, { MISSING: 5 });
    await say({ weather: 'Hujan lebat', remarks: 'Jembatan ditutup', plannedActions: 'Evakuasi' });
    await commander.publish(incidentId);
    const [english, indonesian] = [await mailbox('en'), await mailbox('id')];
    await count(incidentId, { MISSING: 2, DEAD: 3 });
    await say({ weather: 'Cerah', remarks: null });
    await commander.publish(incidentId);

    const [[en], [id]] = (await Promise.all([english, indonesian].map(({ address }) => mailServer.to(address, 1)))) as [
      Mail[],
      Mail[],
    ];

    expect(en!.subject).toMatch(/^ICS 209 NO 2 UPDATE: Banjir Contoh/);
    expect(en!.from).toMatchObject({ address: 'hub@example.org' });
    expect(en!.text).toContain(
      [
        'Changed since report 1:',
        '- PUBLIC (31): 3 dead; 2 missing (-3)',
        '    was: 5 missing',
        '- WEATHER (35): Cerah',
        '    was: Hujan lebat',
        '- REMARKS (47): no longer given',
        '',
        'Unchanged:',
      ].join('\n'),
    );
    expect(en!.text).not.toContain('Evakuasi');
    expect(id!.text).toContain('Perubahan sejak laporan 1:\n- WARGA (31): 3 meninggal; 2 hilang (-3)');
    expect(id!.attachments).toMatchObject([
      { mimeType: 'application/pdf', filename: expect.stringMatching(/^ICS_209_.+_2\.pdf$/) },
    ]);
    const [page] = await pagesIn(new Uint8Array(id!.attachments[0]!.content as ArrayBuffer));
    expect(page!.text).toMatch(/Ringkasan Status Insiden/i);
  });

  test('a line break in an incident’s name adds no header, and a drill is marked', async () => {
    const name = 'Gladi\r\nBcc: lain@example.org\r\nX-Added: 1\r\n\r\n.\r\nIsi';
    const incidentId = await sharedIncident({ name, number: 'G"1\nX-Also: 2', exercise: true });
    const { address } = await mailbox('id');
    await commander.publish(incidentId);

    const [{ headers, recipients, subject, text, attachments }] = (await mailServer.to(address, 1)) as [Mail];

    expect(recipients).toEqual([address]);
    expect(headers.map(({ key }) => key).sort()).toEqual([
      'auto-submitted',
      'content-type',
      'date',
      'from',
      'message-id',
      'mime-version',
      'subject',
      'to',
    ]);
    expect(subject).toBe('[LATIHAN] ICS 209 NO 1 AWAL: Gladi Bcc: lain@example.org X-Added: 1 . Isi (G"1 X-Also: 2)');
    expect(text).toMatch(/^LATIHAN - BUKAN KEJADIAN NYATA\n/);
    expect(attachments[0]!.filename).toBe('ICS_209_G_1_X-Also_2_1.pdf');
  });

  test('a block that is taken back while the PDF is being made is in neither the mail nor the PDF', async () => {
    const incidentId = await sharedIncident();
    await commander.call('updateSituation', { incidentId, input: { remarks: 'Unconfirmed', weather: 'Cerah' } });
    const { address } = await mailbox('en');
    const draft = await commander.prepare(incidentId);
    let takenBack: Promise<unknown> | undefined;
    // Planning has given the report by the time that Coordination is asked for its incident.
    hub.beforeCall = (name, { document }) =>
      name === 'coordination' &&
      JSON.stringify(document).includes('"affectedRegions"') &&
      (takenBack ??= commander.call('setIcs209BlockAudience', { incidentId, block: 47, audience: 'COMMAND' }));

    await commander.call('approveIcs209', draft);

    const [{ text, attachments }] = (await mailServer.to(address, 1)) as [Mail];
    const pages = await pagesIn(new Uint8Array(attachments[0]!.content as ArrayBuffer));
    for (const words of [text, pages.map((page) => page.text).join(' ')]) {
      expect(words).toContain('Cerah');
      expect(words).not.toContain('Unconfirmed');
    }
  });

  test('a mail that the server puts off is tried again, and a failure does not repeat the server’s words', async () => {
    const incidentId = await sharedIncident();
    const { id, address } = await mailbox('en');
    mailServer.refusing.set(address, 451);
    await commander.publish(incidentId);
    await deliveriesTo(center, id, [
      { state: 'WAITING', attempts: 1, failure: 'The mail server answered 451 to RCPT TO.' },
    ]);

    mailServer.refusing.clear();
    passTime(hub, 5);

    await mailServer.to(address, 1);
    expect(await center.call('testDestination', { id }, 'state')).toEqual({ state: 'DELIVERED' });
  });

  test.each(['a@example.org, b@example.org', 'a@example.org\nBcc: b@example.org', 'Piket'])(
    '%j is not an address',
    async (address) => {
      expect(await center.refusal('addMailbox', { input: { address, language: 'id' } })).toMatchObject({
        code: 'BAD_USER_INPUT',
      });
    },
  );
});

describe('reporting rules', () => {
  const DEADLINE = 'reportNumber state reason dueAt';
  const setRule = (firstReport: object, more = {}, by = center) =>
    by.call('setReportingRule', { input: { firstReport, nextReports: { interval: 'DAILY' }, ...more } }, 'version');
  const read = (id: string, selection: string, reader = commander) => reader.call('incident', { id }, selection);
  const overdue = async () => (await center.call('overdueReports', {}, 'nodes { incident { id } }')).nodes;

  /** Asks for the review that the sweep would find, several times over, as replicas would. */
  function expectDeadlines(id: string, expected: object[]): Promise<any[]> {
    return eventually(async () => {
      hub.running.platform.queues.wake('deadlines', { id });
      const { reportDeadlines } = await read(id, `reportDeadlines { ${DEADLINE} }`);
      expect(reportDeadlines).toMatchObject(expected);
      return reportDeadlines;
    });
  }

  const draftOf = (id: string) =>
    eventually(async () => {
      const { draftIcs209 } = await read(id, 'draftIcs209 { id state preparation { name } warnings { code } }');
      expect(draftIcs209).not.toBeNull();
      return draftIcs209;
    });

  async function entriesOf(id: string): Promise<string[]> {
    const { history } = await read(id, 'history { nodes { type } }');
    return history.nodes.map(({ type }: any) => type).filter((type: string) => type.startsWith('ics209.'));
  }

  test('a casualty makes a report due: the hub drafts it, tells the team, and shows it overdue, once each across a restart', async () => {
    const incidentId = await sharedIncident();
    const stream = await commander.listen('reportDeadlineChanged', { incidentId }, `${DEADLINE} center { name }`);
    await setRule({ anyCasualty: true });
    await count(incidentId, { INJURED: 1 });

    expect(await stream.take(1)).toMatchObject([
      { reportNumber: 1, state: 'DUE', reason: 'CASUALTY', center: { name: 'Pusdalops Contoh' } },
    ]);
    const draft = await draftOf(incidentId);
    expect(draft).toMatchObject({ state: 'DRAFT', preparation: null });
    expect(draft.warnings).toContainEqual({ code: 'PREPARED_ON_SCHEDULE' });
    expect((await mailServer.to(commanderAddress, 1))[0]!.text).toContain('Waiting for it: Pusdalops Contoh.');
    expect(await overdue()).toEqual([]);

    hub.closeStreams();
    await hub.stop();
    hub.moveClock(1);
    await hub.start();

    const subjects = (await mailServer.to(commanderAddress, 2)).map(({ subject }) => subject);
    expect(subjects).toEqual([expect.stringContaining('/ due:'), expect.stringContaining('/ overdue:')]);
    expect(await overdue()).toEqual([{ incident: { id: incidentId } }]);
    expect(await entriesOf(incidentId)).toEqual(['ics209.due', 'ics209.requested', 'ics209.drafted', 'ics209.overdue']);

    const report = await commander.call('approveIcs209', { id: draft.id }, 'submittedAt preparation { name }');
    expect(report.preparation).toEqual({ name: commander.name });
    expect(await overdue()).toEqual([]);
    const dueAt = new Date(Date.parse(report.submittedAt) + 24 * 3_600_000).toISOString();
    await expectDeadlines(incidentId, [{ reportNumber: 2, state: 'UPCOMING', reason: 'DAILY', dueAt }]);
  });

  test('workers that review at the same moment announce once, and leave a person’s draft alone', async () => {
    const incidentId = await sharedIncident();
    await setRule({ hoursOpen: 2 });
    await expectDeadlines(incidentId, [{ state: 'UPCOMING', reason: 'HOURS_OPEN' }]);
    const own = await commander.prepare(incidentId);

    hub.moveClock(2);
    const { Context } = built('core/context');
    const { reviewDeadlines } = built('subgraphs/planning/reporting/review');
    const asWorker = () => new Context(hub.running.platform, { actor: { kind: 'service' } });
    await Promise.all([1, 2, 3].map(() => reviewDeadlines(asWorker(), incidentId)));

    expect(await entriesOf(incidentId)).toEqual(['ics209.requested', 'ics209.drafted', 'ics209.due']);
    expect(await draftOf(incidentId)).toMatchObject(own);
  });

  test('resources count from their commitment, and a final report ends the deadlines', async () => {
    const incidentId = await sharedIncident();
    await setRule({ resourcesCommitted: 2, hoursOpen: 100 });
    for (const [category, quantity, state] of [
      ['SUPPLY', 50, 'UPCOMING'],
      ['VESSEL', 2, 'DUE'],
    ] as const) {
      const { id: resourceId } = await commander.call('registerResource', {
        input: { name: category, kind: category, category, quantity },
      });
      await commander.call('commitResource', { incidentId, resourceId, quantity });
      await expectDeadlines(incidentId, [{ state }]);
    }
    const stream = await center.listen('reportDeadlineChanged', {}, 'reportNumber state');

    await commander.publish(incidentId, 'id', { final: true });

    expect(await stream.take(1)).toEqual([{ reportNumber: 2, state: 'NOT_REQUIRED' }]);
  });

  test('a death that command withholds from centers makes nothing due, unless and while it is released', async () => {
    const incidentId = await sharedIncident();
    const move = (audience: string) => commander.call('setIcs209BlockAudience', { incidentId, block: 31, audience });
    await move('COMMAND');
    await count(incidentId, { DEAD: 1 });
    await eventually(async () =>
      expect((await read(incidentId, 'liveIcs209 { publicStatus { total } }')).liveIcs209.publicStatus.total).toBe(1),
    );

    await setRule({ anyCasualty: true, hoursOpen: 100 });
    await expectDeadlines(incidentId, [{ state: 'UPCOMING' }]);

    await move('COORDINATION');
    await expectDeadlines(incidentId, [{ state: 'DUE', reason: 'CASUALTY' }]);

    await move('COMMAND');
    await expectDeadlines(incidentId, [{ state: 'UPCOMING', reason: 'HOURS_OPEN' }]);
  });

  test('the next deadline does not tell when a report was submitted, if that is withheld', async () => {
    const incidentId = await sharedIncident();
    await commander.call('setIcs209BlockAudience', { incidentId, block: 13, audience: 'COMMAND' });
    await setRule({ hoursOpen: 100 });
    const { asOf } = await commander.publish(incidentId, 'asOf');

    const dueAt = new Date(Date.parse(asOf) + 24 * 3_600_000).toISOString();
    await expectDeadlines(incidentId, [{ reportNumber: 2, dueAt }]);
  });

  test('a rule covers only the incidents that began within its filter’s dates', async () => {
    const incidentId = await sharedIncident();
    const { startedAt } = await read(incidentId, 'startedAt');

    await setRule({ hoursOpen: 100 }, { filter: { startedFrom: startedAt } });
    await expectDeadlines(incidentId, [{ state: 'UPCOMING' }]);
    await setRule({ hoursOpen: 100 }, { filter: { startedBefore: startedAt } });
    await expectDeadlines(incidentId, []);

    expect(await center.call('reportingRule', {}, 'filter { startedFrom startedBefore }')).toEqual({
      filter: { startedFrom: null, startedBefore: startedAt },
    });
  });

  test('a center sees its own deadline only, and it ends with the rule or with the incident', async () => {
    const incidentId = await sharedIncident();
    const other = await hub.agency({}, { administrator: true });
    await commander.call('shareWithCenter', { incidentId, agencyId: other.agencyId });
    await setRule({ hoursOpen: 5 }, {}, other);
    await setRule({ hoursOpen: 0 }, { graceMinutes: 0 });
    await expectDeadlines(incidentId, [{ state: 'OVERDUE' }, { state: 'UPCOMING' }]);
    expect(await read(incidentId, 'reportDeadlines { state }', other)).toEqual({
      reportDeadlines: [{ state: 'UPCOMING' }],
    });

    expect(await other.refusal('withdrawReportingRule', { version: 7 })).toMatchObject({ code: 'CONFLICT' });
    await other.call('withdrawReportingRule', { version: 1 });
    await commander.call('closeIncident', { incidentId });

    await eventually(async () =>
      expect(await read(incidentId, 'reportDeadlines { state }')).toEqual({ reportDeadlines: [] }),
    );
    expect(await overdue()).toEqual([]);
  });

  test.each([
    [{ firstReport: { anyCasualty: false }, nextReports: { interval: 'DAILY' } }, 'input.firstReport: must set'],
    [
      { firstReport: { hoursOpen: 1 }, nextReports: { interval: 'DAILY', dailyAt: '24:00' } },
      'input.nextReports.dailyAt: must be a time',
    ],
  ])('a rule that could not work is refused, case %#', async (input, message) => {
    expect((await center.refusal('setReportingRule', { input })).message).toContain(message);
  });
});
