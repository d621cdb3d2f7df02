import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { money, type Money } from '../../../core/values/measures';
import { id } from '../../../core/values/primitives';
import { readAs } from '../../../domain/access/standing';
import { sumBy } from '../ledger/totals';
import { Rate } from '../rates/rate';
import { Agency, Incident } from '../references';
import { timeInput, TimeRecord, type TimeInput } from './time-record';
import { recordTime, strikeTime, timeRecordsOn } from './time-records';

const TimeRecordConnection = connectionOf('TimeRecord', TimeRecord);

@Resolver(() => TimeRecord)
export class TimeRecordResolver {
  @FieldResolver(() => Agency, { nullable: true, description: 'The resource’s owner.' })
  agency(@Root() { agencyId }: TimeRecord): Reference {
    return { id: agencyId };
  }

  @FieldResolver(() => Rate, { nullable: true, description: 'The rate that it was costed at. Null until one applies.' })
  rate(@Ctx() context: Context, @Root() record: TimeRecord): Promise<Rate | null> {
    return rowById(context, Rate, record.rateId);
  }

  @FieldResolver(() => money.output, {
    nullable: true,
    description: 'The sum of its entries in the ledger. Null until a rate applies.',
  })
  cost(@Ctx() context: Context, @Root() record: TimeRecord): Promise<Money | null> {
    return readAs(context, record.incidentId, 'PARTNER', async ({ incident: { currency } }) => {
      const amount = await sumBy(context, 'source_id', record.id);
      return amount === undefined ? null : { amount, currency };
    });
  }

  @Mutation(() => TimeRecord, {
    description:
      'Records a deployment’s time, and enters its cost in the ledger day by day. For the Time Unit, the Cost Unit or above.',
  })
  recordTime(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', timeInput, 'The time.') input: TimeInput,
  ): Promise<TimeRecord> {
    return recordTime(context, incidentId, input);
  }

  @Mutation(() => TimeRecord, {
    description: 'Strikes out a time record, and reverses its cost. For the Time Unit, the Cost Unit or above.',
  })
  strikeTime(
    @Ctx() context: Context,
    @Argument('id', id, 'The time record.') recordId: string,
    @Reason() reason: string,
  ): Promise<TimeRecord> {
    return strikeTime(context, recordId, reason);
  }
}

@Resolver(() => Incident)
export class IncidentTimeResolver {
  @FieldResolver(() => TimeRecordConnection, {
    nullable: true,
    description: 'Its time records, in the order recorded. For command; a partner gets its own agency’s.',
  })
  timeRecords(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<TimeRecord> | null> {
    return timeRecordsOn(context, incident.id, page);
  }
}
