import { SERVICE } from '../../core/auth/actor';
import { contentDigest } from '../../core/journal/chain';
import { Journal } from '../../core/journal/journal';
import { eraseContactDetails } from '../../subgraphs/coordination/members/erasure';
import { operation, unique, type Client } from '../support/client';
import { useHub } from '../support/hub';
import { faultsIn, withDb } from './storage';

const hub = useHub();

const faults = async (subjectId: string) =>
  (await faultsIn(hub.databaseUrl, subjectId)).map(({ revision, problem }) => `${revision ?? '-'}: ${problem}`);

const entryAt = (subjectId: string, revision: number) => `subject_id = '${subjectId}' AND revision = ${revision}`;

describe('verify', () => {
  /** The id of an agency whose journal has five entries. */
  async function journalOfFive(): Promise<string> {
    const { id } = await hub.admin.call('createAgency', { input: { code: unique('AG'), name: 'Agency' } });
    for (const name of ['A', 'B', 'C', 'D']) await hub.admin.call('addMember', { agencyId: id, input: { name } });
    return id;
  }

  const [edit, remove] = ['UPDATE core.journal_entry SET', 'DELETE FROM core.journal_entry'];

  test.each<[string, string, number[], string[]]>([
    [
      'altered details',
      `${edit} content = jsonb_set(content, '{details,name}', '"X"')`,
      [3],
      ['3: its content has been altered'],
    ],
    ['content of another shape', `${edit} content = 'null'`, [3], ['3: its content has been altered']],
    ['an altered time', `${edit} occurred_at = occurred_at - interval '1 hour'`, [3], ['3: does not match its hash']],
    ['an altered author', `${edit} member_id = NULL`, [5], ['5: does not match its hash']],
    ['an altered hash', `${edit} hash = 'x'`, [2], ['2: does not match its hash']],
    ['a lost first entry', remove, [1], ['1: is missing']],
    ['a gap', remove, [2, 3], ['2: is missing, as are all up to entry 3']],
    ['a cut-off tail', remove, [5], ['5: is missing']],
    ['an emptied journal', remove, [1, 2, 3, 4, 5], ['1: is missing, as are all up to entry 5']],
    ['an altered head', `UPDATE core.revision SET hash = 'x'`, [5], ['5: does not match the head of its journal']],
    ['a head set back', 'UPDATE core.revision SET revision = 4', [5], ['5: lies past the head of its journal']],
  ])('names %s', async (_, statement, revisions, expected) => {
    const id = await journalOfFive();

    await hub.sql(`${statement} WHERE subject_id = $1 AND revision = ANY($2)`, [id, revisions]);

    expect(await faults(id)).toEqual(expected);
  });

  test('names a journal that is gone, head and all', async () => {
    const id = await journalOfFive();

    await hub.sql(`${remove} WHERE subject_id = '${id}'; DELETE FROM core.revision WHERE subject_id = '${id}'`);

    expect(await faults(id)).toEqual(["-: the agency's whole journal is missing"]);
  });

  test('names approved reports that were altered, removed or never approved', async () => {
    const commander = await hub.agency();
    const flood = await commander.openIncident();
    const [altered, removed] = [await commander.publish(flood), await commander.publish(flood)];
    const draft = await commander.prepare(flood);
    expect(await faults(flood)).toEqual([]);

    await hub.sql(`SET session_replication_role = replica;
      UPDATE planning.ics209 SET "values" = jsonb_set("values", '{final}', 'true') WHERE id = '${altered.id}';
      DELETE FROM planning.ics209 WHERE id = '${removed.id}';
      UPDATE planning.ics209 SET state = 'APPROVED' WHERE id = '${draft.id}'`);

    expect((await faultsIn(hub.databaseUrl, flood)).map(({ problem }) => problem).sort()).toEqual(
      [
        `ICS 209 ${altered.id} has been altered since it was approved`,
        `ICS 209 ${removed.id}, which it approved, is missing`,
        `ICS 209 ${draft.id} is approved, but no entry says so`,
      ].sort(),
    );
  });
});

