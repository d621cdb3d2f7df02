import { Ctx, Field, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { requireMember } from '../../../core/auth/actor';
import { groupBy, sumOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { GraphObject, Shown, type Reference } from '../../../core/graph/decorators';
import { folded } from '../../../core/text';
import { integer } from '../../../core/values/primitives';
import { namesOfKind } from '../../../domain/vocabulary/kinds';
import { kindIn, type SupplyReference } from '../../../domain/vocabulary/supply';
import { Agency, Supply } from '../references';

@GraphObject('Holding', 'What one agency has free of a kind.')
class Holding {
  @Field(() => Agency, { nullable: true, description: 'The agency.' })
  agency!: Reference;

  @Shown(integer, 'How many units.')
  available!: number;
}

interface Stock {
  readonly kind: string;
  readonly type: string | null;
  readonly agencyId: string;
  readonly available: number;
}

/** A need that names no type is met by any. */
async function holdingsOf(context: Context, supply: SupplyReference): Promise<Holding[]> {
  const { kind, type } = kindIn(supply);
  const stocks = await context.batch('stocks', namesOfKind(kind)[0], async (kinds) => {
    const rows = await context.db.query<Stock[]>(
      `SELECT folded_kind AS kind, type, agency_id AS "agencyId", sum(quantity - committed)::float8 AS available
       FROM logistics.resource WHERE folded_kind = ANY($1) AND (shared OR agency_id = $2) AND committed < quantity
       GROUP BY 1, 2, 3 ORDER BY 3`,
      [kinds.flatMap(namesOfKind), requireMember(context.actor).agencyId],
    );
    return groupBy(rows, (row) => namesOfKind(row.kind)[0]);
  });
  const fitting = (stocks ?? []).filter((stock) => type === null || folded(stock.type) === folded(type));
  return [...groupBy(fitting, ({ agencyId }) => agencyId)]
    .map(([id, own]) => ({ agency: { id }, available: sumOf(own, ({ available }) => available) }))
    .sort((one, other) => other.available - one.available);
}

@Resolver(() => Supply)
export class SupplyResolver {
  @FieldResolver(() => Int, { nullable: true, description: 'How many units are free in all. `resources` lists them.' })
  async available(@Ctx() context: Context, @Root() supply: SupplyReference): Promise<number> {
    return sumOf(await holdingsOf(context, supply), ({ available }) => available);
  }

  @FieldResolver(() => [Holding], { nullable: true, description: 'Who has them, the most first.' })
  holdings(@Ctx() context: Context, @Root() supply: SupplyReference): Promise<Holding[]> {
    return holdingsOf(context, supply);
  }
}
