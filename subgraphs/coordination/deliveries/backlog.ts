import { requireService } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import type { Backlog } from '../../../domain/contracts/coordination/deliveries';
import { channel } from '../destinations/destination';

/** Paused and disabled destinations are left out of what is waiting: nothing is wrong with the hub there. */
export function readBacklog({ db, actor, platform }: Context): Promise<Backlog[]> {
  requireService(actor);
  return db.query(
    `SELECT lower(wanted) AS channel, count(delivery.id)::integer AS waiting,
            (count(delivery.id) FILTER (WHERE attempts > 0))::integer AS failing,
            coalesce(extract(epoch FROM $2::timestamptz - min(queued_at)), 0)::float AS "oldestSeconds"
     FROM unnest($1::text[]) wanted
     LEFT JOIN coordination.destination ON destination.channel = wanted AND destination.state = 'ACTIVE'
     LEFT JOIN coordination.delivery ON destination_id = destination.id AND delivery.state = 'WAITING'
     GROUP BY 1`,
    [channel.options, platform.clock()],
  );
}
