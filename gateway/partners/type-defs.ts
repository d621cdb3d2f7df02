/**
 * A partner's schema is never composed as it was written. It is reduced to plain types with a few known directives,
 * under the hub's own `@link`, so that what the rules have looked at is all that the composer gets.
 */
import { mergeTypeDefs } from '@graphql-tools/merge';
import { Kind, parse, visit, type ASTNode, type DocumentNode, type NameNode } from 'graphql';

const MOST_TOKENS = 20_000;

const FEDERATION = parse(`extend schema
  @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@shareable", "@external", "@requires"])`);

const KEPT = ['key', 'shareable', 'external', 'requires', 'deprecated', 'specifiedBy'];

const UNENFORCED = 'the hub does not enforce it. Check the token in the subgraph itself';

/** Any directive that is neither kept nor refused means nothing to the hub, and is dropped. */
const REFUSED = new Map([
  ['override', 'a partner cannot take over a field'],
  ['provides', 'a partner cannot answer for the hub’s fields'],
  ['inaccessible', 'a partner cannot hide anything. Leave it out of the schema instead'],
  ['interfaceObject', 'a partner’s schema has no interfaces'],
  ['context', 'a partner gets only what it asks for with @requires'],
  ['fromContext', 'a partner gets only what it asks for with @requires'],
  ['authenticated', UNENFORCED],
  ['requiresScopes', UNENFORCED],
  ['policy', UNENFORCED],
]);

/** What subgraph libraries add by themselves, and some print. */
const BUILT_IN = /^(_|link__|federation__|FieldSet$)/;

const EXTENDED = new Map([
  [Kind.OBJECT_TYPE_EXTENSION, Kind.OBJECT_TYPE_DEFINITION],
  [Kind.ENUM_TYPE_EXTENSION, Kind.ENUM_TYPE_DEFINITION],
  [Kind.INPUT_OBJECT_TYPE_EXTENSION, Kind.INPUT_OBJECT_TYPE_DEFINITION],
  [Kind.SCALAR_TYPE_EXTENSION, Kind.SCALAR_TYPE_DEFINITION],
]);
const PLAIN = [...EXTENDED.values()];

function headerProblems(written: DocumentNode): string[] {
  const problems: string[] = [];
  const check = (node: ASTNode): void =>
    void visit(node, {
      Name({ value }) {
        if (value === 'as') problems.push('@link renames with `as`. Use the directives’ own names.');
      },
      OperationTypeDefinition({ operation, type }) {
        const usual = operation.charAt(0).toUpperCase() + operation.slice(1);
        if (type.name.value !== usual) problems.push(`The root type ${type.name.value} must be called ${usual}.`);
      },
    });
  visit(written, { SchemaDefinition: check, SchemaExtension: check });
  return problems;
}

/** One definition for each type, whether it was written with `extend` or not. It throws where the text does not parse. */
export function plainTypeDefs(sdl: string): { typeDefs: DocumentNode; problems: string[] } {
  const written = parse(sdl, { maxTokens: MOST_TOKENS, noLocation: true });
  const problems = headerProblems(written);

  const types = written.definitions.flatMap((node) => {
    const name = (node as { name?: NameNode }).name?.value;
    if (!name || node.kind === Kind.DIRECTIVE_DEFINITION || BUILT_IN.test(name)) return [];
    const kind = EXTENDED.get(node.kind) ?? node.kind;
    if (!PLAIN.includes(kind)) {
      problems.push(
        `${name}: a partner’s schema has only objects, inputs, enums and scalars; no interfaces or unions.`,
      );
      return [];
    }
    return visit({ ...node, kind } as typeof node, {
      FieldDefinition: (field) => (BUILT_IN.test(field.name.value) ? null : undefined),
      Directive(directive) {
        const value = directive.name.value.replace(/^federation__/, '');
        const why = REFUSED.get(value);
        if (why) problems.push(`${name} uses @${value}: ${why}.`);
        return KEPT.includes(value) ? { ...directive, name: { ...directive.name, value } } : null;
      },
    });
  });

  const merged = mergeTypeDefs({ kind: Kind.DOCUMENT, definitions: types }, { useSchemaDefinition: false });
  // A Query that held only built-in fields is now empty.
  const filled = merged.definitions.filter((node) => node.kind !== Kind.OBJECT_TYPE_DEFINITION || node.fields?.length);
  return { typeDefs: { kind: Kind.DOCUMENT, definitions: [...FEDERATION.definitions, ...filled] }, problems };
}
