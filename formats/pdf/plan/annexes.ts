/** The annexes of Formulir 8 that are not a Formulir of their own. */
import type { Content } from 'pdfmake/interfaces';
import { ics215 } from '../../../forms/operations/ics215';
import { iap } from '../../../forms/planning/iap/form';
import { arrange, box } from '../boxes';
import { tabulate } from '../fields';
import type { Pen } from '../pen';
import { table } from '../table';
import { WORDS } from '../words';
import { valuesOf, type PrintedPlan } from './reading';

export const ANNEXES = {
  A: { en: 'Letter of command', id: 'Surat Perintah' },
  B: { en: 'Organization and officers', id: 'Struktur Organisasi dan Susunan Pejabat Operasi' },
  C: { en: 'Duties of officers', id: 'Penjabaran Tugas Pejabat Operasi' },
  D: { en: 'Communications network', id: 'Jaring Komunikasi' },
  E: { en: 'Budget support plan', id: 'Rencana Dukungan Anggaran' },
} as const;

export const PROCUREMENT = {
  en: 'Cost of procuring what is lacking (Formulir 9)',
  id: 'Biaya pengadaan kekurangan sumber daya (Formulir 9)',
};
const USE = { en: 'Planned use', id: 'Rencana penggunaan' };

export function isBudgetWithheld({ sheet }: PrintedPlan): boolean {
  return iap.blocks.some(({ number, fields }) => fields[0]?.name === 'budget' && sheet.withheldBlocks.includes(number));
}

export function dutiesAnnex(pen: Pen, { values }: PrintedPlan): Content {
  return table(pen, tabulate(pen, iap.fields.duties[0], values.duties));
}

export function budgetAnnex(pen: Pen, plan: PrintedPlan): Content {
  if (isBudgetWithheld(plan)) return { text: pen.say(WORDS.withheld), style: 'withheld' };
  const cost = valuesOf(plan, ics215)?.procurementCost;
  return arrange(pen, [
    table(pen, tabulate(pen, iap.fields.funds[0], plan.values.funds)),
    box(pen.say(USE), plan.values.budget ?? ''),
    box(pen.say(PROCUREMENT), cost ? pen.money(cost) : ''),
  ]);
}
