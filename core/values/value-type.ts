import 'reflect-metadata';
import { Directive, Field, InputType, ObjectType, registerEnumType } from 'type-graphql';
import { z } from 'zod';
import { keysOf, mapValues } from '../collections';
import type { Label } from '../language';

/** Anything that type-graphql takes as a type: a class, a scalar, an enum, or one of those in an array. */
export type GraphType = object;

/**
 * A kind of value, declared once: its TypeScript type, its validation and its GraphQL types cannot disagree.
 * Values are plain JSON, so they pass unchanged through the graph, the journal and jsonb columns.
 */
export interface ValueType<T = unknown> {
  /** Tells an editor or a printer how to show it: `line`, `text`, `choice`, `shape`, `list`, … */
  readonly kind: string;
  /** Of a shape or a choice: its type in the graph. */
  readonly name?: string;
  readonly schema: z.ZodType<T>;
  readonly output: GraphType;
  readonly input: GraphType;
  readonly nullable?: boolean;
  /** The fields of a shape, or of each item in a list of shapes. */
  readonly fields?: Fields;
  /** The type of each item in a list. */
  readonly item?: ValueType;
  /** The options of a choice. */
  readonly options?: readonly string[];
  /** What paper and screens call each field of a shape, or each option of a choice. */
  readonly labels?: Readonly<Partial<Record<string, Label>>>;
}

export type ValueOf<V> = V extends ValueType<infer T> ? T : never;

/** Each field of a shape: its type and its description. */
export type Fields = Readonly<Record<string, readonly [type: ValueType, description: string]>>;

type Optionals<F extends Fields> = { [K in keyof F]: undefined extends ValueOf<F[K][0]> ? K : never }[keyof F];

export type ValuesOf<F extends Fields> = { -readonly [K in Exclude<keyof F, Optionals<F>>]: ValueOf<F[K][0]> } & {
  -readonly [K in Optionals<F>]?: ValueOf<F[K][0]>;
};

/** A leaf value, with one GraphQL type for both directions. */
export function scalar<T>(kind: string, graphType: GraphType, schema: z.ZodType<T>): ValueType<T> {
  return { kind, schema, output: graphType, input: graphType };
}

/** A value that may be left out or null. Blank text is null: that is how an emptied field of a form arrives. */
export function optional<T>(type: ValueType<T>): ValueType<T | null | undefined> {
  const blankAsNull = (value: unknown): unknown => (typeof value === 'string' && !value.trim() ? null : value);
  return { ...type, nullable: true, schema: z.preprocess(blankAsNull, type.schema.nullish()).optional() };
}

/** A field of an edit that cannot be cleared. Null is the same as leaving it out, and blank text is refused. */
export function omittable<T>(type: ValueType<T>): ValueType<T | undefined> {
  const schema = z.preprocess((value) => value ?? undefined, type.schema.optional()).optional();
  return { ...type, nullable: true, schema };
}

/** The same fields for an edit. Any may be left out, and only an optional one can be cleared. */
export function editable<F extends Fields>(fields: F): EditableFields<F> {
  return mapValues<string, Fields[string], Fields[string]>(fields, ([type, description]) => [
    type.nullable ? type : omittable(type),
    description,
  ]) as EditableFields<F>;
}

type EditableFields<F extends Fields> = {
  readonly [K in keyof F]: readonly [ValueType<ValueOf<F[K][0]> | undefined>, string];
};

export function list<T>(item: ValueType<T>): ValueType<T[]> {
  return {
    kind: 'list',
    schema: z.array(item.schema),
    output: [item.output],
    input: [item.input],
    fields: item.fields,
    item,
  };
}

/** The same type with one more rule. `problem` says what is wrong with a value, or returns null. */
export function checked<T>(type: ValueType<T>, problem: (value: T) => string | null): ValueType<T> {
  const schema = type.schema.superRefine((value, issues) => {
    const message = problem(value);
    if (message) issues.addIssue({ code: 'custom', message });
  });
  return { ...type, schema };
}

export interface Choice<K extends string> extends ValueType<K> {
  readonly options: readonly K[];
}

/** One of a fixed set, each with its description: a GraphQL enum. */
export function choice<K extends string>(
  name: string,
  description: string,
  options: Readonly<Record<K, string>>,
): Choice<K> {
  const values: Record<string, string> = mapValues(options, (_, key) => key);
  const valuesConfig: Record<string, { description: string }> = mapValues(options, (text) => ({ description: text }));
  registerEnumType(values, { name, description, valuesConfig });
  return { ...scalar('choice', values, z.enum(keysOf(options))), name, options: keysOf(options) };
}

export interface Shape<F extends Fields> extends ValueType<ValuesOf<F>> {
  readonly fields: F;
}

function graphClass(fields: Fields, side: 'input' | 'output', decorators: readonly ClassDecorator[]): GraphType {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- type-graphql knows a type by its class
  class Declared {}
  for (const [name, [type, description]] of Object.entries(fields)) {
    Field(() => type[side], { description, nullable: type.nullable ?? false })(Declared.prototype, name);
  }
  for (const decorate of decorators) decorate(Declared);
  return Declared;
}

function declareShape<F extends Fields>(
  names: { readonly output: string; readonly input: string },
  description: string,
  fields: F,
  directives: readonly ClassDecorator[] = [],
): Shape<F> {
  const objectType = ObjectType(names.output, { description, simpleResolvers: true });
  return {
    kind: 'shape',
    name: names.output,
    fields,
    schema: z.object(mapValues<string, Fields[string], z.ZodType>(fields, ([type]) => type.schema)) as z.ZodType<
      ValuesOf<F>
    >,
    output: graphClass(fields, 'output', [objectType, Directive('@shareable'), ...directives]),
    input: graphClass(fields, 'input', [InputType(names.input, { description }), ...directives]),
  };
}

/** A value with named fields. As an argument, `Point` is called `PointInput`. */
export function shape<const F extends Fields>(name: string, description: string, fields: F): Shape<F> {
  return declareShape({ output: name, input: `${name}Input` }, description, fields);
}

/** A shape that is only ever an argument, under exactly this name. */
export function inputShape<const F extends Fields>(name: string, description: string, fields: F): Shape<F> {
  return declareShape({ output: name, input: name }, description, fields);
}

/** A shape that passes between the hub's own roles, and is not in the public graph. */
export function innerShape<const F extends Fields>(name: string, description: string, fields: F): Shape<F> {
  return declareShape({ output: name, input: `${name}Input` }, description, fields, [Directive('@inaccessible')]);
}

/** The GraphQL selection that fetches the whole of a value; empty for a leaf. */
export function selectionOf({ fields }: Pick<ValueType, 'fields'>): string {
  if (!fields) return '';
  const selections = Object.entries(fields).map(([name, [type]]) => `${name} ${selectionOf(type)}`.trim());
  return `{ ${selections.join(' ')} }`;
}
