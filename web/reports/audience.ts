import type { Named } from '../hub/graphql';
import type { Label } from '../language/language';

export type Audience = Named<'Audience'>;

/** The narrowest first. */
export const AUDIENCES: Record<Audience, Label> = {
  COMMAND: { en: 'Command', id: 'Komando' },
  PARTNER: { en: 'Partners', id: 'Mitra' },
  COORDINATION: { en: 'Centers', id: 'Pusdalops' },
  PUBLIC: { en: 'Public', id: 'Publik' },
};
