import type { Client } from '../../support/client';
import type { TestHub } from '../../support/hub';
import { TestDocument } from '../../support/paperwork';

export const BOAT = { category: 'VESSEL', kind: 'Boat', personnel: 2 };
export const HELICOPTER = { category: 'HELICOPTER', kind: 'Helicopter', type: 'Type 2', personnel: 3 };

interface Known {
  id: string;
}

/** A flood whose one period starts in an hour, and whose commander takes every step. */
export async function planning(hub: TestHub, commander: Client) {
  const incidentId = await commander.openIncident();
  const call = commander.call.bind(commander);
  const addPeriod = async (from: number, to: number): Promise<string> =>
    (
      await call('addOperationalPeriod', {
        incidentId,
        input: { from: hub.hoursFromNow(from), to: hub.hoursFromNow(to) },
      })
    ).id;
  const periodId = await addPeriod(1, 13);

  async function send(name: string, resource: object = BOAT, quantity = 1) {
    const { id: resourceId } = await call('registerResource', { input: { name, quantity, ...resource } });
    return { deploymentId: (await call('commitResource', { incidentId, resourceId, quantity })).id as string };
  }

  const period = (selection: string, id = periodId, reader = commander) =>
    reader.call('operationalPeriod', { id }, selection);

  return {
    ...{ incidentId, periodId, call, addPeriod, send, period },
    async arrive(name: string, resource?: object, quantity?: number, details?: object) {
      const deployment = await send(name, resource, quantity);
      await call('checkIn', { ...deployment, details });
      return deployment;
    },
    plan: (division: string, task: string, requirements: object[] = [], more: object = {}) =>
      call(
        'planWorkAssignment',
        { periodId, input: { division, task, requirements, ...more } },
        'id version divisionId',
      ),
    assign: ({ id }: Known, input: object) => call('assignToWork', { id, input }),
    standDown: (deployment: object) =>
      call('changeResourceStatus', {
        ...deployment,
        input: { status: 'OUT_OF_SERVICE', reason: 'MECHANICAL', backInServiceAt: hub.hoursFromNow(3) },
      }),
    async appoint(position: string, unit?: string, contact?: string) {
      const holder = await hub.colleagueOf(commander);
      await call('assignPosition', { incidentId, memberId: holder.memberId, position, unit, contact });
      return holder;
    },
    paper: (type: string, part: object = {}) => new TestDocument(type, { periodId, ...part }),
    async warnings(code: string): Promise<string[]> {
      const { operationsWarnings } = await period('operationsWarnings { code message }');
      return operationsWarnings.filter((each: any) => each.code === code).map(({ message }: any) => message);
    },
  };
}
