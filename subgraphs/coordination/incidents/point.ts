/** An incident's point is block 22 of its ICS 209. Whoever is denied the block must not find the same place here. */
import type { EntityManager } from 'typeorm';
import type { Audience } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import type { Condition } from '../../../core/db/condition';
import type { Point } from '../../../core/values/measures';
import { readStandings, standingIn } from '../../../domain/access/standing';
import { ics209 } from '../../../forms/planning/ics209/form';
import { withheldFrom, type Disclosure } from '../../../records/redaction';
import type { Incident } from './incident';

const BLOCK = 22;

/** The blocks that command has moved, as Planning publishes them. */
export async function readDisclosures(db: EntityManager, ids: readonly string[]): Promise<Map<string, Disclosure>> {
  const rows = await db.query<{ id: string; disclosure: Disclosure }[]>(
    'SELECT incident_id AS id, disclosure FROM planning.published_disclosure WHERE incident_id = ANY($1)',
    [ids],
  );
  return new Map(rows.map(({ id, disclosure }) => [id, disclosure]));
}

export function withholdsPoint(reader: Audience, disclosure?: Disclosure | null): boolean {
  return withheldFrom(ics209, disclosure ?? {}, reader).includes(BLOCK);
}

export async function isPointWithheld(context: Context, { id, origin }: Incident): Promise<boolean> {
  // The point of a relayed incident was kept back, if at all, by its own hub.
  if (origin?.pointWithheld) return true;
  const [standing, disclosure] = await Promise.all([
    standingIn(context, id),
    context.batch('disclosure', id, (ids) => readDisclosures(context.db, ids)),
  ]);
  return withholdsPoint(standing?.audience ?? 'PUBLIC', disclosure);
}

export async function pointOf(context: Context, incident: Incident): Promise<Point | null> {
  return incident.point && !(await isPointWithheld(context, incident)) ? incident.point : null;
}

const MOVED = `SELECT incident_id AS id, disclosure FROM planning.published_disclosure WHERE disclosure -> '${BLOCK}' IS NOT NULL`;

/**
 * Holds where the caller may have the point of the incident in `column`. The block is public until command moves it,
 * which few do, so only those incidents go through the redaction. One that is moved meanwhile counts as withheld.
 */
export async function showsPoint({ db, actor }: Context, column: string): Promise<Required<Condition>> {
  const moved = await db.query<{ id: string; disclosure: Disclosure }[]>(MOVED);
  const standings = await readStandings(
    db,
    actor,
    moved.map(({ id }) => id),
  );
  const shown = moved.filter(({ id, disclosure }) => {
    const reader = standings.get(id)?.audience;
    return reader && !withholdsPoint(reader, disclosure);
  });
  return {
    sql: `${column} = ANY(:pointsShown) OR ${column} NOT IN (SELECT id FROM (${MOVED}) moved)`,
    values: { pointsShown: shown.map(({ id }) => id) },
  };
}
