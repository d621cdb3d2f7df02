import { planning } from '../operations/story';
import { useHub } from '../../support/hub';
import { TestDocument } from '../../support/paperwork';
import { completeForms } from '../../support/plans';
import { eventually } from '../../support/wait';

const hub = useHub({ liveSnapshots: false });

const HAZARD = { hazard: 'Swift water', risk: 'HIGH', mitigation: 'Life jackets' };

/** A period with one piece of work, which has one hazard. */
async function begin() {
  const commander = await hub.agency();
  const story = await planning(hub, commander);
  await story.call('updateIncident', {
    incidentId: story.incidentId,
    input: { point: { latitude: -7.8, longitude: 110.4 } },
  });
  const work = await story.plan('Division A', 'Sweep by boat', [{ kind: 'Boat', required: 2 }]);
  const hazard = await story.call('addWorkHazard', { workAssignmentId: work.id, input: HAZARD });
  const outOfDate = async () => {
    const { missing } = (await story.period('cycle { missing { form state } }')).cycle;
    return missing.filter(({ state }: any) => state === 'OUT_OF_DATE').map(({ form }: any) => form);
  };
  return { ...story, commander, work, hazard, outOfDate };
}

test('a 215 whose work has been revised since holds the plan back, even between its signatures', async () => {
  const { commander, periodId, call, paper, work, outOfDate } = await begin();
  for (const type of ['Ics215', 'Ics215A']) await paper(type).approve(commander);
  await completeForms(commander, periodId);
  const plan = await paper('Iap').sign(commander);

  const input = { division: 'Division A', task: 'Sweep by boat', requirements: [{ kind: 'Boat', required: 5 }] };
  await call('reviseWorkAssignment', { id: work.id, version: work.version, input });

  expect(await outOfDate()).toEqual(['215']);
  expect((await commander.refusal('approveIap', plan)).message).toContain('ICS 215: out of date, since its work');
  await paper('Ics215').approve(commander);
  expect(await paper('Iap').approve(commander, 'state')).toEqual({ state: 'APPROVED' });
});

test('a 215A or a 204A that lacks a later hazard is out of date, and a 215A that lacks later work', async () => {
  const { commander, call, paper, plan, work, hazard, outOfDate } = await begin();
  const papers = [paper('Ics204A', { divisionId: work.divisionId }), paper('Ics215A')];
  for (const each of papers) await each.approve(commander);
  expect(await outOfDate()).toEqual([]);

  await call('reviseWorkHazard', { id: hazard.id, version: 1, input: { ...HAZARD, mitigation: 'Stay ashore' } });
  expect(await outOfDate()).toEqual(['204A', '215A']);

  for (const each of papers) await each.approve(commander);
  await plan('Division B', 'Fill sandbags');
  expect(await outOfDate()).toEqual(['215A']);
  await paper('Ics215A').approve(commander);
  expect(await outOfDate()).toEqual([]);
});

test('a renamed division keeps its leader and its channels, and the forms with its old name are signed again', async () => {
  const { commander, incidentId, periodId, call, paper, appoint, work, outOfDate } = await begin();
  const leader = await appoint('DIVISION_SUPERVISOR', 'division a');
  const channels = ['Division A, Division B', 'Division AB'].map((assignment, at) => ({
    function: 'TACTICAL',
    name: `Taktis ${at + 1}`,
    assignment,
  }));
  const assignmentList = new TestDocument('Ics204', { periodId, divisionId: work.divisionId });
  await paper('Ics205').edit(commander, { channels });
  for (const each of [paper('Ics205'), assignmentList]) await each.approve(commander);

  await call('reviseDivision', { id: work.divisionId, version: 1, input: { name: 'Sektor Utara', kind: 'DIVISION' } });

  await eventually(async () => {
    expect((await paper('Ics205').read(commander, 'channels { assignment }')).channels).toEqual([
      { assignment: 'Sektor Utara, Division B' },
      { assignment: 'Division AB' },
    ]);
    const { organization } = await call('incident', { id: incidentId }, 'organization { unit member { id } }');
    expect(organization).toContainEqual({ unit: 'Sektor Utara', member: { id: leader.memberId } });
  });
  expect(await outOfDate()).toEqual(['204', '205']);
  await paper('Ics205').approve(commander);
  expect(await assignmentList.approve(commander, 'channels { name }')).toEqual({ channels: [{ name: 'Taktis 1' }] });
  expect(await outOfDate()).toEqual([]);
});
