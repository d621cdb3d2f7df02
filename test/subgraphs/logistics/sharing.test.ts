import { readImport } from '../../../formats/imports';
import { importFile } from '../../workers/imports/exports';
import { unique, type Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub({ liveSnapshots: false });

const YOGYAKARTA = { latitude: -7.8, longitude: 110.37 };

const register = async (owner: Client, input: object) =>
  (
    await owner.call('registerResource', {
      input: { name: unique('Unit'), category: 'VESSEL', kind: 'rubber boat', shared: true, ...input },
    })
  ).id;

async function found(reader: Client, filter: object, selection = 'name'): Promise<any[]> {
  return (await reader.call('resources', { filter }, `nodes { ${selection} }`)).nodes;
}

describe('a liaison’s search', () => {
  let [owner, liaison]: Client[] = [];
  const names = async (filter: object) =>
    (await found(liaison!, { agencyId: owner!.agencyId, ...filter })).map(({ name }) => name);

  beforeAll(async () => {
    [owner, liaison] = [await hub.agency(), await hub.agency()];
    await register(owner, {
      name: 'Boat 1',
      type: 'Type 1',
      region: 'ID.34.04',
      point: { latitude: -7.7, longitude: 110.37 },
    });
    await register(owner, {
      name: 'Perahu 2',
      kind: 'Perahu  Karet',
      region: 'ID.33.74',
      point: { latitude: -6.97, longitude: 110.42 },
    });
    await register(owner, { name: '100% ready', category: 'VEHICLE', kind: 'truk tangki air' });
    await register(owner, { name: 'Not offered', shared: false });
  });

  test.each([
    [{ kind: 'rubber boat' }, ['Boat 1', 'Perahu 2']],
    [{ kind: 'PERAHU KARET' }, ['Boat 1', 'Perahu 2']],
    [{ text: 'tanker' }, ['100% ready']],
    [{ text: 'karet' }, ['Boat 1', 'Perahu 2']],
    [{ text: '%' }, ['100% ready']],
    [{ type: 'type 1' }, ['Boat 1']],
    [{ category: 'VEHICLE' }, ['100% ready']],
    [{ region: 'ID.34' }, ['Boat 1']],
    [{ region: 'ID.3' }, []],
    // A tenth of a degree of latitude is 11.1 km.
    [{ near: YOGYAKARTA, withinKm: 12 }, ['Boat 1']],
    [{ near: YOGYAKARTA, withinKm: 11 }, []],
  ])('%j finds %j', async (filter, expected) => {
    expect(await names(filter)).toEqual(expected);
  });

  test('a distance needs a place to be measured from', async () => {
    expect(await liaison!.refusal('resources', { filter: { withinKm: 5 } })).toMatchObject({ code: 'BAD_USER_INPUT' });
  });
});

test('a resource’s contact is for its owner, and for command while it is committed there', async () => {
  const [owner, commander] = [await hub.agency({}, { administrator: true }), await hub.agency()];
  const contact = { name: 'Fulan', phone: '0800-0000-0001' };
  const resourceId = await register(owner, { contact });
  const incidentId = await commander.openIncident();
  await commander.call('addParticipant', { incidentId, agencyId: owner.agencyId, role: 'ASSISTING' });
  const partner = await hub.partnerIn(incidentId, commander);
  const seenBy = async (reader: Client) =>
    (await found(reader, { agencyId: owner.agencyId }, 'contact { name phone }'))[0].contact;

  expect([await seenBy(owner), await seenBy(commander)]).toEqual([contact, null]);
  const deployment = await owner.call('commitResource', { incidentId, resourceId });
  expect([await seenBy(commander), await seenBy(partner)]).toEqual([contact, null]);
  await commander.call('releaseResource', { deploymentId: deployment.id });
  expect(await seenBy(commander)).toBeNull();

  const history = await owner.call('viewer', {}, 'agency { history { nodes { details } } }');
  expect(JSON.stringify(history)).not.toContain(contact.phone);
});

test('a deployment does not tell others where a resource is kept, unless its owner offers it', async () => {
  const commander = await hub.agency();
  const incidentId = await commander.openIncident();
  const owner = await hub.partnerIn(incidentId, commander);
  const kept = { point: YOGYAKARTA, region: 'ID.34.04', reference: 'GUDANG-7' };
  const resourceId = await register(owner, { ...kept, shared: false });
  const deployment = await owner.call('commitResource', { incidentId, resourceId });
  const seenBy = async (reader: Client) =>
    (await reader.call('deployment', deployment, 'resource { point { latitude longitude } region reference }'))
      .resource;

  expect(await seenBy(commander)).toEqual({ point: null, region: null, reference: null });
  expect(await seenBy(owner)).toEqual(kept);
  await owner.call('updateResource', { id: resourceId, input: { shared: true } });
  expect(await seenBy(commander)).toEqual(kept);
});

test('a liaison is told as an offered resource comes and goes, and never of one that is not offered', async () => {
  const [owner, liaison] = [await hub.agency(), await hub.agency()];
  const incidentId = await owner.openIncident();
  const stream = await liaison.listen(
    'resourceAvailability',
    { filter: { kind: 'perahu karet' } },
    'name available agency { code }',
  );
  const event = (available: number) => [{ name: 'Boats', available, agency: { code: owner.agencyCode } }];

  await register(owner, { shared: false });
  await register(owner, { kind: 'tent' });
  const resourceId = await register(owner, { name: 'Boats', quantity: 3 });
  expect(await stream.take(1)).toEqual(event(3));
  const { id: deploymentId } = await owner.call('commitResource', { incidentId, resourceId, quantity: 3 });
  expect(await stream.take(1)).toEqual(event(0));
  await owner.call('releaseResource', { deploymentId });
  expect(await stream.take(1)).toEqual(event(3));
});

test('a subscription to availability is refused at once without a token, or with a bad filter', async () => {
  const refusal = async (reader: Client, filter: object) =>
    (await reader.subscribe('resourceAvailability', { filter }).ended())[0].extensions.code;

  expect(await refusal(hub.anonymous, {})).toBe('UNAUTHENTICATED');
  expect(await refusal(await hub.agency(), { region: 'not a code' })).toBe('BAD_USER_INPUT');
});

describe('importing an agency’s list', () => {
  const file = (...lines: string[]) => Buffer.from(`${lines.join('\r\n')}\r\n`);
  const INDONESIAN = file(
    'Daftar Peralatan BPBD Contoh;;;;;;;;',
    'Kode;Nama;Jenis;Jumlah;Dibagikan;Wilayah;Lintang;Bujur;Telepon',
    'PK-1;Perahu Merah;Perahu karet;4;ya;Kab. Sleman;-7,71;110,35;0800-0000-0002',
    'TD-1;Tenda Keluarga;Tenda;1.200;tidak;;;;',
  );
  const FIELDS = 'reference name category quantity shared region point { latitude } contact { phone }';
  const own = (owner: Client, selection = FIELDS) => found(owner, { agencyId: owner.agencyId }, selection);

  test('English and Indonesian headings, with each one’s numbers, read the same', async () => {
    const english = file(
      'Name,Kind,Code,Quantity,Shared,Region,Latitude,Longitude,Phone',
      'Perahu Merah,Perahu karet,PK-1,4,Yes,ID.34.04,-7.71,110.35,0800-0000-0002',
      'Tenda Keluarga,Tenda,TD-1,1200,No,,,,',
    );
    const read = async (content: Buffer) =>
      (await readImport(content)).records.map((record) => ({ ...record, row: 0 }));

    expect(await read(english)).toEqual(await read(INDONESIAN));
  });

  test('it adds the resources; again, it changes nothing; edited, it updates only what it names', async () => {
    const owner = await hub.agency({}, { administrator: true });

    expect(await importFile(owner, INDONESIAN)).toMatchObject({
      state: 'DONE',
      kind: 'RESOURCES',
      records: 2,
      newRecords: 2,
    });
    const boat = {
      reference: 'PK-1',
      name: 'Perahu Merah',
      category: 'VESSEL',
      quantity: 4,
      shared: true,
      region: 'ID.34.04',
      point: { latitude: -7.71 },
      contact: { phone: '0800-0000-0002' },
    };
    const tents = {
      reference: 'TD-1',
      name: 'Tenda Keluarga',
      category: 'SUPPLY',
      quantity: 1200,
      shared: false,
      region: null,
      point: null,
      contact: null,
    };
    expect(await own(owner)).toEqual([boat, tents]);

    expect(await importFile(owner, INDONESIAN)).toMatchObject({ newRecords: 0, updatedRecords: 0 });
    expect(await importFile(owner, file('Kode,Nama,Jenis,Jumlah', 'pk-1,Perahu Biru,Perahu karet,6'))).toMatchObject({
      newRecords: 0,
      updatedRecords: 1,
    });
    expect(await own(owner)).toEqual([{ ...boat, reference: 'pk-1', name: 'Perahu Biru', quantity: 6 }, tents]);
  });

  test('a row takes over the resource of its name that was registered by hand', async () => {
    const owner = await hub.agency({}, { administrator: true });
    const id = await register(owner, { name: 'perahu merah' });

    await importFile(owner, INDONESIAN);

    expect(await own(owner, 'id reference')).toEqual([
      { id, reference: 'PK-1' },
      { id: expect.any(String), reference: 'TD-1' },
    ]);
  });

  test('a list that would take away committed units is refused whole', async () => {
    const owner = await hub.agency({}, { administrator: true });
    const resourceId = await register(owner, { name: 'Boats', quantity: 5 });
    await owner.call('commitResource', { incidentId: await owner.openIncident(), resourceId, quantity: 4 });

    const outcome = await importFile(owner, file('Name,Kind,Quantity', 'Pump,water pump,1', 'Boats,rubber boat,3'));

    expect(outcome).toMatchObject({
      state: 'REFUSED',
      problems: ['export.csv, row 3: 4 of Boats are committed. Have them released first.'],
    });
    expect(await own(owner, 'name quantity')).toEqual([{ name: 'Boats', quantity: 5 }]);
  });

  test('every row that cannot be understood is named', async () => {
    const owner = await hub.agency({}, { administrator: true });

    const { problems } = await importFile(
      owner,
      file('Name,Kind,Lat,Lon', 'A,hovercraft,,', 'B,tent,-7.5,', 'b,tent,,'),
    );

    expect(problems).toEqual([
      expect.stringMatching(/row 2: .*"hovercraft".*category/),
      expect.stringMatching(/row 3: .*latitude and longitude/),
      expect.stringMatching(/row 4: .*same resource as row 3/),
    ]);
  });

  test('a name that is both a regency and a city is not guessed', async () => {
    await expect(readImport(file('Name,Kind,Region', 'A,tent,Bogor'))).rejects.toThrow('Bogor is not a region code');
  });

  test('the hub administrator must say whose list it is', async () => {
    const owner = await hub.agency();

    expect((await importFile(hub.admin, INDONESIAN)).problems).toEqual([expect.stringContaining('--agency')]);
    expect(await importFile(hub.admin, INDONESIAN, `?agency=${owner.agencyCode}`)).toMatchObject({ newRecords: 2 });
    expect(await own(owner, 'name')).toHaveLength(2);
  });
});

test('incidents are listed by whether the caller takes part in them or follows them', async () => {
  const center = await hub.center('ID.91');
  const commander = await hub.agency();
  const led = await center.openIncident({ region: 'ID.91' });
  const followed = await commander.openIncident({ region: 'ID.91' });
  const assisted = await commander.openIncident({ region: 'ID.92' });
  await commander.call('addParticipant', { incidentId: assisted, agencyId: center.agencyId, role: 'ASSISTING' });
  const listed = async (involvement: string) => (await center.call('incidents', { involvement }, 'nodes { id }')).nodes;

  expect(await listed('TAKING_PART')).toEqual([{ id: assisted }, { id: led }]);
  expect(await listed('FOLLOWING')).toEqual([{ id: followed }, { id: led }]);
});

test('an owner is told where its resource is now, even with no part in the incident', async () => {
  const [center, commander, owner] = [await hub.center('ID.94'), await hub.agency(), await hub.agency()];
  const incidentId = await commander.openIncident({ name: 'Banjir Hulu', region: 'ID.94' });
  const input = { name: 'Tenda', kind: 'tent', category: 'SUPPLY', quantity: 5, shared: true };
  const resourceId = (await owner.call('registerResource', { input })).id;
  const send = async (quantity: number) => {
    const { id } = await center.call('allocateResource', {
      incidentId,
      input: { resourceId, quantity, reason: 'Rain' },
    });
    return (await owner.call('confirmAllocation', { id }, 'deployment { id }')).deployment.id;
  };
  await owner.call('withdrawResource', { deploymentId: await send(1), reason: 'Torn' });
  await send(2);

  const selection = 'nodes { deployments(statuses: [EN_ROUTE]) { nodes { quantity incidentName incident { name } } } }';
  const { nodes } = await owner.call('resources', { filter: { agencyId: owner.agencyId } }, selection);

  expect(nodes[0].deployments.nodes).toEqual([{ quantity: 2, incidentName: 'Banjir Hulu', incident: null }]);
  const counted = async (agency: typeof owner, part: string) =>
    (await agency.call('allocations', { part }, 'totalCount')).totalCount;
  expect([await counted(owner, 'OWNER'), await counted(owner, 'CENTER')]).toEqual([2, 0]);
  expect([await counted(center, 'OWNER'), await counted(center, 'CENTER')]).toEqual([0, 2]);
});
