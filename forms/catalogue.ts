import type { Form } from './form';
import { ics209 } from './planning/ics209/form';

/** Every form that the hub keeps. */
export const FORMS: readonly Omit<Form, 'fields' | 'authoredFields'>[] = [ics209];
