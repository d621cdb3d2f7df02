import { belongsTo } from '../../../core/access/actor';
import { readAs } from '../../../core/access/standing';
import { rowById } from '../../../core/db/lookups';
import { noticeStream } from '../../../core/notices/stream';
import { readReports } from '../../../core/published/reports';
import { Acknowledgement } from './receipt';

export const ACKNOWLEDGEMENTS = 'ics209Acknowledged';

export const AcknowledgementStream = noticeStream({
  name: ACKNOWLEDGEMENTS,
  description: 'From now on, each acknowledgement of a report: to its command, and to the center that gave it.',
  type: Acknowledgement,
  args: {},
  async find(context, id) {
    const given = await rowById(context, Acknowledgement, id);
    const report =
      given && (await context.batch('publishedReport', given.reportId, (ids) => readReports(context.db, ids)));
    if (!report) return null;
    return readAs(
      context,
      report.incidentId,
      belongsTo(context.actor, given.agencyId) ? 'PUBLIC' : 'COMMAND',
      () => given,
    );
  },
});
