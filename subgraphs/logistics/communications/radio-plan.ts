import { documentResolvers } from '../../../forms/documents/resolver';
import { ics205 } from '../../../forms/logistics/ics205';
import { OperationalPeriod } from '../references';

export const radioPlan = documentResolvers(OperationalPeriod, { form: ics205 });
