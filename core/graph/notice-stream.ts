import { Ctx, Query, Resolver, Root, Subscription } from 'type-graphql';
import { z } from 'zod';
import { requireMember } from '../auth/actor';
import type { Context } from '../context';
import { headOf } from '../db/counters';
import { readNotices, recordsField } from '../notices';
import { parseArguments } from '../values/input';
import { id, json } from '../values/primitives';
import { list, type Fields, type GraphType, type ValuesOf } from '../values/value-type';
import { follow } from '../wake-ups/follow';
import { Argument, Inner, Takes } from './decorators';

type Given = Readonly<Record<string, unknown>>;

export interface NoticeStream<F extends Fields> {
  readonly name: string;
  readonly description: string;
  readonly type: GraphType;
  readonly args: F;
  /** Whether someone with no token may subscribe too. */
  readonly forVisitors?: boolean;
  /** The record, if this caller is to get it now. It must check access, and batch its reads. */
  find(context: Context, id: string, args: ValuesOf<F>): Promise<object | null>;
}

/**
 * A subscription to records as they change, as a rule for members. It starts now and is not resumed: a client that reconnects
 * asks the matching query for the present state. The gateway needs no code for a new one.
 */
export function noticeStream<const F extends Fields>(stream: NoticeStream<F>): new () => object {
  const { name, description, type } = stream;

  function finder(context: Context, given: Given): (id: string) => Promise<object | null> {
    if (!stream.forVisitors) requireMember(context.actor);
    const args = parseArguments(stream.args, given, context.platform.settings);
    return (each) => stream.find(context, each, args);
  }

  async function subscribe(context: Context, given: Given): Promise<AsyncIterable<object>> {
    const { db, platform } = context;
    const find = finder(context, given);
    let cursor = await headOf(db, 'notices');
    return follow(platform.signals, 'notices', async () => {
      const notices = await readNotices(db, name, cursor, platform.settings.MACS_MAX_PAGE_SIZE);
      cursor = notices.at(-1)?.cursor ?? cursor;
      return Promise.all(notices.map((notice) => find(notice.id)));
    });
  }

  @Resolver()
  class NoticeResolver {
    @Takes(stream.args)
    @Subscription(() => type, {
      name,
      description,
      subscribe: ({ context, args }) => subscribe(context as Context, args as Given),
    })
    event(@Root() record: unknown): unknown {
      return record;
    }

    @Inner()
    @Query(() => [type], {
      name: recordsField(name),
      nullable: 'items',
      description: `What \`${name}\` sends for these ids.`,
    })
    records(
      @Ctx() context: Context,
      @Argument('ids', list(id), 'The records.') ids: string[],
      @Argument('args', json(z.custom<Given>()), 'The subscription’s arguments.') given: Given,
    ): Promise<(object | null)[]> {
      return Promise.all(ids.map(finder(context, given)));
    }
  }
  return NoticeResolver;
}
