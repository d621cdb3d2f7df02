// Writes the graph's types for the console, from schema.graphql. Only type checks and lint need them.
import { readFileSync, writeFileSync } from 'node:fs';
import { minifyIntrospection, outputIntrospectionFile } from 'gql.tada/internal';
import { buildSchema, introspectionFromSchema } from 'graphql';

const introspection = introspectionFromSchema(buildSchema(readFileSync('schema.graphql', 'utf8')));
const types = outputIntrospectionFile(minifyIntrospection(introspection), {
  fileType: '.d.ts',
  shouldPreprocess: true,
});
writeFileSync('web/hub/schema.generated.d.ts', types);
