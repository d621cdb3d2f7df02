import { referenceTo } from '../../core/graph/decorators';

export const Incident = referenceTo('Incident');
