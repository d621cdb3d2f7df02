import fc from 'fast-check';
import { useHub } from '../../../support/hub';
import { ORDER, PUMPS, REQUEST, Story } from './story';

const hub = useHub({ federated: true, liveSnapshots: false });

/** An incident whose one period starts in six hours, with the steps that change what it lacks. */
async function planning(commander?: Story['commander']) {
  const story = await Story.begin(hub, {}, commander);
  const { incidentId } = story;
  const call = story.commander.call.bind(story.commander);
  const addPeriod = async (from: number, to: number): Promise<string> =>
    (
      await call('addOperationalPeriod', {
        incidentId,
        input: { from: hub.hoursFromNow(from), to: hub.hoursFromNow(to) },
      })
    ).id;
  const periodId = await addPeriod(6, 18);
  const work = (lines: object[]) => ({
    division: 'Division A',
    task: 'Drain',
    requirements: lines.map((line) => ({ kind: 'pump', ...line })),
  });

  return {
    story,
    periodId,
    addPeriod,
    plan: (lines: object[], period = periodId) =>
      call('planWorkAssignment', { periodId: period, input: work(lines) }, 'id version'),
    revise: (planned: object, lines: object[]) =>
      call('reviseWorkAssignment', { ...planned, input: work(lines) }, 'id version'),
    requestShortfalls: (period = periodId) =>
      call('requestShortfalls', { periodId: period }, `${REQUEST} deliverTo items { category kind quantity }`),
    /** Orders some of a request's first item from a supplier, who sends it. */
    async fill(request: { id: string }, quantity: number) {
      const input = { supplier: { name: 'CV Contoh' }, lines: [{ item: 1, quantity }] };
      const { id, lines } = await story.place(await story.signAll(request), input, 'id lines { number }');
      return (await call('recordSupplierFill', { id, input: { line: lines[0].number, quantity } }, ORDER)).fills[0];
    },
    async needs(selection = 'quantity requested') {
      return (await story.commander.prepare(incidentId, `criticalNeeds { ${selection} }`)).criticalNeeds;
    },
  };
}

const asked = (quantity: number) => ({ quantity, requested: true });
const unasked = (quantity: number) => ({ quantity, requested: false });

test('the refinery fire’s shortfalls become one request, however often it is asked for', async () => {
  const { story, plan, requestShortfalls, needs } = await planning();
  await story.commander.call('registerResource', {
    input: { name: 'A', category: 'HELICOPTER', kind: 'Air Ambulance' },
  });
  await plan([
    { kind: 'firefighter', category: 'OVERHEAD', required: 4, have: 2 },
    { kind: 'foam cannon', required: 2, have: 0 },
    { kind: 'air ambulance', required: 1, have: 0 },
    { kind: 'pilot', category: 'OVERHEAD', required: 4, have: 0 },
    { kind: 'paramedic', category: 'OVERHEAD', required: 3, have: 3 },
  ]);

  const requests = (await Promise.all([requestShortfalls(), requestShortfalls()])).flat();

  expect(requests).toMatchObject([{ state: 'AWAITING_SECTION_CHIEF', deliverTo: 'Division A' }]);
  expect(requests[0].items).toEqual([
    { category: 'OVERHEAD', kind: 'firefighter', quantity: 2 },
    { category: 'EQUIPMENT', kind: 'foam cannon', quantity: 2 },
    { category: 'HELICOPTER', kind: 'air ambulance', quantity: 1 },
    { category: 'OVERHEAD', kind: 'pilot', quantity: 4 },
  ]);
  expect(await needs()).toEqual([2, 2, 1, 4].map(asked));
});

test('a usual kind that nobody has registered is requested in its usual class', async () => {
  const { plan, requestShortfalls } = await planning();
  await plan([{ kind: 'Selimut', required: 50, have: 0 }]);

  expect((await requestShortfalls())[0].items).toEqual([{ category: 'SUPPLY', kind: 'Selimut', quantity: 50 }]);
});

