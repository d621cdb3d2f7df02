import { selectionOf } from '../../../../core/values/value-type';
import { searchRegions } from '../../../../domain/regions/indonesia';
import { ics209 } from '../../../../forms/planning/ics209/form';
import type { Client } from '../../../support/client';
import { useHub } from '../../../support/hub';
import { download, printedPages, printedText } from '../../../support/pdf';
import { newAddress, useReceivers } from '../../../support/receivers';
import { contentsOf } from '../../../support/seals';

const { receiver, mailServer, environment } = useReceivers({ MACS_MAX_REQUEST_BYTES: '200000' });
const hub = useHub({ environment, liveSnapshots: false });

const [MLATI, SINDUADI, SENDANGADI, DEPOK] = ['ID.34.04.06', 'ID.34.04.06.2001', 'ID.34.04.06.2002', 'ID.34.04.07'];

let commander: Client;
let center: Client;
let incidentId: string;

const dead = (total: number) => ({ public: [{ condition: 'DEAD', total }] });
const count = (area: string, counts: object) =>
  commander.call('reportFigures', { incidentId, input: { source: 'Posko', area, ...counts } });
const textOf = async (path: string) => (await download(center, path)).text();

beforeAll(async () => {
  [commander, center] = [
    await hub.agency(),
    await hub.agency({ jurisdiction: ['ID.33', 'ID.34'] }, { administrator: true }),
  ];
});

describe('with a few areas', () => {
  beforeEach(async () => {
    incidentId = await commander.openIncident();
    await count(SINDUADI, { ...dead(2), affected: 300, affectedHouseholds: 80 });
    await count(SENDANGADI, { ...dead(3), breakdown: [{ figure: 'DEAD', group: 'CHILD', total: 1 }] });
    await count(DEPOK, { ...dead(0), measures: [{ name: 'Lumpur', unit: 'm3', value: 12.5 }] });
  });

  test('a report freezes them', async () => {
    const { id } = await commander.publish(incidentId);
    await count(SINDUADI, dead(9));
    await commander.publish(incidentId);

    expect((await center.call('ics209', { id }, 'areas { region name affected public { total } }')).areas).toEqual([
      { region: SINDUADI, name: 'Sinduadi', affected: 300, public: [{ total: 2 }] },
      { region: SENDANGADI, name: 'Sendangadi', affected: null, public: [{ total: 3 }] },
      { region: DEPOK, name: 'Depok', affected: null, public: [{ total: 0 }] },
    ]);
  });

  test('its tables put villages under their district, whose own count is never added to theirs', async () => {
    await count(MLATI, { affected: 1000 });
    const selection =
      'areaTables { title { en } columns { key total } rows { name depth cells { column value summed } } }';

    const { areaTables } = await commander.publish(incidentId, selection);

    const [{ columns, rows }] = areaTables;
    expect(areaTables.map(({ title }: any) => title.en)).toEqual(['People', 'Sex and age', 'Measures']);
    expect(columns.map(Object.values).join(' ')).toBe('DEAD,5 affected,1000 affectedHouseholds,80');
    expect(rows.map(({ depth, name }: any) => `${depth} ${name}`)).toEqual([
      '0 Mlati',
      '1 Sinduadi',
      '1 Sendangadi',
      '0 Depok',
    ]);
    expect(rows[0].cells).toEqual([
      { column: 'affected', value: 1000, summed: false },
      { column: 'DEAD', value: 5, summed: true },
      { column: 'affectedHouseholds', value: 80, summed: true },
    ]);
  });

  test('a count that is lower than its areas add up to gets a note, on paper too', async () => {
    await count(MLATI, dead(4));
    await commander.call('reportFigures', { incidentId, input: { source: 'Posko', ...dead(1), affected: 300 } });

    const { id, areaTables } = await commander.publish(incidentId, 'id areaTables { notes { en } }');

    const notes = [
      'Fatalities: 1 is given for the whole incident, but its areas add up to 4.',
      'Fatalities: 4 is given for Mlati, but its areas add up to 5.',
    ];
    expect(areaTables.flatMap((table: any) => table.notes)).toEqual(notes.map((en) => ({ en })));
    expect(await printedText(center, `/reports/${id}.pdf`)).toContain(notes.join(' '));
  });

  test('the PDF gives them after the form, and radio text gives only the totals', async () => {
    const { id } = await commander.publish(incidentId);

    const printed = await printedText(center, `/reports/${id}.pdf`);
    const radio = await textOf(`/reports/${id}.txt`);

    expect(printed).toMatch(/FIGURES BY AREA.*Whole incident 5 300 80 Mlati 5 300 80 Sinduadi 2 300 80 .*Depok 12\.5/);
    expect(radio).toContain('\n31 PUBLIC: 5 dead; 300 people affected; 80 households affected\n');
    expect(radio).toContain('\n29 QUANTITIES: Lumpur 12.5 m3\n');
    expect(radio).not.toMatch(/Sinduadi|children/);
  });

  test('a mail says that they changed, even while the totals stand', async () => {
    const address = newAddress();
    await center.call('addMailbox', { input: { address, language: 'en', filter: { ids: [incidentId] } } });
    await commander.publish(incidentId);
    await count(SINDUADI, dead(3));
    await count(SENDANGADI, dead(2));
    await commander.publish(incidentId);

    expect((await mailServer.to(address, 2))[1]!.text).toMatch(
      /since report 1:\s+- FIGURES BY AREA \(29-31\): changed\s+Unchanged/,
    );
  });

  test('a webhook that finds the report too large gets it again without them, as the same message', async () => {
    const webhook = await receiver.webhookOf(center, incidentId);
    webhook.answer = (response, { event }) => response.writeHead(event.data.areas ? 413 : 204).end();

    await commander.publish(incidentId);

    const [whole, shorter] = await webhook.called(2);
    expect(whole!.event.data.areas).toHaveLength(3);
    expect(shorter!.event.data).toEqual({ ...whole!.event.data, areas: null, omitted: ['areas'] });
    expect(shorter!.headers['webhook-id']).toBe(whole!.headers['webhook-id']);
  });
});

