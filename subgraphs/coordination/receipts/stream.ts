import { belongsTo } from '../../../core/auth/actor';
import { noticeStream } from '../../../core/graph/notice-stream';
import { rowById } from '../../../core/lookups';
import { readAs } from '../../../domain/access/standing';
import { readReports } from '../../../domain/contracts/planning/reports';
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
