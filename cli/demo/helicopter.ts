import { HOUR, shifted } from '../../core/clock';
import { named, type Player } from './cast';
import type { Stage } from './scene';

interface Request {
  readonly id: string;
  readonly version: number;
  readonly state: string;
}

const REQUEST = 'id version state';

/** One person may sign every step that they stand above, but each is signed apart. */
async function signThrough(signer: Player, request: Request): Promise<void> {
  if (request.state === 'APPROVED') return;
  await signThrough(
    signer,
    await signer.gets<Request>('approveResourceRequest', { id: request.id, version: request.version }, REQUEST),
  );
}

/** The air ambulance that the period's worksheet lacks: requested, ordered, sent by another agency, costed and released. */
export async function playHelicopter(stage: Stage, incidentId: string, periodId: string): Promise<void> {
  const { fireCommander: commander, firePlanner: planner, rescue } = stage.cast;
  const report = async (): Promise<void> => stage.received(await planner.publishes(incidentId, commander));

  stage.narrate(
    'The air ambulance is still lacking. One call turns that shortfall into an ICS 213RR, which collects its signatures.',
  );
  const [raised] = await planner.gets<[Request]>('requestShortfalls', { periodId, priority: named('URGENT') }, REQUEST);
  const costed = { items: [{ number: 1, estimatedCost: '120000000' }] };
  await signThrough(
    commander,
    await planner.gets<Request>(
      'editResourceRequest',
      { id: raised.id, version: raised.version, input: costed },
      REQUEST,
    ),
  );
  await report();

  stage.narrate(
    'Logistics orders it from search and rescue on an ICS 260. They accept, so it is no longer a need; but it is not there yet.',
  );
  const resourceId = await rescue.does('registerResource', {
    input: {
      name: 'Helikopter Contoh 1',
      category: named('HELICOPTER'),
      kind: 'ambulans udara',
      personnel: 4,
      shared: true,
    },
  });
  const orderId = await commander.does('placeOrder', { requestId: raised.id, input: { agencyIds: [rescue.agencyId] } });
  const {
    fills: [
      {
        deployment: { id: deploymentId },
      },
    ],
  } = await rescue.gets<{ fills: [{ deployment: { id: string } }] }>(
    'acceptOrder',
    { id: orderId, fills: [{ line: 'A-1', resourceId }] },
    'fills { deployment { id } }',
  );
  await report();

  stage.narrate(
    'It checks in with its crew of four. Two hours at its daily rate go into the ledger, against the order.',
  );
  const landedAt = stage.hoursFromNow(-2.5);
  await planner.does('checkIn', { deploymentId, at: landedAt });
  await commander.does('setRate', { incidentId, input: { resourceId, per: named('DAY'), amount: '480000000' } });
  await commander.does('recordTime', {
    incidentId,
    input: { deploymentId, from: landedAt, to: shifted(landedAt, 2 * HOUR).toISOString() },
  });
  await report();

  stage.narrate(
    'Its work is done. Each unit signs its ICS 221 and it goes home; its invoice then replaces the order’s obligation.',
  );
  await planner.does('startCheckOut', { deploymentId, input: { units: [named('TIME'), named('DEMOBILIZATION')] } });
  await commander.does('signCheckOut', { deploymentId, unit: named('TIME') });
  await planner.does('signCheckOut', { deploymentId, unit: named('DEMOBILIZATION') });
  await planner.does('releaseResource', { deploymentId });
  await commander.does('recordCost', {
    incidentId,
    input: { description: 'Air ambulance, as invoiced', amount: '55000000', orderId },
  });
  await report();
}
