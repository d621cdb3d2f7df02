import { count, id, line } from '../../core/values/primitives';
import { optional } from '../../core/values/value-type';
import { KIND_AND_TYPE, resourceCategory } from '../../core/vocabulary/resources';

/** How the lists of an incident's resources name one. */
export const RESOURCE_COLUMNS = {
  deploymentId: [id, 'Its stay with the incident.'],
  owner: [line, 'The agency or outside organization that it belongs to.'],
  name: [line, 'Its name or call sign.'],
  category: [resourceCategory, 'Its broad class.'],
  ...KIND_AND_TYPE,
  quantity: [count, 'How many units.'],
  orderNumber: [optional(line), 'The order’s line that it fills, such as A-1.'],
} as const;
