import { ics206 } from '../../../forms/logistics/ics206';
import { documentResolvers } from '../../../records/documents/resolver';
import { OperationalPeriod } from '../references';

const NO_HELIPAD = {
  code: 'NO_HELIPAD',
  block: 5,
  message: 'The injured may be flown out, and no hospital is listed with a helipad.',
};

export const medicalPlan = documentResolvers(OperationalPeriod, {
  form: ics206,
  warn(_context, _scope, { aviationUsed, transportation, hospitals }) {
    const flown = aviationUsed === true || transportation?.some(({ travel }) => travel === 'AIR');
    return flown && !hospitals?.some(({ helipad }) => helipad) ? [NO_HELIPAD] : [];
  },
});
