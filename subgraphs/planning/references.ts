import { referenceTo } from '../../core/graph/decorators';
import { supplyEntity } from '../../domain/vocabulary/supply';

export const Agency = referenceTo('Agency');
export const Incident = referenceTo('Incident');
export const OperationalPeriod = referenceTo('OperationalPeriod');
export const Supply = supplyEntity();
