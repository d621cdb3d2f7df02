import { labelled } from '../../core/values/labels';
import { choice, type ValueOf } from '../../core/values/value-type';

export const deploymentStatus = labelled(
  choice('DeploymentStatus', 'Where a committed resource stands.', {
    EN_ROUTE: 'Promised, and not there yet.',
    AVAILABLE: 'Checked in, and ready for work.',
    ASSIGNED: 'At work.',
    OUT_OF_SERVICE: 'On the incident, but unable to work.',
    RELEASED: 'Gone back to its owner.',
  }),
  {
    EN_ROUTE: { en: 'En route', id: 'Dalam perjalanan' },
    AVAILABLE: { en: 'Available', id: 'Tersedia' },
    ASSIGNED: { en: 'Assigned', id: 'Ditugaskan' },
    OUT_OF_SERVICE: { en: 'Out of service', id: 'Tidak beroperasi' },
    RELEASED: { en: 'Released', id: 'Dipulangkan' },
  },
);
export type DeploymentStatus = ValueOf<typeof deploymentStatus>;

export const outOfServiceReason = labelled(
  choice('OutOfServiceReason', 'Why a resource cannot work.', {
    MECHANICAL: 'It is broken, or being serviced.',
    REST: 'Its people are resting.',
    PERSONNEL: 'It is short of people.',
  }),
  {
    MECHANICAL: { en: 'Mechanical', id: 'Mekanis' },
    REST: { en: 'Rest', id: 'Istirahat' },
    PERSONNEL: { en: 'Personnel', id: 'Personel' },
  },
);
export type OutOfServiceReason = ValueOf<typeof outOfServiceReason>;

export const checkInLocation = labelled(
  choice('CheckInLocation', 'Where arrivals report.', {
    BASE: 'The incident’s base.',
    STAGING_AREA: 'A staging area (pos aju).',
    COMMAND_POST: 'The command post (posko).',
    HELIBASE: 'A helibase.',
    OTHER: 'Anywhere else.',
  }),
  {
    BASE: { en: 'Base', id: 'Pangkalan' },
    STAGING_AREA: { en: 'Staging area', id: 'Pos aju' },
    COMMAND_POST: { en: 'Command post', id: 'Posko' },
    HELIBASE: { en: 'Helibase', id: 'Pangkalan helikopter' },
    OTHER: { en: 'Other', id: 'Lainnya' },
  },
);
