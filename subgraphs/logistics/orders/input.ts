import { fieldsFor } from '../../../core/values/labels';
import { amount, id, instant, line } from '../../../core/values/primitives';
import { checked, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { ics260, RELAY } from '../../../forms/logistics/ics260';
import { several } from '../requests/input';
import { itemNumber, units } from '../requests/item';

export const LINE_NUMBER = [line, 'The order’s line, such as A-1.'] as const;

const lineInput = inputShape('OrderLineInput', 'Some or all of one item of the request.', {
  item: [itemNumber, 'The item’s number.'],
  quantity: [optional(units), 'How many. Defaults to all that are neither filled nor on order.'],
  cost: [optional(amount), 'For the whole line. Defaults to its share of the item’s estimate.'],
});
export type LineInput = ValueOf<typeof lineInput>;

const supplierInput = inputShape('SupplierInput', 'A supplier that is not on the hub.', {
  name: [line, 'Its name.'],
  contact: [optional(line), 'Its telephone, fax or e-mail. Only command sees it.'],
});

export const orderInput = checked(
  inputShape('ResourceOrderInput', 'A new ICS 260, to agencies or to a supplier.', {
    agencyIds: [optional(several(id)), 'The agencies to ask. They fill it in the order that they answer.'],
    supplier: [optional(supplierInput), 'The supplier to order from.'],
    purpose: [optional(line), 'What its cost is for, such as oil or hazmat. Defaults to the request’s purpose.'],
    lines: [optional(several(lineInput)), 'What to order. Defaults to all that is neither filled nor on order.'],
    ...ics260.authoredFields,
  }),
  ({ agencyIds, supplier }) => (!agencyIds === !supplier ? 'must have either agencyIds or a supplier' : null),
);
export type OrderInput = ValueOf<typeof orderInput>;

export const quoteInput = inputShape('OrderQuoteInput', 'What one line is now expected to cost.', {
  line: LINE_NUMBER,
  cost: [amount, 'For the whole line, in the incident’s currency.'],
});
export type QuoteInput = ValueOf<typeof quoteInput>;

export const relayInput = inputShape('RelayInput', 'One passing on of an order, as by telephone or radio.', {
  ...fieldsFor(RELAY),
  at: [optional(instant), 'When. Defaults to now.'],
});
export type RelayInput = ValueOf<typeof relayInput>;