test('struck work is not requested, and revised work only for what it has come to lack', async () => {
  const { story, plan, revise, requestShortfalls } = await planning();
  const { id } = await plan([{ kind: 'boat', required: 9 }]);
  await story.commander.call('strikeWorkAssignment', { id, reason: 'Planned twice' });
  const work = await plan([{ required: 3 }]);

  expect(await requestShortfalls()).toMatchObject([{ items: [{ kind: 'pump', quantity: 3 }] }]);
  await revise(work, [{ required: 5 }]);
  expect(await requestShortfalls()).toMatchObject([{ items: [{ kind: 'pump', quantity: 2 }] }]);
});

test('a typed request nets off a shortfall, and what fills it is counted once', async () => {
  const { story, plan, revise, fill, needs } = await planning();
  const work = await plan([{ required: 25, have: 12 }]);
  const request = await story.raise([{ ...PUMPS, kind: ' Pump', quantity: 10 }]);
  expect(await needs()).toEqual([unasked(3), asked(10)]);

  await story.checkIn(await fill(request, 4));
  expect(await needs()).toEqual([unasked(3), asked(6)]);

  await revise(work, [{ required: 25, have: 16 }]);
  expect(await needs()).toEqual([unasked(3), asked(6)]);

  await story.commander.call('cancelResourceRequest', { id: request.id, reason: 'No more to be had' });
  expect(await needs()).toEqual([unasked(9)]);
});

test('what was borrowed before a fill is not mistaken for it', async () => {
  const { plan, revise, requestShortfalls, fill, needs } = await planning();
  await revise(await plan([{ required: 5 }]), [{ required: 5, have: 2 }]);

  await fill((await requestShortfalls())[0], 3);

  expect(await needs()).toEqual([]);
});

test('an early delivery goes to the work that was planned then, and a later one to later work', async () => {
  const { story, plan, requestShortfalls, fill, needs } = await planning();
  await plan([{ required: 3 }]);
  await story.checkIn(await fill(await story.raise([{ ...PUMPS, quantity: 3 }]), 3));
  await plan([{ required: 2 }]);

  await story.checkIn(await fill((await requestShortfalls())[0], 2));

  expect(await needs()).toEqual([]);
});

test('a fill that is withdrawn on its way is needed again at once', async () => {
  const { story, plan, requestShortfalls, fill, needs } = await planning();
  await plan([{ required: 2 }]);
  const { deployment } = await fill((await requestShortfalls())[0], 2);

  await story.commander.call('withdrawResource', { deploymentId: deployment.id, reason: 'The road is cut' });

  expect(await needs()).toEqual([asked(2)]);
});

test('each period’s shortfall is requested apart, and one period’s delivery does not hide the next one’s need', async () => {
  const { story, periodId, addPeriod, plan, requestShortfalls, fill, needs } = await planning();
  const next = await addPeriod(18, 30);
  await plan([{ required: 2 }]);
  await plan([{ required: 3 }], next);

  const [later] = await requestShortfalls(next);
  expect(await requestShortfalls(next)).toEqual([]);
  expect(await needs()).toEqual([unasked(2), asked(3)]);

  await story.commander.call('denyResourceRequest', { id: later.id, reason: 'Too early' });
  await story.checkIn(await fill((await requestShortfalls())[0], 2));
  hub.moveClock(19);
  expect(await needs()).toEqual([unasked(3)]);
  expect((await story.commander.refusal('requestShortfalls', { periodId })).code).toBe('CONFLICT');
});

test('within a horizon, what is urgent comes first', async () => {
  const { story, plan, needs } = await planning();
  await plan([{ required: 1 }]);
  const requests = [
    ['tent', 'LOW', 1],
    ['boat', 'URGENT', 11],
    ['crane', 'URGENT', 30],
  ] as const;
  for (const [kind, priority, hours] of requests) {
    await story.raise([{ ...PUMPS, kind, neededAt: hub.hoursFromNow(hours) }], { priority });
  }

  expect(await needs('kind horizon')).toEqual([
    { kind: 'boat', horizon: 'WITHIN_12_HOURS' },
    { kind: 'pump', horizon: 'WITHIN_12_HOURS' },
    { kind: 'tent', horizon: 'WITHIN_12_HOURS' },
    { kind: 'crane', horizon: 'WITHIN_48_HOURS' },
  ]);
});

