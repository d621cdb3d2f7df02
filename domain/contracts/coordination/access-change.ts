import { z } from 'zod';
import { audience, audienceAmong, type Grants } from '../../../core/auth/audience';
import { cursor, id, json } from '../../../core/values/primitives';
import { innerShape, optional, shape, type ValueOf } from '../../../core/values/value-type';

export const accessLogEntry = innerShape(
  'AccessLogEntry',
  'Everyone’s access to one incident, either side of a change.',
  {
    cursor: [cursor, 'Its place in the log.'],
    incidentId: [id, 'The incident.'],
    before: [json(z.custom<Grants>()), 'The grants before.'],
    after: [json(z.custom<Grants>()), 'The grants after.'],
  },
);
export type AccessLogEntry = ValueOf<typeof accessLogEntry>;

export const accessChange = shape('AccessChange', 'Tells a client to fetch an incident again, or to drop it.', {
  incidentId: [id, 'The incident.'],
  audience: [optional(audience), 'What the caller now is to it. Null where they have lost access.'],
});
export type AccessChange = ValueOf<typeof accessChange>;

/** What an entry means to one reader, or null where it changed nothing for them. */
export function accessChangeFor(entry: AccessLogEntry, principals: readonly string[]): AccessChange | null {
  const after = audienceAmong(entry.after, principals);
  return after === audienceAmong(entry.before, principals) ? null : { incidentId: entry.incidentId, audience: after };
}
