import { Ctx, Field, FieldResolver, Resolver, Root } from 'type-graphql';
import { requireService } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { GraphObject, Inner, ShowsAll, type Reference } from '../../../core/graph/decorators';
import { ROSTER_LINE } from '../../../forms/planning/ics209/facts';
import { Agency, Incident } from '../references';

@Inner()
@GraphObject('RosterLine', 'A deployment that has not been released.')
@ShowsAll(ROSTER_LINE)
class RosterLine {
  @Field(() => Agency, { description: 'Its owner.' })
  agency!: Reference;
}

async function withPeopleReleased({ db }: Context, ids: string[]): Promise<Map<string, boolean>> {
  const rows = await db.query<{ id: string }[]>(
    `SELECT DISTINCT incident_id AS id FROM logistics.deployment
     WHERE incident_id = ANY($1) AND status = 'RELEASED' AND checked_in_at IS NOT NULL AND personnel > 0`,
    [ids],
  );
  return new Map(rows.map(({ id }) => [id, true]));
}

@Resolver(() => Incident)
export class RosterResolver {
  @Inner()
  @FieldResolver(() => [RosterLine], { nullable: true, description: 'For compiling the ICS 209.' })
  logisticsFacts(@Ctx() { db, actor }: Context, @Root() incident: Reference): Promise<RosterLine[]> {
    requireService(actor);
    return db.query(
      `SELECT json_build_object('id', agency_id) AS agency, category, kind, type, deployment.quantity, deployment.personnel,
              organization, status <> 'EN_ROUTE' AS "checkedIn"
       FROM logistics.deployment JOIN logistics.resource ON resource.id = resource_id
       WHERE incident_id = $1 AND status <> 'RELEASED' ORDER BY deployment.sequence`,
      [incident.id],
    );
  }

  @Inner()
  @FieldResolver(() => Boolean, { nullable: true, description: 'For the ICS 209: whether anyone has come and gone.' })
  async peopleReleased(@Ctx() context: Context, @Root() incident: Reference): Promise<boolean> {
    requireService(context.actor);
    return (await context.batch('people released', incident.id, (ids) => withPeopleReleased(context, ids))) ?? false;
  }
}
