import { buildASTSchema, isScalarType, Kind, parse, visit, type DocumentNode, type GraphQLSchema } from 'graphql';
import { DateTime, Decimal } from '../../core/values/scalars';

/** A partner's schema as its server has it: with the field by which entities are fetched. */
export function servedSchema(typeDefs: DocumentNode): GraphQLSchema {
  const types = typeDefs.definitions.filter((each) => each.kind === Kind.OBJECT_TYPE_DEFINITION);
  const entities = types.filter(({ directives }) => directives?.some(({ name }) => name.value === 'key'));
  const fetching = parse(`
    scalar _Any
    union _Entity ${entities.length > 0 ? '=' : ''} ${entities.map(({ name }) => name.value).join(' | ')}
    ${types.some(({ name }) => name.value === 'Query') ? 'extend' : ''} type Query {
      _entities(representations: [_Any!]!): [_Entity]!
    }`);
  const bare = visit(typeDefs, { Directive: () => null, SchemaExtension: () => null });
  const definitions = [...bare.definitions, ...fetching.definitions];
  const schema = buildASTSchema({ ...bare, definitions }, { assumeValid: true });
  for (const { name, parseValue } of [DateTime, Decimal]) {
    const declared = schema.getType(name);
    if (isScalarType(declared)) declared.serialize = parseValue;
  }
  return schema;
}
