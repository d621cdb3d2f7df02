import { Directive, Field } from 'type-graphql';
import { z } from 'zod';
import { GraphObject, Inner } from '../../core/graph/decorators';

/** What Planning tells Logistics of a need, so that Logistics can say what is free to meet it. */
export interface SupplyReference {
  readonly key: string;
}

export function supplyOf(kind: string, type: string | null | undefined): SupplyReference {
  return { key: JSON.stringify([kind, type ?? null]) };
}

export function kindIn({ key }: SupplyReference): { kind: string; type: string | null } {
  const [kind, type] = z.tuple([z.string(), z.string().nullable()]).parse(JSON.parse(key));
  return { kind, type };
}

/** The entity by which the two meet. Each subgraph needs a class of its own. */
export function supplyEntity(): new () => SupplyReference {
  @Directive('@key(fields: "key")')
  @GraphObject('Supply', 'What is free, in the caller’s agency and among other agencies’ offers, of one kind and type.')
  class Supply implements SupplyReference {
    @Inner()
    @Field(() => String)
    key!: string;
  }
  return Supply;
}
