import { useHub } from '../support/hub';

const hub = useHub();

test('a center that was offline gets the reports it missed, in order', async () => {
  const [commander, center] = [await hub.agency(), await hub.center('ID.34')];
  const flood = await commander.openIncident();
  const seen = await commander.publish(flood);
  await commander.publish(flood);
  await commander.publish(flood);

  const stream = center.subscribe('ics209Published', { after: seen.cursor }, 'number');

  expect(await stream.take(2)).toEqual([{ number: 2 }, { number: 3 }]);
});
