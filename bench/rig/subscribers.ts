import WebSocket from 'ws';
import type { Teardown } from '../../cli/teardown';
import type { Call } from './callers';

/** What a center's wall display would ask of each report. The cursor is first, to be read without parsing. */
export const REPORT = `{
  cursor id number asOf incidentName incidentNumber hazard final withheldBlocks
  incident { id name region }
  size { value unit } percentContained totalPersonnel costToDate { amount currency }
  publicStatus { total change rows { condition total change estimated } }
  responderStatus { total change rows { condition total change estimated } }
  criticalNeeds { horizon kind quantity }
  commitments { agencyName totalPersonnel resources { kind count personnel } }
  definition locationDescription significantEvents threatManagement weather plannedActions remarks
  approval { name position signedAt }
}`;

/** Speaks just enough graphql-ws to subscribe. Resolves once the subscription has been sent. */
export function subscribe(
  url: string,
  { token, ...payload }: Call,
  receive: (message: Buffer) => void,
  teardown: Teardown,
): Promise<void> {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
    skipUTF8Validation: true,
    perMessageDeflate: false,
  });
  teardown.add(() => {
    socket.terminate();
    return Promise.resolve();
  });
  return new Promise((resolve, reject) => {
    socket.on('error', reject).on('close', (code) => reject(new Error(`A socket was closed with ${code}.`)));
    socket.once('open', () =>
      socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${token}` } })),
    );
    socket.once('message', () => {
      socket.on('message', receive).send(JSON.stringify({ id: '1', type: 'subscribe', payload }), () => resolve());
    });
  });
}

/** The data of a `next` message. */
export function dataIn(message: Buffer | undefined): unknown {
  return (JSON.parse(String(message)) as { payload: { data?: unknown } }).payload.data;
}
