import { useHub } from '../../support/hub';
import { printedText } from '../../support/pdf';
import { contentsOf, OtherHub } from '../../support/seals';

const hub = useHub({ liveSnapshots: false });

const SPILL = { hazard: 'HAZMAT', oilSpill: true };

test('only a HAZMAT incident is an oil spill, and it stays one until an edit says otherwise', async () => {
  const commander = await hub.agency();
  const incidentId = await commander.openIncident(SPILL);
  const edit = (input: object) => commander.call('updateIncident', { incidentId, input }, 'hazard oilSpill');

  expect(await edit({ name: 'Tumpahan Contoh', hazard: 'HAZMAT' })).toEqual(SPILL);
  expect(await edit({ hazard: 'FIRE' })).toEqual({ hazard: 'FIRE', oilSpill: false });
  await expect(edit({ oilSpill: true })).rejects.toThrow(/BAD_USER_INPUT.*HAZMAT, not FIRE/);
  await expect(commander.openIncident({ oilSpill: true })).rejects.toThrow(/BAD_USER_INPUT.*HAZMAT, not FLOOD/);
});

test('a filter tells oil spills from other HAZMAT incidents', async () => {
  const commander = await hub.agency();
  const [spill, leak] = [await commander.openIncident(SPILL), await commander.openIncident({ hazard: 'HAZMAT' })];
  const listed = async (oilSpill: boolean) =>
    (await commander.call('incidents', { filter: { oilSpill } }, 'nodes { id }')).nodes;

  expect([await listed(true), await listed(false)]).toEqual([[{ id: spill }], [{ id: leak }]]);
});

test('a seal says so beside the hazard, and one from an earlier release need not', async () => {
  const [commander, filer, other] = [await hub.agency(), await hub.agency({}, { administrator: true }), new OtherHub()];
  const { seal } = await commander.call('incident', { id: await commander.openIncident(SPILL) }, 'seal');
  const { oilSpill, ...earlier } = contentsOf(seal);
  const file = (contents: object) =>
    filer.call('fileRelayedIncident', { seal: other.incident(contents) }, 'hazard oilSpill');

  expect(await file({ ...earlier, oilSpill })).toEqual(SPILL);
  expect(await file(earlier)).toEqual({ hazard: 'HAZMAT', oilSpill: false });
});

test('the Environmental Unit is under Planning, and signs no report, so that no seal names it', async () => {
  const commander = await hub.agency();
  const incidentId = await commander.openIncident(SPILL);
  const chief = await hub.holderOf('PLANNING_SECTION_CHIEF', incidentId, commander);
  const leader = await hub.holderOf('ENVIRONMENTAL_UNIT_LEADER', incidentId, commander);

  expect((await chief.call('incident', { id: incidentId }, 'duties')).duties).toContain('ENVIRONMENTAL_UNIT_LEADER');
  expect((await leader.refusal('prepareIcs209', { incidentId })).code).toBe('FORBIDDEN');
  const { id } = await chief.prepare(incidentId);
  expect((await leader.refusal('approveIcs209', { id })).code).toBe('FORBIDDEN');
});

test('a center reads it as an oil spill, in text, on paper and in CAP, whose code stays HAZMAT', async () => {
  const [commander, center] = [await hub.agency(), await hub.center('ID.34')];
  const { id } = await commander.publish(await commander.openIncident(SPILL));
  const download = async (ending: string) =>
    (await fetch(`${hub.url}/reports/${id}.${ending}`, { headers: center.headers })).text();

  expect(await download('txt?lang=id')).toMatch(/tumpahan minyak/i);
  expect(await printedText(center, `/reports/${id}.pdf`)).toMatch(/9\. Incident definition Hazard:? Oil spill/i);
  expect(await download('cap.xml')).toMatch(/<event>Oil spill<\/event>.*<value>HAZMAT<\/value>/s);
});
