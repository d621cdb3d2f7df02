import type { Named } from '../hub/graphql';
import type { Label } from '../language/language';

export const EMERGENCIES: Record<Named<'EmergencyStatus'>, Label> = {
  SIAGA_DARURAT: { en: 'Emergency standby', id: 'Siaga darurat' },
  TANGGAP_DARURAT: { en: 'Emergency response', id: 'Tanggap darurat' },
  TRANSISI_DARURAT_KE_PEMULIHAN: { en: 'Transition to recovery', id: 'Transisi darurat ke pemulihan' },
};

export const ROLES: Record<Named<'ParticipantRole'>, Label> = {
  ASSISTING: { en: 'Assisting', id: 'Pendukung' },
  COOPERATING: { en: 'Cooperating', id: 'Bekerja sama' },
  UNIFIED_COMMAND: { en: 'Unified command', id: 'Komando terpadu' },
};
