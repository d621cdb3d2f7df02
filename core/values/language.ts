import type { Language } from '../language';
import { line } from './primitives';
import { choice, shape } from './value-type';

export const language = choice<Language>('Language', 'One of the hub’s languages.', {
  en: 'English.',
  id: 'Indonesian.',
});

export const label = shape('Label', 'A name in both of the hub’s languages.', {
  en: [line, 'In English.'],
  id: [line, 'In Indonesian.'],
});
