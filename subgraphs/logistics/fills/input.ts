import { count, id, instant, line } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf, type ValuesOf } from '../../../core/values/value-type';
import { LINE_NUMBER } from '../orders/input';
import { itemNumber, units } from '../requests/item';

const TIMES = {
  etd: [optional(instant), 'Its estimated departure.'],
  eta: [optional(instant), 'Its estimated arrival.'],
} as const;
export type Times = ValuesOf<typeof TIMES>;

export const timesInput = inputShape('FillTimesInput', 'A time left out stays as it is; null clears it.', TIMES);

const QUANTITY = [optional(units), 'How many units. Defaults to 1.'] as const;

export const agencyFillInput = inputShape('AgencyFillInput', 'One of the caller’s agency’s resources, for one line.', {
  line: LINE_NUMBER,
  resourceId: [id, 'The resource.'],
  quantity: QUANTITY,
  ...TIMES,
});
export type AgencyFillInput = ValueOf<typeof agencyFillInput>;

export const supplierFillInput = inputShape('SupplierFillInput', 'What a supplier sends for one line.', {
  line: LINE_NUMBER,
  name: [optional(line), 'What to call it, such as its registration. Defaults to the line’s kind.'],
  quantity: QUANTITY,
  personnel: [optional(count), 'People with each unit. Defaults to 1 for OVERHEAD, else 0.'],
  ...TIMES,
});
export type SupplierFillInput = ValueOf<typeof supplierFillInput>;

export const sceneFillInput = inputShape('SceneFillInput', 'A resource that is on the incident, for one item.', {
  item: [itemNumber, 'The item’s number.'],
  deploymentId: [id, 'The resource’s deployment, which must be available.'],
  quantity: QUANTITY,
});
export type SceneFillInput = ValueOf<typeof sceneFillInput>;
