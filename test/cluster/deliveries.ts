import type { ServerResponse } from 'node:http';
import { Webhook } from 'standardwebhooks';
import { deliveriesTo } from '../workers/deliveries/story';
import { Receiver } from '../support/receivers';
import { cluster } from './support/shared';

const receiver = new Receiver();

describe('deliveries', () => {
  beforeAll(() => receiver.start());
  afterAll(() => receiver.stop());

  test('a receiver that is down across a kill -9 of the workers ends with every report, in order and verified', async () => {
    const commander = await cluster.agency();
    const center = await cluster.agency({ jurisdiction: ['ID.34'] }, { administrator: true });
    const incidentId = await commander.openIncident();
    const hook = await receiver.webhookOf(center, incidentId);
    // This one is in the middle of a call when its worker dies, so its lease has to run out.
    const slow = await receiver.webhookOf(center, incidentId);
    const unanswered: ServerResponse[] = [];
    slow.answer = (response) => unanswered.push(response);
    await receiver.stop();

    for (let report = 0; report < 5; report++) await commander.publish(incidentId);
    await deliveriesTo(center, hook.id, [{ failure: expect.stringContaining('ECONNREFUSED') }, {}, {}, {}, {}]);
    hook.answerWith(503);
    await receiver.start();
    await center.call('resumeDestination', { id: slow.id });
    await slow.called(1);
    const draft = await commander.prepare(incidentId);
    await Promise.all(cluster.replicasOf('workers').map((worker) => worker.kill()));
    await commander.call('approveIcs209', draft);
    for (const endpoint of [hook, slow]) endpoint.answerWith(200).calls.length = 0;
    await cluster.mend();

    for (const { id, secret, calls } of [hook, slow]) {
      const numbers = [1, 2, 3, 4, 5, 6];
      await deliveriesTo(
        center,
        id,
        numbers.map((reportNumber) => ({ reportNumber, state: 'DELIVERED' })),
      );
      const events = calls.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
      expect(events).toMatchObject(numbers.map((number) => ({ type: 'ics209.published', data: { number } })));
    }
    expect(unanswered).toHaveLength(1);
  });
});
