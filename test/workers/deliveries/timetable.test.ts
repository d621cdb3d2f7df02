import { timingOf, type Progress } from '../../../subgraphs/planning/reporting/timetable';

/** A time in January 2026 in Jakarta, as "5 06:00". */
const at = (time: string) => new Date(`2026-01-0${time.replace(' ', 'T')}+07:00`);

const RULE = { version: 1, firstReport: {}, nextReports: { interval: 'DAILY' }, stop: null, graceMinutes: 60 } as const;
const QUIET: Progress = {
  startedAt: at('5 06:00'),
  timeZone: 'Asia/Jakarta',
  resources: 0,
  casualties: false,
  periodEnds: [],
  last: null,
};

const timing = (rule: object, progress: object, now: Date, before?: any) =>
  timingOf({ ...RULE, ...rule }, { ...QUIET, ...progress }, before && { ruleVersion: 1, ...before }, now);
const sent = (time: string, percentContained: number | null = null) => ({
  last: { number: 1, sentAt: at(time), percentContained },
});

test.each([
  [{ anyCasualty: true }, {}, { state: 'NOT_REQUIRED' }],
  [
    { anyCasualty: true, hoursOpen: 6 },
    { casualties: true },
    { state: 'DUE', reason: 'CASUALTY', dueAt: at('5 08:00') },
  ],
  [{ resourcesCommitted: 5 }, { resources: 4, casualties: true }, { state: 'NOT_REQUIRED' }],
  [{ resourcesCommitted: 5 }, { resources: 5 }, { state: 'DUE', reason: 'RESOURCES_COMMITTED' }],
  [{ resourcesCommitted: 1 }, { resources: null }, { state: 'NOT_REQUIRED' }],
  [{ hoursOpen: 6 }, {}, { state: 'UPCOMING', dueAt: at('5 12:00'), overdueAt: at('5 13:00') }],
  // It was entered late, and gets its grace all the same.
  [{ hoursOpen: 0 }, {}, { state: 'DUE', dueAt: at('5 08:00') }],
])('at 08:00, thresholds %j and %j', (firstReport, progress, expected) => {
  expect(timing({ firstReport }, progress, at('5 08:00'))).toMatchObject({ reportNumber: 1, ...expected });
});

const periodEnds = ['5 18:00', '5 20:00', '5 22:00', '6 06:00'].map(at);

test.each([
  [{ interval: 'DAILY' }, '5 09:00', '6 09:00', 'DAILY'],
  [{ interval: 'DAILY', dailyAt: '18:00' }, '5 09:00', '5 18:00', 'DAILY'],
  [{ interval: 'DAILY', dailyAt: '18:00' }, '5 17:30', '6 18:00', 'DAILY'],
  [{ interval: 'DAILY', dailyAt: '18:00', leastHoursApart: 0 }, '5 17:30', '5 18:00', 'DAILY'],
  [{ interval: 'DAILY', dailyAt: '00:30' }, '5 23:00', '7 00:30', 'DAILY'],
  [{ interval: 'EACH_PERIOD' }, '5 09:00', '5 18:00', 'END_OF_PERIOD'],
  [{ interval: 'EACH_PERIOD', leastHoursApart: 6 }, '5 18:10', '6 06:00', 'END_OF_PERIOD'],
  [{ interval: 'EACH_PERIOD' }, '6 06:10', '7 06:10', 'DAILY'],
])('%j: after a report at %s, the next is due at %s', (nextReports, last, due, reason) => {
  expect(timing({ nextReports }, { periodEnds, ...sent(last) }, at(last))).toMatchObject({
    reportNumber: 2,
    state: 'UPCOMING',
    reason,
    dueAt: at(due),
  });
});

test('a daily time stays by the wall clock when summer time begins', () => {
  const sentAt = new Date('2026-03-07T18:05:00-08:00');
  const progress = { timeZone: 'America/Los_Angeles', last: { number: 1, sentAt } };

  expect(timing({ nextReports: { interval: 'DAILY', dailyAt: '18:00' } }, progress, sentAt).dueAt).toEqual(
    new Date('2026-03-08T18:00:00-07:00'),
  );
});

test.each([
  [{ percentContained: 100 }, sent('5 09:00', 100), 'NOT_REQUIRED'],
  [{ percentContained: 100 }, sent('5 09:00', 99), 'UPCOMING'],
  [{ percentContained: 0 }, sent('5 09:00'), 'UPCOMING'],
  [{ resourcesBelow: 3 }, { ...sent('5 09:00'), resources: 2 }, 'NOT_REQUIRED'],
  [{ resourcesBelow: 3 }, { ...sent('5 09:00'), resources: 3 }, 'UPCOMING'],
  [{ resourcesBelow: 3 }, { ...sent('5 09:00'), resources: null }, 'UPCOMING'],
  [{ resourcesBelow: 3 }, { casualties: true }, 'DUE'],
])('stopping at %j with %j: %s', (stop, progress, state) => {
  expect(timing({ stop, firstReport: { anyCasualty: true } }, progress, at('5 10:00')).state).toBe(state);
});

test('what has fallen due keeps its time, and only a change of rule lifts it', () => {
  const firstReport = { resourcesCommitted: 5 };
  const due = timing({ firstReport }, { resources: 5 }, at('5 08:00'));
  const later = (version: number, resources: number) =>
    timing({ firstReport, version }, { resources }, at('5 09:00'), due);

  expect([later(1, 0), later(2, 5)]).toMatchObject([1, 2].map(() => ({ state: 'OVERDUE', dueAt: at('5 08:00') })));
  expect(later(2, 0).state).toBe('NOT_REQUIRED');
});
