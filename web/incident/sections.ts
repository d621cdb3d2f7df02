import type { Place } from '../frame/places';
import type { OpenIncident } from './context';

// prettier-ignore
export const SECTIONS: readonly Place<OpenIncident>[] = [
];
