import { noticeStream } from '../../../core/graph/notice-stream';
import { INCIDENT_CHANGES } from '../../../domain/changes/incident-notices';
import { Incident } from './incident';
import { findIncident } from './incidents';
import { CLOSINGS } from './record';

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
  name: INCIDENT_CHANGES,
  description:
    'From now on, each incident that the caller may see, as it is edited, closed or reopened, or a block of its reports is moved to another audience.',
  type: Incident,
  forVisitors: true,
  args: {},
  find: (context, id) => findIncident(context, id),
});
