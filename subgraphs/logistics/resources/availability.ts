import { EVERYONE } from '../../../core/auth/actor';
import { byId } from '../../../core/collections';
import { allOf } from '../../../core/db/condition';
import { noticeStream } from '../../../core/graph/notice-stream';
import type { Transaction } from '../../../core/transactions/transaction';
import { optional } from '../../../core/values/value-type';
import { Resource } from './resource';
import { conditionsOf, resourceFilter } from './search';

const STREAM = 'resourceAvailability';

export function announce(
  transaction: Transaction,
  { id, shared, agencyId }: Pick<Resource, 'id' | 'shared' | 'agencyId'>,
): void {
  transaction.notify({ stream: STREAM, id, principals: [shared ? EVERYONE : agencyId] });
}

export const AvailabilityStream = noticeStream({
  name: STREAM,
  description:
    'From now on, each resource that `resources` would find, whenever it is added, changed, committed or freed.',
  type: Resource,
  args: {
    filter: [
      optional(resourceFilter),
      'Which of them. With `availableOnly`, you are not told when the last unit goes.',
    ],
  },
  find: async (context, id, { filter }) =>
    (await context.batch(STREAM, id, async (ids) => {
      const { sql, values } = allOf([
        conditionsOf(context, filter ?? {}),
        { sql: 'item.id = ANY(:ids)', values: { ids } },
      ]);
      return byId(await context.db.createQueryBuilder(Resource, 'item').where(sql, values).getMany());
    })) ?? null,
});
