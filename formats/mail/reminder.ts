/** Word to an incident's team that a report is due. The Indonesian is model-translated. */
import type { Language } from '../../core/language';
import type { ReminderContents } from '../../domain/contracts/coordination/deliveries';
import { oneLine } from '../ics209/lines';
import { Phrasing } from '../ics209/phrasing';
import { BOTH_LANGUAGES, exerciseTags, letter, type PlainMail } from './plain-mail';

function paragraph({ incident, number, centers, overdue, overdueAt }: ReminderContents, language: Language): string[] {
  const say = new Phrasing(language, incident.timeZone);
  const [name, time, waiting] = [
    `${incident.name} (${incident.number})`,
    say.time(overdueAt) ?? '',
    centers.join(', '),
  ];
  const lines = {
    en: [
      `ICS 209 number ${number} of ${name} ${overdue ? `has been overdue since ${time}` : `is due, and will be overdue at ${time}`}.`,
      `Waiting for it: ${waiting}.`,
      'Read the draft on the hub, and approve it or prepare a new one. Nothing is sent until it is approved.',
    ],
    id: [
      `ICS 209 nomor ${number} untuk ${name} ${overdue ? `sudah terlambat sejak ${time}` : `harus dikirim paling lambat ${time}`}.`,
      `Ditunggu oleh: ${waiting}.`,
      'Baca drafnya di hub, lalu setujui atau siapkan draf baru. Laporan tidak dikirim sebelum disetujui.',
    ],
  }[language];
  return [...(incident.exercise ? [say.word('exercise')] : []), ...lines].map(oneLine);
}

export function reminderLetter(reminder: ReminderContents): PlainMail {
  const { incident, number, overdue } = reminder;
  const state = overdue ? 'terlambat / overdue' : 'jatuh tempo / due';
  return letter(
    [
      ...exerciseTags(incident.exercise, BOTH_LANGUAGES),
      `ICS 209 NO ${number} ${state}: ${incident.name} (${incident.number})`,
    ],
    BOTH_LANGUAGES.map((language) => paragraph(reminder, language)),
  );
}
