import { referenceTo } from '../../core/graph/decorators';

export const Agency = referenceTo('Agency');
export const Incident = referenceTo('Incident');
