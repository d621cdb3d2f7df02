import { optionsOf, type Field } from '../fields/field';
import type { Named } from '../hub/graphql';
import type { Label } from '../language/language';

const INTERVALS: Record<Named<'ReportingInterval'>, Label> = {
  DAILY: { en: 'Daily', id: 'Setiap hari' },
  EACH_PERIOD: { en: 'At the end of each operational period', id: 'Di akhir tiap periode operasi' },
};

// prettier-ignore
export const RULE_PARTS: readonly Field[] = [
  {
    name: 'firstReport', kind: 'shape', required: true, label: { en: 'The first report is due on any one of these', id: 'Laporan pertama wajib jika salah satu terpenuhi' },
    fields: [
      { name: 'anyCasualty', kind: 'yesNo', required: true, label: { en: 'Anyone dead, injured, trapped or missing', id: 'Ada yang meninggal, luka, terjebak, atau hilang' } },
      { name: 'resourcesCommitted', kind: 'count', label: { en: 'Resources committed', id: 'Sumber daya yang dikerahkan' } },
      { name: 'hoursOpen', kind: 'number', label: { en: 'Hours since it began', id: 'Jam sejak kejadian' } },
    ],
  },
  {
    name: 'nextReports', kind: 'shape', required: true, label: { en: 'Later reports', id: 'Laporan berikutnya' },
    fields: [
      { name: 'interval', kind: 'choice', required: true, options: optionsOf(INTERVALS), label: { en: 'How often', id: 'Seberapa sering' } },
      { name: 'dailyAt', kind: 'line', label: { en: 'Local time of a daily report', id: 'Jam setempat laporan harian' }, hint: { en: 'Such as 18:00. Empty: 24 hours after the last.', id: 'Misalnya 18:00. Kosong: 24 jam setelah yang terakhir.' } },
      { name: 'leastHoursApart', kind: 'number', label: { en: 'Least hours between reports', id: 'Jarak minimum antarlaporan (jam)' }, hint: { en: 'Empty: 2.', id: 'Kosong: 2.' } },
    ],
  },
  {
    name: 'stop', kind: 'shape', label: { en: 'Reports may stop on either of these', id: 'Laporan boleh berhenti jika salah satu terpenuhi' },
    fields: [
      { name: 'percentContained', kind: 'percent', label: { en: 'Percent contained', id: 'Persen terkendali' } },
      { name: 'resourcesBelow', kind: 'count', label: { en: 'Fewer resources than', id: 'Sumber daya kurang dari' } },
    ],
  },
];

// prettier-ignore
export const GRACE: Field = { name: 'graceMinutes', kind: 'count', label: { en: 'Minutes from due to overdue', id: 'Menit dari jatuh tempo sampai terlambat' } };