test.each(['logistics', 'operations'] as const)('without %s, block 39 is unknown and says so', async (subgraph) => {
  const { story } = await planning();
  hub.down.add(subgraph);

  const draft = await story.commander.prepare(story.incidentId, 'criticalNeeds { kind } warnings { code block }');

  expect(draft.criticalNeeds).toBeNull();
  expect(draft.warnings).toContainEqual({ code: 'SUBGRAPH_UNAVAILABLE', block: 39 });
});

test('over any sequence of steps, block 39 is what the work lacks in truth, with no need in it twice', async () => {
  const commander = await hub.agency();
  const action = fc.constantFrom(
    'plan',
    'requestShortfalls',
    'type',
    'deny',
    'fill',
    'fill',
    'cancel',
    'revise',
    'count',
  );
  const steps = fc.array(fc.tuple(action, fc.integer({ min: 1, max: 4 })), { minLength: 10, maxLength: 14 });

  const play = async (sequence: [string, number][]) => {
    const { story, plan, revise, requestShortfalls, fill, needs } = await planning(commander);
    const line = { required: 4, have: 1 };
    let work = await plan([line]);
    // The truth, kept apart from the hub: pumps that the work takes, pumps that it has been given, and open requests.
    let [wanted, delivered, uncounted] = [3, 0, 0];
    let open: { id: string; lacking: number; signed?: boolean }[] = [];
    const lacking = () => open.reduce((sum, request) => sum + request.lacking, 0);
    const unrequested = () => Math.max(0, wanted - delivered - lacking());
    const end = async (mutation: string, request?: { id: string }) => {
      if (request) await commander.call(mutation, { id: request.id, reason: 'Not this way' });
      open = open.filter((each) => each !== request);
    };

    const actions: Record<string, (n: number) => Promise<unknown>> = {
      async plan(n) {
        // A planner knows what has been delivered so far, and plans further work only when none is left over.
        if (delivered > wanted) return;
        await plan([{ required: n }]);
        wanted += n;
      },
      async revise(n) {
        line.required += n;
        wanted += n;
        work = await revise(work, [line]);
      },
      async count() {
        const counted = Math.min(uncounted, line.required - line.have);
        line.have += counted;
        uncounted -= counted;
        work = await revise(work, [line]);
      },
      async requestShortfalls() {
        const expected = unrequested();
        const raised = (await requestShortfalls()).map(({ id, items }: any) => ({ id, lacking: items[0].quantity }));
        expect(raised.reduce((sum: number, request: any) => sum + request.lacking, 0)).toBe(expected);
        open.push(...raised);
      },
      type: async (n) => open.push({ ...(await story.raise([{ ...PUMPS, quantity: n }])), lacking: n }),
      deny: () =>
        end(
          'denyResourceRequest',
          open.findLast(({ signed }) => !signed),
        ),
      cancel: (n) => end('cancelResourceRequest', open[n % open.length]),
      async fill(n) {
        const request = open[n % open.length];
        if (!request) return;
        const quantity = Math.min(n, request.lacking);
        await story.checkIn(await fill(request, quantity));
        Object.assign(request, { signed: true, lacking: request.lacking - quantity });
        delivered += quantity;
        uncounted += quantity;
        open = open.filter((each) => each.lacking > 0);
      },
    };
    for (const [name, n] of sequence) await actions[name]!(n);

    const expected = [unasked(unrequested()), asked(lacking())].filter(({ quantity }) => quantity > 0);
    expect((await needs()).sort((one: any, other: any) => one.requested - other.requested)).toEqual(expected);
  };

  await fc.assert(fc.asyncProperty(steps, play), { seed: 39, numRuns: 12, endOnFailure: true });
});
