import type { Client } from '../../support/client';
import type { TestHub } from '../../support/hub';
import { eventually } from '../../support/wait';

const DELIVERY = 'id state reportNumber audience attempts failure lastAttemptAt nextAttemptAt destinationState';

/** Waits until a destination's deliveries, oldest first, match these, and returns them. */
export function deliveriesTo(administrator: Client, id: string, expected: object[]): Promise<any[]> {
  return eventually(async () => {
    const { deliveries } = await administrator.call('destination', { id }, `deliveries { nodes { ${DELIVERY} } }`);
    expect(deliveries.nodes.reverse()).toMatchObject(expected);
    return deliveries.nodes;
  });
}

/** Moves the clock, and spares the test the second in which the workers would notice by themselves. */
export function passTime(hub: TestHub, seconds: number): void {
  hub.moveClock(seconds / 3600);
  hub.running.platform.signals.send('deliveries');
}
