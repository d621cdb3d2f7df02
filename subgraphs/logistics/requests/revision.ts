/** What an edit does to a request's items, and to its signatures. */
import { Refusal } from '../../../core/errors';
import { differences } from '../../../core/transactions/edits';
import { isSameKind } from '../../../domain/vocabulary/resources';
import { MOST_ITEMS, type ItemEdit, type RequestEdit } from './input';
import { costOf, itemFrom, type Item } from './item';

export function itemNumbered(items: readonly Item[], number: number): Item {
  const item = items.find((each) => each.number === number);
  if (item) return item;
  const numbers = items.map((each) => each.number).join(', ');
  throw new Refusal('BAD_USER_INPUT', `This request has no item ${number}. Its items are numbered ${numbers}.`);
}

function edited(item: Item, edit: ItemEdit): Item {
  return itemFrom({ ...item, ...differences(item, edit) }, item.number);
}

export function revisedItems(before: readonly Item[], { items, addItems, removeItems }: RequestEdit): Item[] {
  const removed = (removeItems ?? []).map((number) => itemNumbered(before, number));
  const edits = (items ?? []).map((edit) => ({ edit, item: itemNumbered(before, edit.number) }));
  const next = Math.max(...before.map(({ number }) => number)) + 1;
  const after = [
    ...before
      .filter((item) => !removed.includes(item))
      .map((item) => edits.filter((each) => each.item === item).reduce((sofar, { edit }) => edited(sofar, edit), item)),
    ...(addItems ?? []).map((input, index) => itemFrom(input, next + index)),
  ];
  if (after.length > 0 && after.length <= MOST_ITEMS) return after;
  throw new Refusal(
    'BAD_USER_INPUT',
    `input: a request must keep 1 to ${MOST_ITEMS} items. Cancel it, or raise another.`,
  );
}

export function isSameThing(one: Item, other: Item): boolean {
  return one.category === other.category && one.service === other.service && isSameKind(one, other);
}

/** A signature covers what was read, or less. More of it, a higher cost or a different thing is not covered. */
export function voidsSignatures(before: readonly Item[], after: readonly Item[]): boolean {
  return after.some((item) => {
    const signed = before.find(({ number }) => number === item.number);
    return (
      !signed || !isSameThing(signed, item) || item.quantity > signed.quantity || costOf([item]).gt(costOf([signed]))
    );
  });
}
