import { noticeStream } from '../../../core/notices/stream';
import { Incident } from './incident';
import { findIncident } from './incidents';
import { CHANGES, CLOSINGS } from './record';

export const ClosingStream = noticeStream({
  name: CLOSINGS,
  description: 'From now on, each incident that the caller may see, as its response is declared over.',
  type: Incident,
  args: {},
  async find(context, id) {
    const incident = await findIncident(context, id);
    return incident?.closedAt ? incident : null;
  },
});

export const ChangeStream = noticeStream({
  name: CHANGES,
  description: 'From now on, each incident that the caller may see, as it is edited, closed or reopened.',
  type: Incident,
  args: {},
  find: (context, id) => findIncident(context, id),
});
