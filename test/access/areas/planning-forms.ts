import { unique } from '../../support/client';
import { documentRules } from '../documents';
import { COMMANDERS, joined, onIncident, PLANNING, type Names } from '../rule';

const RESOURCES: Names = [...PLANNING, 'resourcesUnit'];

export default joined(
  {
    mutations: {
      setPositionContact: onIncident(RESOURCES, ({ cast }) => ({
        memberId: cast.resourcesUnit.memberId,
        position: 'RESOURCES_UNIT_LEADER',
        contact: unique('Channel'),
      })),
    },
  },
  documentRules('Ics202', {
    per: 'period',
    prepares: PLANNING,
    approves: [...COMMANDERS, 'operationsChief'],
    typed: 'commandEmphasis',
  }),
  documentRules('Ics203', { per: 'period', prepares: RESOURCES }),
  documentRules('Ics207', { per: 'period', prepares: RESOURCES }),
);
