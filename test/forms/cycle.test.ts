import fc from 'fast-check';
import { stageOf, STAGES, type Progress } from '../../forms/planning/iap/stages';
import { reasonsForWrittenPlan } from '../../forms/planning/iap/written-plan';

const FLAGS = Object.values(STAGES).flatMap(({ doneWhen }) => doneWhen ?? []);
const progress = fc.record(Object.fromEntries([...FLAGS, 'planCalledFor'].map((flag) => [flag, fc.boolean()])));
const place = (done: object) => Object.keys(STAGES).indexOf(stageOf(done as Progress));

test('where a plan is called for, doing one more thing never takes a period back a stage', () => {
  fc.assert(
    fc.property(progress, fc.constantFrom(...FLAGS), (some, flag) => {
      const done = { ...some, planCalledFor: true };
      expect(place({ ...done, [flag]: true })).toBeGreaterThanOrEqual(place(done));
    }),
    { seed: 8, numRuns: 300 },
  );
});

test('a period that needs no written plan is executed on spoken orders', () => {
  const nothing = Object.fromEntries(FLAGS.map((flag) => [flag, false]));

  expect(stageOf({ ...nothing, begun: true, planCalledFor: false } as Progress)).toBe('EXECUTION');
  expect(stageOf({ ...nothing, begun: true, planCalledFor: true } as Progress)).toBe('INITIAL_RESPONSE');
});

test.each([
  [{ affectedRegions: ['ID.34.04.07', 'ID.34.04.08'] }, []],
  [{ affectedRegions: ['ID.34'] }, []],
  [{ affectedRegions: ['ID.34.02.10'] }, ['JURISDICTIONS']],
  [{ hazard: 'HAZMAT' }, ['HAZMAT']],
  [{ decrees: ['1/2026'] }, ['EMERGENCY_DECLARED']],
])('a first period in one regency, with %j, calls for a written plan for %j', (differences, reasons) => {
  const profile: any = { hazard: 'FLOOD', region: 'ID.34.04', affectedRegions: [], decrees: [], ...differences };

  expect(reasonsForWrittenPlan({ profile, periodNumber: 1, staffed: ['INCIDENT_COMMANDER'] })).toEqual(reasons);
});
