import { money } from '../../../core/values/measures';
import { count, id, integer, line, yesNo } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { region } from '../../../domain/regions/values';
import { condition, structureCategory, structureState } from '../../../forms/planning/ics209/figures';

const coverage = shape(
  'Coverage',
  'How many incidents a total rests on. It is a floor, unless the last two are 0 and none of it is `unplaced`.',
  {
    counted: [count, 'Those whose latest report gives the figure.'],
    withheld: [count, 'Those whose latest report withholds it from the caller.'],
    unknown: [
      count,
      'Those whose latest report lacks it, or gives it only for a wider place; or that have no report yet.',
    ],
  },
);
export type Coverage = ValueOf<typeof coverage>;

const conditionTotal = shape('ConditionTotal', 'The people in one condition, over several incidents.', {
  condition: [condition, 'The row of the form.'],
  total: [integer, 'The sum of the incidents’ running totals.'],
  estimated: [yesNo, 'Whether any figure in it is an estimate.'],
  incidents: [count, 'How many incidents’ reports give this row. The rest may have such people too.'],
});

const peopleTotals = shape('PeopleTotals', 'Block 31 or 32, added up.', {
  rows: [list(conditionTotal), 'Only the conditions that some report gives.'],
  total: [
    optional(integer),
    'The sum of the rows, as on the form. It is not a head count: someone evacuated to a shelter is in two rows. Null where there are none.',
  ],
  coverage: [coverage, 'What it rests on.'],
});
export type PeopleTotals = ValueOf<typeof peopleTotals>;

const structureTotal = shape('StructureTotal', 'The structures of one kind in one state, over several incidents.', {
  category: [structureCategory, 'The row of the form.'],
  state: [structureState, 'Its column.'],
  total: [integer, 'The sum of the incidents’ totals.'],
  incidents: [count, 'How many incidents’ reports give it. The rest may have such structures too.'],
});

const structureTotals = shape('StructureTotals', 'Block 30, added up. One structure may be in several states.', {
  rows: [list(structureTotal), 'Only those that some report gives.'],
  coverage: [coverage, 'What it rests on.'],
});

export const totals = shape('Totals', 'Approved reports of many incidents, added up.', {
  incidents: [count, 'How many incidents there are, with or without a report.'],
  public: [peopleTotals, 'The public, by condition: block 31. For how many people are affected, see `affected`.'],
  responders: [peopleTotals, 'The responders, by condition: block 32.'],
  structures: [structureTotals, 'The structures: block 30.'],
  affected: [optional(integer), 'The people affected (terdampak). Null where no report gives it.'],
  affectedCoverage: [coverage, 'What `affected` rests on.'],
  affectedHouseholds: [optional(integer), 'The households affected. Null where no report gives it.'],
  affectedHouseholdsCoverage: [coverage, 'What `affectedHouseholds` rests on.'],
  displacedHouseholds: [optional(integer), 'The households evacuated. Null where no report gives it.'],
  displacedHouseholdsCoverage: [coverage, 'What `displacedHouseholds` rests on.'],
  personnel: [optional(integer), 'The people at work: block 52. Null where no report gives it.'],
  personnelCoverage: [coverage, 'What `personnel` rests on.'],
  costs: [list(money), 'The costs to date, a sum for each currency: block 45.'],
  costCoverage: [coverage, 'What `costs` rests on.'],
});
export type Totals = ValueOf<typeof totals>;

const outsideIncident = shape(
  'OutsideIncident',
  'An incident that has figures in a region which is not one of its own.',
  {
    incidentId: [id, 'The incident.'],
    name: [line, 'What people call it.'],
    regions: [list(region), 'Its region, and the others that it affects.'],
  },
);
export type OutsideIncident = ValueOf<typeof outsideIncident>;

export const regionTotals = shape('RegionTotals', 'The latest approved reports of many incidents, added up.', {
  ...totals.fields,
  unplaced: [
    totals,
    'What incidents report only for a place wider than the filter’s region. Any of it may lie in the region, and none is in the other totals.',
  ],
  outsideIncidents: [
    list(outsideIncident),
    'Those that are in these totals or in `unplaced`, but that a list with the same filter leaves out, since they were opened for another region or a wider one.',
  ],
});
export type RegionTotals = ValueOf<typeof regionTotals>;