describe('with 400 areas', () => {
  const villages = searchRegions({ within: 'ID.33.10', level: 'VILLAGE' }).slice(0, 400);
  const fill = (figures: string[]) => {
    const cells = villages.flatMap(({ code }) => figures.map((figure) => ({ area: code, figure, total: 7 })));
    return commander.call('reportFigureSheet', { incidentId, input: { source: 'Posko', cells } });
  };
  let report: { id: string };

  beforeAll(async () => {
    incidentId = await commander.openIncident({ region: 'ID.33.10' });
    await fill(['public/INJURED', 'public/EVACUATED']);
    report = await commander.publish(incidentId, 'id');
  });

  test('the JSON and the PDF hold every one, each page under its headings, and radio text stays short', async () => {
    const pages = await printedPages(center, `/reports/${report.id}.pdf`);
    const annex = pages.slice(pages.findIndex(({ text }) => text.includes('FIGURES BY AREA')));
    const printed = annex.map(({ text }) => text).join(' ');

    expect(JSON.parse(await textOf(`/reports/${report.id}.json`)).areas).toHaveLength(400);
    expect(villages.filter(({ name }) => !printed.includes(`${name} 7 7`))).toEqual([]);
    expect(annex.filter(({ text }) => !text.includes('Evacuated'))).toEqual([]);
    expect((await textOf(`/reports/${report.id}.txt`)).length).toBeLessThan(1500);
  });

  test('a subscriber who does not ask for them gets none', async () => {
    const stream = center.subscribe(
      'ics209Published',
      { after: '0', filter: { ids: [incidentId] } },
      selectionOf(ics209).slice(1, -1),
    );

    expect(JSON.stringify(await stream.take(1)).length).toBeLessThan(4000);
  });

  test('a seal holds them, unless it would then be too large for a hub to take', async () => {
    const sealed = async (which: { id: string }) => contentsOf(await center.call('ics209Seal', which)).values;
    expect((await sealed(report)).publicByArea).toHaveLength(400);
    await fill(['structures/RESIDENCE/FLOODED', 'structures/RESIDENCE/DESTROYED']);

    expect(await sealed(await commander.publish(incidentId, 'id'))).toMatchObject({
      ...{ publicByArea: null, structuresByArea: null },
      publicStatus: { total: 400 * 7 * 2 },
    });
  });
});
