import { createHash } from 'node:crypto';
import { unique, type Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub({ liveSnapshots: false });

const statusFor = async (client: Client) => (await client.send({ query: '{ viewer { id } }' })).status;

describe('agencies', () => {
  test('a code is unique, and is found, whatever its case', async () => {
    const code = unique('Bpbd');
    const member = await hub.agency({ code, name: '  BPBD Contoh ', jurisdiction: ['id.34', 'ID.34'] });

    expect(await member.call('agency', { code: code.toLowerCase() }, 'code name jurisdiction')).toEqual({
      code,
      name: 'BPBD Contoh',
      jurisdiction: ['ID.34'],
    });
    expect(await hub.admin.refusal('createAgency', { input: { code: code.toUpperCase(), name: 'Twin' } })).toEqual({
      code: 'CONFLICT',
      message: expect.stringContaining(code.toUpperCase()),
    });
  });

  test('an edit leaves alone what it leaves out', async () => {
    const { agencyId: id } = await hub.center('ID.34');
    const edit = (input: object) => hub.admin.call('updateAgency', { id, input }, 'name jurisdiction');

    expect(await edit({ name: 'Pusdalops' })).toEqual({ name: 'Pusdalops', jurisdiction: ['ID.34'] });
    expect(await edit({ jurisdiction: null })).toEqual({ name: 'Pusdalops', jurisdiction: [] });
  });
});

describe('members', () => {
  test('an agency’s administrator adds members and makes other administrators', async () => {
    const administrator = await hub.agency({}, { administrator: true });
    const colleague = await hub.colleagueOf(administrator, { email: 'fulan@example.org' });
    const newcomer = { agencyId: administrator.agencyId, input: { name: 'Fulanah' } };
    expect(await colleague.refusal('addMember', newcomer)).toMatchObject({ code: 'FORBIDDEN' });

    const promotion = { id: colleague.memberId, input: { administrator: true, email: null } };
    expect(await administrator.call('updateMember', promotion, 'name email')).toEqual({
      name: colleague.name,
      email: null,
    });

    expect(await colleague.call('addMember', newcomer, 'name administrator active')).toEqual({
      name: 'Fulanah',
      administrator: false,
      active: true,
    });
  });

  test('one who leaves loses their tokens and positions for good, and what they signed stays', async () => {
    const commander = await hub.agency({}, { administrator: true });
    const incidentId = await commander.openIncident();
    const chief = await hub.holderOf('PLANNING_SECTION_CHIEF', incidentId, commander);
    const { memberId } = chief;
    await chief.publish(incidentId);

    await commander.call('deactivateMember', { id: memberId });

    expect(await statusFor(chief)).toBe(401);
    expect(await commander.refusal('issueToken', { memberId, input: { label: 'New' } })).toMatchObject({
      code: 'CONFLICT',
    });
    expect(await commander.refusal('transferCommand', { incidentId, memberId })).toMatchObject({ code: 'CONFLICT' });

    await commander.call('reactivateMember', { id: memberId });

    expect(await statusFor(chief)).toBe(401);
    expect(await statusFor(await hub.tokenFor(chief))).toBe(200);
    expect(
      await commander.call(
        'incident',
        { id: incidentId },
        'organization { position } latestIcs209 { approval { name } }',
      ),
    ).toEqual({ organization: [{ position: 'INCIDENT_COMMANDER' }], latestIcs209: { approval: { name: chief.name } } });
  });
});

describe('tokens', () => {
  test('only a digest is stored', async () => {
    const { token } = await hub.agency();

    const stored = JSON.stringify(await hub.sql('SELECT * FROM coordination.token'));

    expect(stored).toContain(createHash('sha256').update(token!).digest('hex'));
    expect(stored).not.toContain(token);
  });

  test('one stops working when it expires, and cannot be issued already expired', async () => {
    const member = await hub.agency();
    const shift = await hub.tokenFor(member, { expiresAt: hub.hoursFromNow(12) });
    hub.moveClock(11);
    expect(await statusFor(shift)).toBe(200);

    hub.moveClock(1);

    expect([await statusFor(shift), await statusFor(member)]).toEqual([401, 200]);
    await expect(hub.tokenFor(member, { expiresAt: hub.hoursFromNow(-1) })).rejects.toThrow(/expiresAt.*future/);
  });

  test('a read-only one reads, and changes nothing', async () => {
    const commander = await hub.agency();
    const incidentId = await commander.openIncident();
    const dashboard = await hub.tokenFor(commander, { readOnly: true });

    expect(await dashboard.refusal('closeIncident', { incidentId })).toMatchObject({ code: 'FORBIDDEN' });
    expect(await dashboard.call('incident', { id: incidentId }, 'closedAt')).toEqual({ closedAt: null });
  });

  test('its holder revokes one without losing the others', async () => {
    const laptop = await hub.agency();
    const phone = await hub.tokenFor(laptop);

    const revoked = await laptop.call('revokeToken', { id: phone.tokenId }, 'revokedAt');

    expect([await statusFor(phone), await statusFor(laptop)]).toEqual([401, 200]);
    expect(await laptop.call('revokeToken', { id: phone.tokenId }, 'revokedAt')).toEqual(revoked);
  });
});
