/** `Map.groupBy`, which Node 20 lacks. Groups and their items keep the order in which they came. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The groups alone, for a key made of several parts. */
export function groupsOf<T>(items: Iterable<T>, keyOf: (item: T) => unknown): [T, ...T[]][] {
  return [...groupBy(items, (item) => JSON.stringify(keyOf(item))).values()];
}

/** The items in order, `size` at a time. */
export function batchesOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}

export function byId<T extends { id: string }>(items: readonly T[]): Map<string, T> {
  return new Map(items.map((item) => [item.id, item]));
}

export function sumOf<T>(items: readonly T[], amountOf: (item: T) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** `Object.keys` for a table whose keys are all known. */
export function keysOf<K extends string>(table: Readonly<Record<K, unknown>>): K[] {
  return Object.keys(table) as K[];
}

/** The same table with each value changed. */
export function mapValues<K extends string, T, U>(
  table: Readonly<Record<K, T>>,
  change: (value: T, key: K) => U,
): Record<K, U> {
  return Object.fromEntries(keysOf(table).map((key) => [key, change(table[key], key)])) as Record<K, U>;
}
