import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import type { Reference } from '../../../core/graph/decorators';
import { warning, type Warning } from '../../../records/warning';
import { OperationalPeriod } from '../references';
import { operationsWarnings } from './warnings';

@Resolver(() => OperationalPeriod)
export class OperationsWarningsResolver {
  @FieldResolver(() => [warning.output], {
    nullable: true,
    description: 'What to look at in its work, its missions and the span of control. For command.',
  })
  operationsWarnings(@Ctx() context: Context, @Root() period: Reference): Promise<Warning[] | null> {
    return operationsWarnings(context, period.id);
  }
}
