import { principalsOf, type Actor } from '../../../core/auth/actor';
import type { Audience } from '../../../core/auth/audience';
import type { Condition } from '../../../core/db/condition';
import { idsIn } from '../../../core/db/prepared';
import { choice, type ValueOf } from '../../../core/values/value-type';

export const involvement = choice('Involvement', 'What someone has to do with an incident. Both may hold.', {
  TAKING_PART: 'They are in its command or a partner, and so may commit resources to it.',
  FOLLOWING: 'Their agency follows it as a center, and so may rank it and allocate to it.',
});
export type Involvement = ValueOf<typeof involvement>;

const AUDIENCES: Record<Involvement, readonly Audience[]> = {
  TAKING_PART: ['COMMAND', 'PARTNER'],
  FOLLOWING: ['COORDINATION'],
};

/** Keeps the rows with whose incident, in `column`, the actor is so involved. */
export function involving(actor: Actor, how: Involvement, column: string): Condition {
  return {
    sql: `${column} IN (SELECT incident_id FROM coordination.published_access
                        WHERE principal = ${idsIn(':involved')} AND audience IN ('${AUDIENCES[how].join("', '")}'))`,
    values: { involved: principalsOf(actor) },
  };
}
