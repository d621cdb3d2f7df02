import { Field } from 'type-graphql';
import { groupsOf, sumOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { GraphObject, Shown, ShowsAll, type Reference } from '../../../core/graph/decorators';
import { instant, integer } from '../../../core/values/primitives';
import type { IncidentFilter } from '../../../domain/access/incident-filter';
import { formation, KIND_AND_TYPE, kindKey } from '../../../domain/vocabulary/resources';
import { supplyOf, type SupplyReference } from '../../../domain/vocabulary/supply';
import { horizon, resourceNeed, type ResourceNeed } from '../../../forms/planning/ics209/block-types';
import { Incident, Supply } from '../references';
import { countedIncidents } from './reading';

const { horizon: when, quantity, requested } = resourceNeed.fields;

@GraphObject('IncidentNeed', 'One line of an incident’s block 39.')
@ShowsAll({ horizon: when, quantity, requested })
class IncidentNeed {
  @Field(() => Incident, { nullable: true, description: 'The incident.' })
  incident!: Reference;

  @Shown(instant, 'The moment of its report, which the horizon counts from.')
  asOf!: Date;
}

@GraphObject('RegionNeed', 'What many incidents lack of one kind and type, beside what is free.')
@ShowsAll({ ...KIND_AND_TYPE, formation: [formation, 'What `quantity` counts.'] })
export class RegionNeed {
  @Shown(integer, 'How many are lacking in all.')
  quantity!: number;

  @Field(() => [IncidentNeed], { description: 'Who lacks them, the most urgent first.' })
  needs!: IncidentNeed[];

  @Field(() => Supply, { nullable: true, description: 'What is free, in single units.' })
  supply!: SupplyReference;
}

const urgency = (need: ResourceNeed): number => horizon.options.indexOf(need.horizon);

/** The kind with the most urgent need comes first. */
export async function needsByKind(context: Context, filter: IncidentFilter): Promise<RegionNeed[]> {
  const lines: (ResourceNeed & Pick<IncidentNeed, 'incident' | 'asOf'>)[] = [];
  for await (const { id, reports } of countedIncidents(context, { filter }, { fields: ['criticalNeeds'] })) {
    for (const { values, asOf } of reports) {
      lines.push(...(values.criticalNeeds ?? []).map((need) => ({ ...need, incident: { id }, asOf })));
    }
  }
  return groupsOf(
    lines.sort((one, other) => urgency(one) - urgency(other) || one.asOf.getTime() - other.asOf.getTime()),
    kindKey,
  ).map((needs) => {
    const [first] = needs;
    return {
      ...first,
      quantity: sumOf(needs, (need) => need.quantity),
      needs,
      supply: supplyOf(first.kind, first.type),
    };
  });
}
