import type { Permit } from '../../domain/access/permit';

export const CHIEFS: Permit = { by: ['OPERATIONS_SECTION_CHIEF', 'PLANNING_SECTION_CHIEF'] };

export const FOR_CHIEFS = 'For the Operations or Planning Section Chief, or above.';
