import { print } from 'graphql';
import { unique, type Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';
import { cursorOf, daysAgo, fileOf, fire, importFile, march, outcomeOf, publishedSince, upload } from './exports';

const hub = useHub({ federated: true });

let importer: Client;
let start: string;

beforeAll(async () => {
  importer = await hub.agency({}, { administrator: true });
});
beforeEach(async () => {
  start = await cursorOf(importer);
});

/** More than one batch holds. */
const LENGTH = 230;

/** Two fires that report by turns, an hour apart. Each is renamed in its last report. */
function longSeries() {
  const fires = [unique('FIRE'), unique('FIRE')];
  const rows = Array.from({ length: LENGTH }, (_, index) =>
    fire(fires[index % 2]!, new Date(Date.parse(march(1)) + index * 3_600_000).toISOString(), {
      IncidentName: index < LENGTH - 2 ? 'Early' : 'Late',
    }),
  );
  const reports = rows.map((_, index) => ({
    incidentNumber: fires[index % 2],
    number: Math.floor(index / 2) + 1,
    incident: { name: 'Late' },
  }));
  return { rows, reports };
}

const published = () => publishedSince(importer, start, 'incidentNumber number incident { name }');

/** Runs `action` just before the worker's nth call of a field, which waits for it and fails if it throws. */
function before(nth: number, field: string, action: () => unknown): void {
  let calls = 0;
  hub.beforeCall = (_, { document }) => print(document).includes(`${field}(`) && ++calls === nth && action();
}

const lose = () => Promise.reject(new Error('The call was lost.'));

test.each([
  ['between opening incidents and filing their reports', 1, 'fileReports'],
  ['between filing a batch and recording that', 2, 'recordImportProgress'],
])('an import that fails %s finishes by itself, with each report once', async (_, nth, field) => {
  const { rows, reports } = longSeries();
  let lost = false;
  before(nth, field, () => {
    lost = true;
    return lose();
  });

  const outcome = await importFile(importer, rows);

  expect(lost).toBe(true);
  expect(outcome).toMatchObject({ state: 'DONE', recordsDone: LENGTH, newRecords: LENGTH, newIncidents: 2 });
  expect(await published()).toEqual(reports);
});

test('a hub that is stopped part of the way finishes the import when it starts again', async () => {
  const { rows, reports } = longSeries();
  let stopping: Promise<void> | undefined;
  hub.beforeCall = (_, { document, variables }) => {
    const isLastBatch = print(document).includes('fileReports(') && JSON.stringify(variables).includes('Late');
    if (!isLastBatch) return;
    stopping ??= hub.stop();
    return lose();
  };
  const { id } = await upload(importer, fileOf(rows));
  await eventually(() => expect(stopping).toBeDefined());
  await stopping;
  expect(await hub.sql('SELECT state FROM coordination.import WHERE id = $1', [id])).toEqual([{ state: 'RUNNING' }]);

  hub.beforeCall = undefined;
  await hub.start();

  expect(await outcomeOf(importer, id)).toMatchObject({ state: 'DONE', newRecords: LENGTH });
  expect(await published()).toEqual(reports);
});

test('two imports of one file at once file each report once, though the first is interrupted', async () => {
  const { rows, reports } = longSeries();
  before(2, 'fileReports', lose);

  const outcomes = await Promise.all([importFile(importer, rows), importFile(importer, rows)]);

  expect(outcomes).toMatchObject([{ state: 'DONE' }, { state: 'DONE' }]);
  expect(outcomes.map(({ newRecords }) => newRecords).sort()).toEqual([0, LENGTH]);
  expect(await published()).toEqual(reports);
});

test('a commander who is named during an import is not overwritten by the rest of it', async () => {
  const gulch = unique('FIRE');
  await importFile(importer, [fire(gulch, march(1))]);
  const [{ incident }] = await publishedSince(importer, start, 'incident { id }');
  before(1, 'fileReports', () =>
    importer.call('transferCommand', { incidentId: incident.id, memberId: importer.memberId }),
  );

  const outcome = await importFile(importer, [fire(gulch, march(2))]);

  expect(outcome).toMatchObject({ state: 'FAILED', problems: [expect.stringMatching(/row 2: .* commander/)] });
  expect(await published()).toHaveLength(1);
});

test('the live snapshots of a large import are all compiled, without ever crowding the queue', async () => {
  const prefix = unique('MANY');
  const depths: number[] = [];

  await importFile(importer, fileOf(Array.from({ length: 150 }, (_, index) => fire(`${prefix}-${index}`, daysAgo(1)))));

  await eventually(async () => {
    depths.push(await hub.running.platform.queues.depth('snapshots'));
    const compiled = await hub.sql(
      `SELECT FROM planning.ics209 WHERE state = 'LIVE' AND starts_with("values" ->> 'incidentNumber', $1)`,
      [prefix],
    );
    expect(compiled).toHaveLength(150);
  }, 90_000);
  expect(Math.max(...depths)).toBeLessThanOrEqual(100);
});
