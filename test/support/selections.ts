import { readFileSync } from 'node:fs';
import { buildSchema, getNamedType, isObjectType, isRequiredArgument, type GraphQLField } from 'graphql';

const schema = buildSchema(readFileSync('schema.graphql', 'utf8'), { assumeValid: true });

/** The fields of a public type that need no argument. */
export function plainFieldsOf(name: string): GraphQLField<unknown, unknown>[] {
  const type = schema.getType(name);
  return isObjectType(type) ? Object.values(type.getFields()).filter(({ args }) => !args.some(isRequiredArgument)) : [];
}

/** These lead to all the rest, so only a field or two of theirs is taken. */
const JUNCTIONS: Record<string, string> = { Incident: 'id name', Agency: 'code', OperationalPeriod: 'number' };

/** A field, with all that lies up to `depth` objects inside it. A page counts as no step. */
export function selecting({ name, type, args }: GraphQLField<unknown, unknown>, depth: number): string {
  const inner = getNamedType(type);
  if (!isObjectType(inner)) return name;
  if (depth === 0) return '';
  const paged = args.some((arg) => arg.name === 'first');
  const inside =
    JUNCTIONS[inner.name] ??
    plainFieldsOf(inner.name)
      .map((field) => selecting(field, paged ? depth : depth - 1))
      .join(' ');
  return `${name}${paged ? '(first: 3)' : ''} { __typename ${inside} }`;
}
