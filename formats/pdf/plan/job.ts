import { readAssets } from '../assets';
import type { PrintJob, PrintOptions, Tradition } from '../job';
import type { Reader } from '../reading';
import { bind } from './binding';
import type { PrintedPlan } from './reading';

/** A plan as one PDF: an IAP, or in BPBD's tradition a Rencana Operasi. */
export async function planJob(
  reader: Reader,
  plan: PrintedPlan,
  { layout, ...options }: PrintOptions & { layout: Tradition },
): Promise<Omit<PrintJob, 'printedAt'>> {
  const { sheet, forms, values } = plan;
  const assets = await readAssets(reader, layout === 'bpbd' ? [sheet, ...forms] : [sheet]);
  const name = [layout === 'bpbd' ? 'Renops' : 'IAP', sheet.incident.number, `p${values.periodNumber ?? 0}`];
  const title = [...name, sheet.revision ? `r${sheet.revision}` : 'draft'].join(' ');
  return { ...options, title, assets, parts: bind(plan, layout, options, assets) };
}
