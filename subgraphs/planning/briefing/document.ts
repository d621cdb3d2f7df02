import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { rowById, rowsBy } from '../../../core/lookups';
import { agencyById } from '../../../domain/contracts/coordination/agencies';
import { profileOf } from '../../../domain/contracts/coordination/profile';
import { arrivalsAt, lacksOf } from '../../../domain/contracts/logistics/demand';
import { deployedTo } from '../../../domain/contracts/logistics/roster';
import { requireAttachments } from '../../../domain/contracts/planning/attachments';
import { findRegion, placeOf } from '../../../domain/regions/indonesia';
import { reckon } from '../../../forms/planning/counts/tally';
import { latestOfEachArea } from '../../../forms/planning/findings';
import { ics201 } from '../../../forms/planning/ics201';
import type { SituationValues } from '../../../forms/planning/ics209/facts';
import type { Counts } from '../../../forms/planning/ics209/figures';
import { totalsOf } from '../../../forms/planning/ics209/impact';
import { simplifyPerimeter } from '../../../forms/planning/ics209/perimeter';
import { foundLine, lackingLines, type SummaryLine } from '../../../forms/planning/resource-summary';
import type { DocumentValues } from '../../../records/documents/kind';
import { documentResolvers } from '../../../records/documents/resolver';
import { RapidAssessment } from '../assessments/assessment';
import { entriesOf, readRegister } from '../figures/entries';
import { staffOf } from '../organization/documents';
import { Incident } from '../references';
import { Situation } from '../situation/situation';

type Values = DocumentValues<typeof ics201>;

const BY_ARRIVAL = { order: { sequence: 'ASC' } } as const;

/** By its region where that has a name, and otherwise as typed. */
function locationOf({ city, county, province }: SituationValues, region: string | null): string | null {
  return region && findRegion(region) ? placeOf(region) : [city, county, province].filter(Boolean).join(', ') || region;
}

async function situationIn(context: Context, incidentId: string): Promise<Values> {
  const { hazard, startedAt, region, point } = await profileOf(context, incidentId);
  const situation = (await rowById(context, Situation, incidentId))?.values ?? {};
  const { locationDescription, size, hazardousMaterials, weather, significantEvents, plannedActions } = situation;
  return {
    ...{ hazard, point, locationDescription, size, hazardousMaterials, weather, significantEvents, plannedActions },
    startedAt: startedAt.toISOString(),
    location: locationOf(situation, region),
    perimeter: situation.perimeter && simplifyPerimeter(situation.perimeter),
    summary: situation.definition,
    damage: situation.damageAssessment,
    strategicObjectives: situation.strategicObjectives,
  };
}

async function figuresIn(context: Context, incidentId: string): Promise<Values> {
  const totals = totalsOf(reckon(entriesOf(await readRegister(context.db, incidentId))));
  const people = (counts: Counts['public']): Values['casualties'] =>
    counts?.map(({ condition, total, estimated }) => ({ condition, total, estimated: estimated ?? false }));
  return {
    casualties: people(totals.public),
    responderCasualties: people(totals.responders),
    structures: totals.structures ?? null,
  };
}

async function resourcesOn(context: Context, incidentId: string): Promise<SummaryLine[]> {
  const arrivals = new Map((await arrivalsAt(context, incidentId)).map((each) => [each.deploymentId, each]));
  const lacks = await lacksOf(context, incidentId);
  const asked = distinct(lacks.flatMap(({ orders }) => orders.flatMap(({ agencyIds }) => agencyIds)));
  const agencies = await Promise.all(asked.map((id) => agencyById(context, id)));
  const nameOf = (id: string): string => agencies[asked.indexOf(id)]?.name ?? id;
  return [
    ...(await deployedTo(context, incidentId)).map((deployed) => foundLine(deployed, arrivals.get(deployed.id))),
    ...lacks.flatMap((lack) => lackingLines(lack, nameOf)),
  ];
}

export const briefing = documentResolvers(Incident, {
  form: ics201,
  async checkEdit(context, { incident }, { map }) {
    await requireAttachments(context, incident.id, [map], { drawable: true });
  },
  async compile(context, { incident }) {
    const assessments = await rowsBy(context, RapidAssessment, ['incidentId', incident.id], BY_ARRIVAL);
    return {
      ...(await situationIn(context, incident.id)),
      ...(await figuresIn(context, incident.id)),
      assessments: latestOfEachArea(assessments.filter((each) => each.accepted())).map((each) =>
        each.valuesOn(incident),
      ),
      organization: await staffOf(context, incident.id),
      resources: await resourcesOn(context, incident.id),
    };
  },
});
