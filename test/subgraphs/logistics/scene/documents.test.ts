import { useHub } from '../../../support/hub';
import { faultsIn } from '../../../upkeep/storage';
import { ENGINE, openFlood, refused, type Flood } from './incident';

const hub = useHub({ liveSnapshots: false });
let flood: Flood;
beforeEach(async () => {
  flood = await openFlood(hub);
});

/** The arguments for signing a form as it stands. */
const asRead = async (form: string) => ({ incidentId: flood.incidentId, ...(await flood.read(form, 'fingerprint')) });

test('every block of each form is declared, in order', async () => {
  const forms = await hub.anonymous.call('forms', {}, 'ics blocks { number }');

  for (const [ics, length] of Object.entries({ 210: 9, 211: 17, 218: 6, 221: 10 })) {
    expect(forms.find((form: any) => form.ics === ics).blocks).toEqual(
      Array.from({ length }, (_, index) => ({ number: index + 1 })),
    );
  }
});

test('the 235 adds up what open facilities lack, and a surplus at one cancels no need at another', async () => {
  const { incidentId, holder, read } = flood;
  const facilities = await holder('FACILITIES_UNIT_LEADER');
  const shelter = (name: string, required: number, have?: number) => ({
    name,
    kind: 'SHELTER',
    needs: [{ item: 'Toilet', required, have }],
  });
  const open = (input: object) => facilities.call('openFacility', { incidentId, input });
  const [hall, , tent] = [
    await open(shelter('Hall', 10)),
    await open(shelter('School', 2, 6)),
    await open(shelter('Tent', 5)),
  ];
  const revision = { ...hall, version: 1, input: shelter('Hall', 10, 3) };

  await facilities.call('reviseFacility', revision);
  await facilities.call('closeFacility', tent);

  expect(await read('ics235', 'facilities { name } totals { item required have need }')).toEqual({
    facilities: [{ name: 'Hall' }, { name: 'School' }],
    totals: [{ item: 'Toilet', required: 12, have: 9, need: 7 }],
  });
  expect(await facilities.refusal('reviseFacility', revision)).toEqual(refused('CONFLICT', /Hall is now at version 2/));
  expect(await facilities.refusal('reviseFacility', { ...revision, ...tent })).toEqual(
    refused('CONFLICT', /Tent is closed.*Facilities Unit/),
  );
});

test('of two edits made on one version, one is kept and the other is refused', async () => {
  const { commander, incidentId, read } = flood;
  const edit = (version: number, input: object) =>
    commander.call('editIcs210', { incidentId, version, input }, 'version comments periodNumber');

  const outcomes = await Promise.allSettled(['One', 'Two'].map((comments) => edit(0, { comments })));

  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  const comments = outcomes[0]!.status === 'fulfilled' ? 'One' : 'Two';
  expect(await read('ics210', 'version comments')).toEqual({ version: 1, comments });
  expect(await edit(1, { comments })).toMatchObject({ version: 1 });
  expect(await edit(1, { periodNumber: 2 })).toEqual({ version: 2, comments, periodNumber: 2 });
  expect(await edit(2, { comments: null })).toEqual({ version: 3, comments: null, periodNumber: 2 });
});

test('a signer signs exactly what they read, once', async () => {
  const { commander, incidentId, arrive } = flood;
  const beforeEdit = await asRead('ics210');
  await commander.call('editIcs210', { incidentId, version: 0, input: { comments: 'Quiet night' } });
  const beforeArrival = await asRead('ics218');
  await arrive('Engine 1');

  expect(await commander.refusal('signIcs210', beforeEdit)).toEqual(refused('CONFLICT', /changed since you read it/));
  expect(await commander.refusal('signIcs218', beforeArrival)).toEqual(
    refused('CONFLICT', /changed since you read it/),
  );

  const reading = await asRead('ics218');
  const signed = await commander.call('signIcs218', reading, 'id revision preparedAt preparation { signedAt }');
  expect(signed).toMatchObject({ revision: 1, preparedAt: signed.preparation.signedAt });
  expect(await commander.call('signIcs218', reading)).toEqual({ id: signed.id });
  expect(await commander.call('signIcs218', await asRead('ics218'), 'revision')).toEqual({ revision: 2 });
});

test('a signed version never changes, and each reader gets their part of it', async () => {
  const { commander, incidentId, owner, arrive, read, holder } = flood;
  const staging = await holder('STAGING_AREA_MANAGER');
  const engine = await arrive('Engine 1', ENGINE, { leaderName: 'Fulan', contact: '0800-000-0001' });
  await staging.call('signIcs211', await asRead('ics211'));

  await commander.call('amendCheckIn', { ...engine, details: { leaderName: 'Fulanah', contact: null } });
  await commander.call('updateIncident', { incidentId, input: { name: 'Banjir Besar' } });

  const versions =
    'nodes { incidentName withheldBlocks arrivals { leaderName } contacts { contact } preparation { position } }';
  const signed = {
    incidentName: 'Banjir Contoh',
    arrivals: [{ leaderName: 'Fulan' }],
    preparation: { position: 'STAGING_AREA_MANAGER' },
  };
  expect((await read('signedIcs211s', versions)).nodes).toEqual([
    { ...signed, withheldBlocks: [], contacts: [{ contact: '0800-000-0001' }] },
  ]);
  expect((await read('signedIcs211s', versions, owner)).nodes).toEqual([
    { ...signed, withheldBlocks: [10], contacts: null },
  ]);
  expect(await read('signedIcs211s', versions, await hub.center('ID.34'))).toBeNull();
  expect(await read('ics211', 'version', owner)).toBeNull();
  expect(await read('signedIcs218s', 'totalCount')).toEqual({ totalCount: 0 });
  await expect(
    hub.sql(`UPDATE core.document SET "values" = '{}' WHERE incident_id = $1`, [incidentId]),
  ).rejects.toThrow(/never changes/);
});

test('verify names signed documents that were altered, removed or never signed', async () => {
  const { commander, incidentId, arrive } = flood;
  await arrive('Engine 1');
  for (const ics of ['211', '218', '219']) await commander.call(`signIcs${ics}`, await asRead(`ics${ics}`));
  const problems = async () => (await faultsIn(hub.databaseUrl, incidentId)).map(({ problem }) => problem).sort();
  expect(await problems()).toEqual([]);

  await hub.sql(`
    ALTER TABLE core.document DISABLE TRIGGER keep_signed_document;
    UPDATE core.document SET "values" = "values" - 'arrivals' WHERE incident_id = '${incidentId}' AND form = '211';
    UPDATE core.document SET revision = 2 WHERE incident_id = '${incidentId}' AND form = '218';
    ALTER TABLE core.document ENABLE TRIGGER keep_signed_document`);

  expect(await problems()).toEqual([
    'revision 1 of the ICS 211 has been altered since it was signed',
    'revision 1 of the ICS 218, which it signed, is missing',
    'revision 2 of the ICS 218 is signed, but no entry says so',
  ]);
});
