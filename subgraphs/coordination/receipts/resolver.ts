import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id, text } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Acknowledgement, Receipt } from './receipt';
import { acknowledgeIcs209, proofOfDelivery } from './receipts';

const ReceiptConnection = connectionOf('Receipt', Receipt);

@Resolver()
export class ReceiptResolver {
  @Query(() => ReceiptConnection, {
    nullable: true,
    description:
      'Who was sent an approved report, who acknowledged it, and what failed. Command sees every agency; anyone else their own.',
  })
  proofOfDelivery(
    @Ctx() context: Context,
    @Argument('reportId', id, 'The report.') reportId: string,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Receipt> | null> {
    return proofOfDelivery(context, reportId, page);
  }

  @Mutation(() => Acknowledgement, {
    description: 'Tells command that the caller’s center has an approved report. The first acknowledgement stands.',
  })
  acknowledgeIcs209(
    @Ctx() context: Context,
    @Argument('id', id, 'The report.') reportId: string,
    @Argument('note', optional(text), 'Anything to add, for command.') note?: string | null,
  ): Promise<Acknowledgement> {
    return acknowledgeIcs209(context, reportId, note ?? null);
  }
}