describe('erase', () => {
  const address = () => `${unique('siti')}@example.org`;
  const erase = (who: string) => withDb(hub.databaseUrl, (db) => eraseContactDetails(db, who, new Date()));
  const setAddress = ({ memberId }: Client, email: string) =>
    hub.admin.call('updateMember', { id: memberId, input: { email } });
  const stored = (id: string) =>
    hub.sql('SELECT * FROM core.journal_entry WHERE subject_id = $1 ORDER BY revision', [id]);
  /** An agency's journal begins with its creation, and then its first member's. */
  const ADDED = 2;

  test('blanks their contact in every position that they have held', async () => {
    const commander = await hub.agency();
    const held = { incidentId: await commander.openIncident(), memberId: commander.memberId };
    for (const position of ['INCIDENT_COMMANDER', 'SAFETY_OFFICER']) {
      await commander.call('assignPosition', { ...held, position, contact: '0800-000-001' });
    }
    await commander.call('vacatePosition', { ...held, position: 'SAFETY_OFFICER' });

    expect((await erase(held.memberId)).changed).toBe(true);

    const rows = await hub.sql('SELECT contact FROM coordination.position_assignment WHERE member_id = $1', [
      held.memberId,
    ]);
    expect(rows).toEqual([{ contact: null }, { contact: null }]);
  });

  test('blanks every address that a member has had, on the record, and leaves all else as it was', async () => {
    const [former, email, colleagues] = [address(), address(), address()];
    const siti = await hub.agency({}, { email: former });
    await setAddress(siti, email);
    await hub.colleagueOf(siti, { email: colleagues });
    const flood = await siti.openIncident();
    const { id } = await siti.publish(flood);
    const before = await stored(siti.agencyId);

    expect(await erase(email.toUpperCase())).toMatchObject({ changed: true, entries: 2 });

    const after = await stored(siti.agencyId);
    expect(await siti.call('viewer', {}, 'name email')).toEqual({ name: siti.name, email: null });
    expect(JSON.stringify(after).match(/[\w-]+@example.org/g)).toEqual([colleagues]);
    expect(after.slice(0, -1).map(({ hash }) => hash)).toEqual(before.map(({ hash }) => hash));
    expect(after.at(-1)).toMatchObject({ type: 'member.erased', content: { details: { memberId: siti.memberId } } });
    expect(JSON.stringify(after)).not.toContain(before[ADDED - 1].salt);
    expect(await siti.call('ics209', { id }, 'approval { name }')).toEqual({ approval: { name: siti.name } });
    expect([...(await faults(siti.agencyId)), ...(await faults(flood))]).toEqual([]);
  });

  test('does nothing a second time, until there is a new address', async () => {
    const siti = await hub.agency({}, { email: address() });
    await erase(siti.memberId);
    const once = await stored(siti.agencyId);

    expect(await erase(siti.memberId)).toMatchObject({ changed: false });
    expect(await stored(siti.agencyId)).toEqual(once);

    await setAddress(siti, address());
    expect(await erase(siti.memberId)).toMatchObject({ changed: true, entries: 1 });
    expect(await faults(siti.agencyId)).toEqual([]);
  });

  test('finds a member by a former address, and does not guess between two', async () => {
    const [former, shared] = [address(), address()];
    const [siti, budi] = [await hub.agency({}, { email: former }), await hub.agency({}, { email: shared })];
    await setAddress(siti, shared);

    await expect(erase(shared)).rejects.toThrow(`${siti.memberId}, ${budi.memberId}. Erase each one by id.`);
    await expect(erase(address())).rejects.toThrow('No member has that id or e-mail address.');
    expect(await erase(former)).toMatchObject({ member: { id: siti.memberId } });
  });

  test('drops the fingerprint of the request that gave the address, which a retry still cannot repeat', async () => {
    const { agencyId } = await hub.agency();
    const [email, key] = [address(), unique('key')];
    const add = () =>
      hub.admin.send(operation('addMember', { agencyId, input: { name: 'Siti', email } }), { 'idempotency-key': key });
    await add();

    await erase(email);

    expect(await hub.sql('SELECT fingerprint FROM core.idempotency_key WHERE key = $1', [key])).toEqual([
      { fingerprint: '' },
    ]);
    expect(await add()).toMatchObject({ errors: [{ extensions: { code: 'CONFLICT' } }] });
  });

  const change = ({ agencyId }: Client, field: string, json: string) =>
    hub.sql(
      `UPDATE core.journal_entry SET content = jsonb_set(content, '{details,${field}}', $1) WHERE ${entryAt(agencyId, ADDED)}`,
      [json],
    );

  test.each<[string, (siti: Client) => Promise<unknown>]>([
    ['after an erasure', (siti) => erase(siti.memberId).then(() => change(siti, 'administrator', 'true'))],
    ['before an erasure', (siti) => change(siti, 'administrator', 'true').then(() => erase(siti.memberId))],
    ['that blanks an address off the record', (siti) => change(siti, 'email', 'null')],
  ])('tampering %s is caught', async (_, tamper) => {
    const siti = await hub.agency({}, { email: address() });

    await tamper(siti);

    expect(await faults(siti.agencyId)).toEqual([`${ADDED}: its content has been altered`]);
  });

  test('tampering is not excused by editing the erasure to suit', async () => {
    const siti = await hub.agency({}, { email: address() });
    await erase(siti.memberId);
    await change(siti, 'administrator', 'true');
    const entries = await stored(siti.agencyId);
    const { salt, content } = entries[ADDED - 1];

    await hub.sql(
      `UPDATE core.journal_entry SET content = jsonb_set(content, '{details,entries,0,digest}', to_jsonb($1::text))
       WHERE ${entryAt(siti.agencyId, entries.length)}`,
      [contentDigest(salt, content)],
    );

    expect(await faults(siti.agencyId)).toEqual([`${entries.length}: its content has been altered`]);
  });

  test.each([
    ['an entry that holds no contact details', 3, 'label'],
    ['a changed address', ADDED, 'email'],
  ])('a well-chained erasure does not excuse %s', async (_, revision, field) => {
    const { agencyId, memberId } = await hub.agency({}, { email: address() });
    const { salt, content } = (await stored(agencyId))[revision - 1];
    content.details[field] = 'forged';
    await hub.sql(`UPDATE core.journal_entry SET content = $1 WHERE ${entryAt(agencyId, revision)}`, [content]);

    await withDb(hub.databaseUrl, async ({ manager }) => {
      const journals = await Journal.lock(manager, [agencyId], SERVICE, new Date());
      const entries = [{ revision, digest: contentDigest(salt, content) }];
      journals[0]!.add('member.erased', { memberId, fields: ['email'], entries });
      await Journal.save(manager, journals);
    });

    expect(await faults(agencyId)).toEqual([`${revision}: its content has been altered`]);
  });
});
