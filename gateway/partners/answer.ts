/**
 * A planner merges whatever a subgraph sends into the result, so a partner could overwrite the hub's fields just by
 * answering with more than it was asked. Its answer is therefore never passed on. The operation is executed over it,
 * which takes only what was asked for, in the types that its schema promised.
 */
import {
  execute,
  GraphQLError,
  isUnionType,
  responsePathAsArray,
  type ExecutionResult,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import { ERROR_CODES, Refusal } from '../../core/errors';
import type { GraphRequest } from '../../core/graph/subgraph';
import type { Answer } from './endpoint';
import { WorkBudget } from './work-budget';

const LONGEST_MESSAGE = 500;

/** A partner's verdict on the hub's token is none on the caller's, so UNAUTHENTICATED does not pass. */
const PASSING_CODES = ERROR_CODES.filter((code) => code !== 'UNAUTHENTICATED' && code !== 'UNAVAILABLE');

type Values = Readonly<Record<string, unknown>>;

/** One entity, as the planner named it and as the partner answered for it. */
class Fetched {
  constructor(
    readonly key: Values,
    readonly values: unknown,
  ) {}
}

function valueIn(parent: unknown, key: string | number): unknown {
  return typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
    ? (parent as Values)[key]
    : undefined;
}

/** Each error under its own path and all that lead to it, since a null can have been carried up to any of them. */
function errorsByPath({ errors }: Answer): Map<string, NonNullable<Answer['errors']>[number]> {
  return new Map(
    (errors ?? []).flatMap((error) => {
      const path = error.path?.slice(0, 64) ?? [];
      return path.length === 0
        ? [['', error] as const]
        : path.map((_, n) => [path.slice(0, n + 1).join('.'), error] as const);
    }),
  );
}

/** `answer` is null where none came: every field that was asked for is then unavailable. */
export async function conformToSchema(
  name: string,
  schema: GraphQLSchema,
  request: GraphRequest,
  answer: Answer | null,
): Promise<ExecutionResult> {
  const { document, variables, operationName } = request;
  const entities = schema.getType('_Entity');
  const budget = new WorkBudget(isUnionType(entities) ? entities.getTypes().map((type) => type.name) : []);
  const reported = errorsByPath(answer ?? {});
  const refusals = new WeakSet<object>();

  const fieldResolver: GraphQLFieldResolver<unknown, unknown, Values> = (parent, args, _, info) => {
    const { fieldName, path, returnType } = info;
    // Which entity this is, is for the hub to say.
    if (parent instanceof Fetched && fieldName === 'id' && 'id' in parent.key) return parent.key.id;
    const value = valueIn(parent instanceof Fetched ? parent.values : parent, path.key);
    if (fieldName === '_entities') {
      const keys = args.representations as Values[];
      const inStep = Array.isArray(value) && value.length === keys.length;
      return keys.map((key, index) => new Fetched(key, inStep ? value[index] : undefined));
    }
    if (value != null) return budget.counted(value, returnType);

    const steps = responsePathAsArray(path);
    const unknownEntity = parent instanceof Fetched && parent.values === null;
    const error =
      reported.get(steps.join('.')) ??
      (unknownEntity ? reported.get(steps.slice(0, -1).join('.')) : undefined) ??
      (value === undefined ? reported.get('') : undefined);
    if (!error && (value === null || unknownEntity)) return budget.counted(null, returnType);
    budget.countFault();
    const code = PASSING_CODES.find((each) => each === error?.extensions?.code);
    if (!error || !code) throw new Error('It gave no value.');
    const refusal = new Refusal(code, `${name}: ${error.message.slice(0, LONGEST_MESSAGE)}`);
    refusals.add(refusal);
    throw refusal;
  };

  const { data, errors } = await execute({
    ...{ schema, document, operationName, fieldResolver, variableValues: variables, rootValue: answer?.data },
    typeResolver: (entity: Fetched) => String(entity.key.__typename),
  });
  if (answer && budget.isSpent) return conformToSchema(name, schema, request, null);

  const told = ({ originalError, message, path, extensions }: GraphQLError): GraphQLError =>
    originalError && refusals.has(originalError)
      ? new GraphQLError(message, { path, extensions })
      : new GraphQLError(`The partner’s service ${name} could not answer. Try again shortly.`, {
          path,
          extensions: { code: 'UNAVAILABLE' },
        });
  // Planners expect plain objects.
  return { data: structuredClone(data), ...(errors && { errors: errors.map(told) }) };
}
