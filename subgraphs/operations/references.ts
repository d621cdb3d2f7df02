import { referenceTo } from '../../core/graph/decorators';

export const Incident = referenceTo('Incident');
export const OperationalPeriod = referenceTo('OperationalPeriod');
