import { TestDocument } from '../../support/paperwork';
import { documentRules } from '../documents';
import { byId, GROUND_AND_FACILITIES, joined, read, TRACKING, WRITING_OFF } from '../rule';
import { PARTNERS } from '../scene';

export default joined(
  {
    queries: {
      operationalPeriod: read(PARTNERS, ({ periodId }) => byId(periodId)),
      document: read(PARTNERS, async ({ commander, incidentId }) =>
        byId((await new TestDocument('Ics218', { incidentId }).sign(commander)).id),
      ),
    },
    fields: { Incident: { documents: PARTNERS } },
  },
  documentRules('Ics210', { prepares: TRACKING, typed: 'comments' }),
  documentRules('Ics211', { prepares: TRACKING }),
  documentRules('Ics218', { prepares: GROUND_AND_FACILITIES }),
  documentRules('Ics219', { prepares: TRACKING }),
  documentRules('Ics219_9', { prepares: WRITING_OFF, typed: 'remarks' }),
  documentRules('Ics235', { prepares: GROUND_AND_FACILITIES, typed: 'remarks' }),
);
