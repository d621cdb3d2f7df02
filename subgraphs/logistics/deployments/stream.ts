import { noticeStream } from '../../../core/graph/notice-stream';
import { id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Deployment } from './deployment';
import { findDeployment } from './deployments';
import { MOVES } from './news';

export const MoveStream = noticeStream({
  name: MOVES,
  description:
    'From now on, each deployment that the caller may see, as it is committed, checks in, changes status or ends.',
  type: Deployment,
  args: { incidentId: [optional(id), 'Only this incident’s.'] },
  async find(context, deploymentId, { incidentId }) {
    const deployment = await findDeployment(context, deploymentId);
    return incidentId == null || deployment?.incidentId === incidentId ? deployment : null;
  },
});
