import { count, integer, line, text, yesNo } from '../../../core/values/primitives';
import { choice, list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { formation, KIND_AND_TYPE, priority } from '../../../core/vocabulary/resources';

export const commander = shape('Commander', 'An incident commander.', {
  name: [line, 'Their name.'],
  agency: [line, 'Their agency’s name.'],
});

export const threatMeasure = choice('ThreatMeasure', 'The tick boxes of block 34.', {
  NO_LIKELY_THREAT: 'No likely threat.',
  POTENTIAL_FUTURE_THREAT: 'A threat is possible later.',
  MASS_NOTIFICATION_IN_PROGRESS: 'Mass notification is under way.',
  MASS_NOTIFICATION_COMPLETED: 'Mass notification is complete.',
  NO_EVACUATION_IMMINENT: 'No evacuation is imminent.',
  PLANNING_EVACUATION: 'An evacuation is being planned.',
  PLANNING_SHELTER_IN_PLACE: 'Sheltering in place is being planned.',
  EVACUATION_IN_PROGRESS: 'An evacuation is under way.',
  SHELTER_IN_PLACE_IN_PROGRESS: 'People are sheltering in place.',
  REPOPULATION_IN_PROGRESS: 'People are returning.',
  MASS_IMMUNIZATION_IN_PROGRESS: 'Mass immunization is under way.',
  MASS_IMMUNIZATION_COMPLETED: 'Mass immunization is complete.',
  QUARANTINE_IN_PROGRESS: 'A quarantine is in force.',
  AREA_RESTRICTION_IN_EFFECT: 'Access to an area is restricted.',
});

export const outlook = shape('Outlook', 'What is expected, by how soon. It is replaced as a whole.', {
  within12Hours: [optional(text), 'Within 12 hours.'],
  within24Hours: [optional(text), 'Within 24 hours.'],
  within48Hours: [optional(text), 'Within 48 hours.'],
  within72Hours: [optional(text), 'Within 72 hours.'],
  later: [optional(text), 'After 72 hours.'],
});

export const horizon = choice('Horizon', 'How soon something is needed, from the moment that the report describes.', {
  WITHIN_12_HOURS: 'Within 12 hours, or overdue.',
  WITHIN_24_HOURS: 'In 12 to 24 hours.',
  WITHIN_48_HOURS: 'In 24 to 48 hours.',
  WITHIN_72_HOURS: 'In 48 to 72 hours.',
  LATER: 'After 72 hours.',
});
export type Horizon = ValueOf<typeof horizon>;

export const resourceNeed = shape('ResourceNeed', 'A resource that the incident lacks.', {
  horizon: [horizon, 'How soon it is needed.'],
  ...KIND_AND_TYPE,
  formation: [formation, 'What `quantity` counts.'],
  quantity: [integer, 'How many are lacking.'],
  requested: [yesNo, 'Whether a resource request asks for it. If not, it is a shortfall on the ICS 215.'],
  priority: [optional(priority), 'The priority of the requests that ask for it.'],
});
export type ResourceNeed = ValueOf<typeof resourceNeed>;

export const basis = choice('Basis', 'Where a figure on a report came from.', {
  STATED: 'Someone stated it, which overrides the hub’s records.',
  RECORDS: 'The hub’s own ledger or roster.',
});
export type Basis = ValueOf<typeof basis>;

export const resourceCount = shape('ResourceCount', 'The resources of one kind and type that are on the incident.', {
  ...KIND_AND_TYPE,
  count: [integer, 'How many.'],
  personnel: [integer, 'The people who came with all of them.'],
});
export type ResourceCount = ValueOf<typeof resourceCount>;

export const agencyCommitment = shape('AgencyCommitment', 'What one agency has on the incident.', {
  agencyCode: [line, 'Column 48: the agency’s code. An organization that is not on the hub has its name here too.'],
  agencyName: [line, 'Column 48: the agency’s name.'],
  resources: [list(resourceCount), 'Column 49: its resources, other than overhead and supplies.'],
  additionalPersonnel: [count, 'Column 50: its overhead people.'],
  totalPersonnel: [integer, 'Column 51: column 50, and the people who came with resources.'],
});
export type AgencyCommitment = ValueOf<typeof agencyCommitment>;
