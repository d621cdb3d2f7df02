import 'reflect-metadata';
import { createParameterDecorator, Directive, Field, ObjectType } from 'type-graphql';
import type { Context } from '../context';
import { parseInput } from '../values/input';
import { id, text } from '../values/primitives';
import { optional, type Fields, type GraphType, type ValueType } from '../values/value-type';

/** A type of the graph whose fields are plain properties, unless a resolver says otherwise. */
export function GraphObject(name: string, description: string): ClassDecorator {
  return ObjectType(name, { description, simpleResolvers: true });
}

/** A type that other subgraphs can refer to, and add fields to, by its id. */
export function GraphEntity(name: string, description?: string): ClassDecorator {
  return (target) => {
    Directive('@key(fields: "id")')(target);
    ObjectType(name, { description, simpleResolvers: true })(target);
  };
}

/** Shows a property in the graph. Properties without it stay inside the subgraph. */
export function Shown(type: ValueType, description: string): PropertyDecorator {
  return Field(() => type.output, { description, nullable: type.nullable ?? false });
}

/** Keeps a field out of the public graph. That hides it only: its service must still check the caller. */
export function Inner(): MethodDecorator & ClassDecorator & PropertyDecorator {
  return Directive('@inaccessible');
}

/** An argument, which reaches the resolver checked and tidied. */
export function Argument(name: string, type: ValueType, description: string): ParameterDecorator {
  return createParameterDecorator<Context>(
    ({ args, context }) => parseInput(name, type, args[name], context.platform.settings),
    { arg: { name, typeFunc: () => type.input, options: { description, nullable: type.nullable ?? false } } },
  ) as ParameterDecorator;
}

export function IncidentId(): ParameterDecorator {
  return Argument('incidentId', id, 'The incident.');
}

export function OwnAgencyId(): ParameterDecorator {
  return Argument('agencyId', optional(id), 'The caller’s own agency by default. The hub administrator names one.');
}

export function Reason(): ParameterDecorator {
  return Argument('reason', text, 'Why, for the record.');
}

/** What a subgraph knows of another's entity. */
export interface Reference {
  readonly id: string;
}

/** This subgraph's stand-in for an entity that another owns. Each field added to it checks access for itself. */
export function referenceTo(name: string): GraphType & (new () => Reference) {
  @GraphEntity(name)
  class Foreign implements Reference {
    @Field(() => id.output)
    id!: string;
  }
  return Foreign;
}

/** Gives a graph type a field for each of these, such as a form's. */
export function ShowsAll(fields: Fields): ClassDecorator {
  return (target) => {
    for (const [name, [type, description]] of Object.entries(fields))
      Shown(type, description)(target.prototype as object, name);
  };
}

/** Declares arguments that the method itself does not take: a subscription's, which its `subscribe` reads. */
export function Takes(args: Fields): MethodDecorator {
  return (target, method) => {
    Object.entries(args).forEach(([name, [type, description]], index) =>
      Argument(name, type, description)(target, method, index + 1),
    );
  };
}
