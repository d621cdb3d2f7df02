import type { Label, Language } from '../../core/language';
import { oneLine } from '../ics209/lines';

/** A mail in plain text, which any reader shows and a slow link carries. */
export interface PlainMail {
  readonly subject: string;
  readonly text: string;
}

const EXERCISE: Label = { en: '[EXERCISE]', id: '[LATIHAN]' };

/** For a recipient whose language is not known. */
export const BOTH_LANGUAGES: readonly Language[] = ['id', 'en'];

export function exerciseTags(exercise: boolean, languages: readonly Language[]): string[] {
  return exercise ? languages.map((language) => EXERCISE[language]) : [];
}

/** The subject is made one line here, whatever names it holds. A paragraph with no lines is left out. */
export function letter(subject: readonly string[], paragraphs: readonly (readonly string[])[]): PlainMail {
  const text = paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : []));
  return { subject: oneLine(subject.join(' ')), text: `${text.join('\n\n')}\n` };
}

export function testLetter(language: Language): PlainMail {
  const { subject, text } = {
    en: {
      subject: 'Test from macs-hub',
      text: 'This is a test. ICS 209 reports will reach this address in the same way.',
    },
    id: {
      subject: 'Uji coba dari macs-hub',
      text: 'Ini uji coba. Laporan ICS 209 akan dikirim ke alamat ini dengan cara yang sama.',
    },
  }[language];
  return letter([subject], [[text]]);
}
