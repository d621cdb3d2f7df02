import { choice, type ValueOf } from '../values/value-type';

export const deploymentStatus = choice('DeploymentStatus', 'Where a committed resource stands.', {
  EN_ROUTE: 'Promised, and not there yet.',
  AVAILABLE: 'Checked in, and ready for work.',
  ASSIGNED: 'At work.',
  OUT_OF_SERVICE: 'On the incident, but unable to work.',
  RELEASED: 'Gone back to its owner.',
});
export type DeploymentStatus = ValueOf<typeof deploymentStatus>;

export const outOfServiceReason = choice('OutOfServiceReason', 'Why a resource cannot work.', {
  MECHANICAL: 'It is broken, or being serviced.',
  REST: 'Its people are resting.',
  PERSONNEL: 'It is short of people.',
});
export type OutOfServiceReason = ValueOf<typeof outOfServiceReason>;

export const checkInLocation = choice('CheckInLocation', 'Where arrivals report.', {
  BASE: 'The incident’s base.',
  STAGING_AREA: 'A staging area (pos aju).',
  COMMAND_POST: 'The command post (posko).',
  HELIBASE: 'A helibase.',
  OTHER: 'Anywhere else.',
});
