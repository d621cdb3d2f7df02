import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { ArrayOverlap } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { Inner } from '../../../core/graph/decorators';
import { rowById } from '../../../core/lookups';
import { coordinationFacts, type Facts } from '../../../forms/planning/ics209/facts';
import { Agency } from '../agencies/agency';
import { Incident } from '../incidents/incident';
import { participantsOf } from '../participants/participants';
import { holdersIn } from '../positions/positions';
import { namedCenters } from '../sharing/sharing';

@Resolver(() => Incident)
export class CoordinationFactsResolver {
  @Inner()
  @FieldResolver(() => coordinationFacts.output, { nullable: true, description: 'For compiling the ICS 209.' })
  async coordinationFacts(@Ctx() context: Context, @Root() incident: Incident): Promise<Facts['coordination']> {
    requireService(context.actor);
    const { db } = context;
    const [holders, participants, named, covering] = await Promise.all([
      holdersIn(db, incident.id),
      participantsOf(context, incident.id),
      namedCenters(context, incident.id),
      db.find(Agency, { where: { jurisdiction: ArrayOverlap(incident.scopes) }, order: { sequence: 'ASC' } }),
    ]);
    const agency = async (id: string): Promise<Agency> => (await rowById(context, Agency, id)) as Agency;
    const commanders = holders.filter(({ assignment }) => assignment.position === 'INCIDENT_COMMANDER');
    const { name, number, hazard, timeZone, region, point, currency } = incident;

    return {
      name,
      number,
      hazard,
      timeZone,
      region,
      point,
      currency,
      startedAt: incident.startedAt.toISOString(),
      imported: incident.source !== null,
      leadAgency: (await agency(incident.leadAgencyId)).name,
      commanders: await Promise.all(
        commanders.map(async ({ member }) => ({ name: member.name, agency: (await agency(member.agencyId)).name })),
      ),
      centers: distinct([...covering, ...named].map((center) => center.name)),
      participants: await Promise.all((participants ?? []).map(({ agencyId }) => agency(agencyId))),
    };
  }
}
