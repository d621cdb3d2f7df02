import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { OtherHub } from '../../support/seals';

const hub = useHub({ liveSnapshots: false });

let commander: Client;
beforeAll(async () => {
  commander = await hub.agency({}, { administrator: true });
});

const NABIRE = { former: 'ID.91.04', today: 'ID.94.01' };
const UNLISTED_VILLAGE = 'ID.34.04.01.2999';

const read = (id: string, selection: string) => commander.call('incident', { id }, selection);
const follows = async (center: Client, id: string) => (await center.call('incident', { id })) !== null;

describe('an incident’s region', () => {
  test.each([
    ['ID.99.99', 'Indonesia has no province ID.99.'],
    ['ID.34.99.01', 'Daerah Istimewa Yogyakarta has no regency or city ID.34.99.'],
    ['ID.3404', 'If you mean Kabupaten Sleman, Daerah Istimewa Yogyakarta, that is ID.34.04.'],
    ['ID.3404012001', 'If you mean Balecatur, Gamping, Kabupaten Sleman'],
    ['ID.3404060', 'If you mean Kabupaten Sleman'],
    ['ID.9104', 'If you mean Kabupaten Nabire, Papua Tengah, that is ID.94.01.'],
    ['ID.3499', 'may be a BPS code, and the hub uses Kemendagri’s, which differ. Find the place by its name.'],
  ])('%s is refused, on opening and in an edit', async (region, why) => {
    const incidentId = await commander.openIncident();

    await expect(commander.openIncident({ region })).rejects.toThrow(why);
    expect(
      await commander.refusal('updateIncident', { incidentId, input: { affectedRegions: ['ID.33', region] } }),
    ).toEqual({
      code: 'BAD_USER_INPUT',
      message: expect.stringMatching(/^input\.affectedRegions\[1\]: /),
    });
    expect(await hub.anonymous.call('regionCheck', { code: region }, 'code warning { message }')).toEqual({
      code: null,
      warning: { message: expect.stringContaining(why) },
    });
  });

  test('a retired code becomes its successor, and reaches today’s province and not the former', async () => {
    const [papua, papuaTengah] = await Promise.all([hub.center('ID.91'), hub.center('ID.94')]);

    const id = await commander.openIncident({ region: NABIRE.former, affectedRegions: ['ID.91.09.01', 'ID.94.04'] });

    expect(await read(id, 'region affectedRegions regionWarnings { code }')).toEqual({
      region: NABIRE.today,
      affectedRegions: ['ID.94.04'],
      regionWarnings: [],
    });
    expect([await follows(papua, id), await follows(papuaTengah, id)]).toEqual([false, true]);
  });

  test('an unknown village is kept, with a warning on the incident and on its draft', async () => {
    const id = await commander.openIncident({ region: UNLISTED_VILLAGE, affectedRegions: ['US.ZZ.1'] });

    expect(await read(id, 'region regionWarnings { code wording { id } }')).toEqual({
      region: UNLISTED_VILLAGE,
      regionWarnings: [{ code: 'UNLISTED_REGION', wording: { id: expect.stringContaining('bagian dari Gamping') } }],
    });
    expect((await commander.prepare(id, 'warnings { code }')).warnings).toContainEqual({ code: 'UNLISTED_REGION' });
  });

  test('one that was stored keeps its codes through an edit that sends them again', async () => {
    const incidentId = await commander.openIncident();
    const stored = { region: 'ID.3404', affectedRegions: [NABIRE.former] };
    await hub.sql('UPDATE coordination.incident SET region = $2, affected_regions = $3 WHERE id = $1', [
      incidentId,
      stored.region,
      stored.affectedRegions,
    ]);

    const input = { name: 'Banjir Lama', ...stored };
    expect(
      await commander.call(
        'updateIncident',
        { incidentId, input },
        'name region affectedRegions regionWarnings { code }',
      ),
    ).toEqual({
      ...input,
      regionWarnings: [{ code: 'UNDOTTED_REGION' }, { code: 'RETIRED_REGION' }],
    });
    const found = await commander.call('incidents', { filter: { region: 'ID.3404' } }, 'nodes { id }');
    expect(found.nodes).toEqual([{ id: incidentId }]);
  });

  test('one that is relayed keeps its codes, and reaches the center of today’s code', async () => {
    const stated = { region: NABIRE.former, affectedRegions: ['ID.99.99'] };
    const seal = new OtherHub().incident(stated);

    const { id, ...kept } = await commander.call('fileRelayedIncident', { seal }, 'id region affectedRegions');

    expect(kept).toEqual(stated);
    expect(await follows(await hub.center(NABIRE.today), id)).toBe(true);
  });
});

test('a center keeps its codes, is warned of doubtful ones, and under a retired one gets new incidents', async () => {
  const jurisdiction = ['ID.3404', NABIRE.former, 'ID.51'];
  const center = await hub.agency({ jurisdiction });

  expect(await center.call('agency', { code: center.agencyCode }, 'jurisdiction regionWarnings { code }')).toEqual({
    jurisdiction,
    regionWarnings: [{ code: 'UNDOTTED_REGION' }, { code: 'RETIRED_REGION' }],
  });
  expect(await follows(center, await commander.openIncident({ region: NABIRE.today }))).toBe(true);
});

test('a subscription to a retired code goes on getting that regency’s reports', async () => {
  const center = await hub.center('ID');
  const reports = center.subscribe('ics209Published', { after: '0', filter: { region: NABIRE.former } }, 'id');

  const report = await commander.publish(await commander.openIncident({ region: NABIRE.former }), 'id');

  expect(await reports.take(1)).toEqual([report]);
});
