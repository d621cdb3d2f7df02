/** Values that can be told apart on paper, made for any type. */
import { getNullableType, isEnumType, isInputObjectType, isListType, type GraphQLInputType } from 'graphql';
import type { ValueType } from '../../../core/values/value-type';
import { PUBLIC_SCHEMA } from '../../support/client';

export const MARKER = /Qz\d+x/g;

const TRIANGLE = {
  type: 'Polygon',
  coordinates: [
    [
      [110, -7],
      [111, -7],
      [111, -8],
      [110, -7],
    ],
  ],
};

export class Markers {
  private count = 0;

  word = () => `Qz${++this.count}x`;

  /** Each is a day of its own, and later than the last. */
  instant = () => new Date(Date.UTC(2031, 0, ++this.count, 3, 21)).toISOString();

  /** A value of a form's field. `given` has what cannot be made up, such as ids, by a field's name or by `table.column`. */
  valueOf(type: ValueType, given: Record<string, unknown> = {}, path = ''): unknown {
    const known = given[path] ?? given[path.split('.').at(-1)!];
    if (known !== undefined && type.schema.safeParse(known).success) return known;
    if (type.item) return type.item.kind === 'id' ? [] : [this.valueOf(type.item, given, path)];
    if (type.fields) {
      return Object.fromEntries(
        Object.entries(type.fields).map(([key, [its]]) => [key, this.valueOf(its, given, `${path}.${key}`)]),
      );
    }
    const n = ++this.count;
    const candidates = {
      instant: () => [this.instant()],
      choice: () => [type.options![n % type.options!.length]],
      geometry: () => [TRIANGLE],
      id: () => [null],
      attachment: () => [given.attachmentId],
    }[type.kind]?.() ?? [
      this.word(),
      true,
      5000 + n,
      11 + (n % 70),
      1,
      `${5000 + n}`,
      `151.${1000 + n} N`,
      '100.0',
      `${this.word()}@example.org`,
      'IDR',
      'UTC',
      'ID.34',
    ];
    const value = candidates.find((each) => type.schema.safeParse(each).success);
    if (value === undefined) throw new Error(`No marker fits ${path}, of the kind ${type.kind}. Add one that does.`);
    return value;
  }

  /** Every argument of a mutation: as `given`, at any depth, or else a marker. Ids and times that are not given are left out. */
  argumentsOf(mutation: string, given: Record<string, unknown>): object {
    const fill = (fields: readonly { name: string; type: GraphQLInputType }[]): object =>
      Object.fromEntries(
        fields
          .map(({ name, type }) => [name, name in given ? given[name] : make(type)])
          .filter(([, value]) => value !== undefined),
      );
    const make = (wrapped: GraphQLInputType): unknown => {
      const type = getNullableType(wrapped);
      if (isListType(type)) return [make(type.ofType)].find((item) => item !== undefined) && [make(type.ofType)];
      if (isInputObjectType(type)) return fill(Object.values(type.getFields()));
      if (isEnumType(type)) return type.getValues()[0]!.name;
      return {
        String: this.word(),
        Int: 300 + this.count,
        Float: 7.25,
        Boolean: false,
        Decimal: `${5000 + this.count}`,
      }[type.name];
    };
    return fill(PUBLIC_SCHEMA.getMutationType()!.getFields()[mutation]!.args);
  }
}
