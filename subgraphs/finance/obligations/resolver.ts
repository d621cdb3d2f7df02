import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { moneyOf } from '../../../core/values/currencies';
import { money, type Money } from '../../../core/values/measures';
import { id } from '../../../core/values/primitives';
import { Fund } from '../funds/fund';
import { fundOf } from '../funds/funds';
import { Incident } from '../references';
import { balanceOf, outstanding } from './balances';
import { Obligation } from './obligation';
import { moveObligation, obligationsOn } from './obligations';

const ObligationConnection = connectionOf('Obligation', Obligation);

@Resolver(() => Obligation)
export class ObligationResolver {
  @FieldResolver(() => money.output, { description: 'What the order is expected to cost in all.' })
  ordered(@Root() { amount, currency }: Obligation): Money {
    return { amount, currency };
  }

  @FieldResolver(() => money.output, { description: 'What the ledger holds for the order.' })
  async spent(@Ctx() context: Context, @Root() obligation: Obligation): Promise<Money> {
    return { amount: (await balanceOf(context, obligation)).spent, currency: obligation.currency };
  }

  @FieldResolver(() => money.output, {
    description: '`ordered` less `spent`, never below 0; and 0 once it is settled.',
  })
  async outstanding(@Ctx() context: Context, @Root() obligation: Obligation): Promise<Money> {
    return moneyOf(outstanding(await balanceOf(context, obligation)), obligation.currency);
  }

  @FieldResolver(() => Boolean, { description: 'Whether the order’s whole cost has been recorded.' })
  async settled(@Ctx() context: Context, @Root() obligation: Obligation): Promise<boolean> {
    return (await balanceOf(context, obligation)).settled;
  }

  @FieldResolver(() => Fund, {
    nullable: true,
    description: 'The fund that it is set against. Null until one applies.',
  })
  fund(@Ctx() context: Context, @Root() obligation: Obligation): Promise<Fund | null> {
    return fundOf(context, obligation);
  }

  @Mutation(() => Obligation, {
    description:
      'Moves what an order still obligates to another fund. What is spent stays where it was charged. For the Finance Section Chief or above.',
  })
  moveObligation(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('orderId', id, 'The order.') orderId: string,
    @Argument('fundId', id, 'The fund to move it to.') fundId: string,
    @Reason() reason: string,
  ): Promise<Obligation> {
    return moveObligation(context, incidentId, { orderId, fundId, reason });
  }
}

@Resolver(() => Incident)
export class IncidentObligationsResolver {
  @FieldResolver(() => ObligationConnection, {
    nullable: true,
    description: 'One for each order, oldest first. For command.',
  })
  obligations(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Obligation> | null> {
    return obligationsOn(context, incident.id, page);
  }
}
