import { line, text } from '../../../core/values/primitives';
import {
  checked,
  editable,
  inputShape,
  list,
  optional,
  type ValueOf,
  type ValueType,
} from '../../../core/values/value-type';
import { priority } from '../../../domain/vocabulary/resources';
import { ITEM, itemInput, itemNumber } from './item';

export const MOST_ITEMS = 100;

/** A list that is neither empty nor longer than a request. */
export function several<T>(item: ValueType<T>): ValueType<T[]> {
  return checked(list(item), ({ length }) =>
    length > 0 && length <= MOST_ITEMS ? null : `must have 1 to ${MOST_ITEMS} entries`,
  );
}

export const REQUEST = {
  priority: [priority, 'How pressing it is.'],
  deliverTo: [line, 'Where it is to be delivered, or to report.'],
  substitutes: [optional(text), 'What else would do, and where it might be had.'],
  objective: [optional(text), 'The incident objective that it serves.'],
  purpose: [optional(line), 'What its cost is for, such as oil or hazmat. Finance picks a fund by it.'],
} as const;

export const requestInput = inputShape('ResourceRequestInput', 'A new ICS 213RR.', {
  ...REQUEST,
  items: [several(itemInput), 'What is wanted.'],
});
export type RequestInput = ValueOf<typeof requestInput>;

const itemEdit = inputShape('RequestItemEditInput', 'Changes to one item. A field left out stays as it is.', {
  number: [itemNumber, 'Which item.'],
  ...editable(ITEM),
});
export type ItemEdit = ValueOf<typeof itemEdit>;

export const requestEdit = inputShape(
  'ResourceRequestEditInput',
  'Changes to a request. A field left out stays as it is.',
  {
    ...editable(REQUEST),
    items: [optional(list(itemEdit)), 'Changes to its items.'],
    addItems: [optional(list(itemInput)), 'Further items.'],
    removeItems: [optional(list(itemNumber)), 'The numbers of items that are no longer wanted.'],
  },
);
export type RequestEdit = ValueOf<typeof requestEdit>;
