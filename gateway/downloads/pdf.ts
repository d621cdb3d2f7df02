/** What every route that answers with a PDF shares. */
import type { Request, Response } from 'express';
import { Refusal } from '../../core/errors';
import type { Platform } from '../../core/platform';
import { anyOf } from '../../core/text';
import type { PrintJob, PrintOptions, Tradition } from '../../formats/pdf/job';
import { print } from '../../formats/pdf/print';

export function queryChoice<const T extends string>(
  query: Request['query'],
  name: string,
  options: readonly T[],
  usual: T,
): T {
  const option = options.find((each) => each === (query[name] ?? usual));
  if (option) return option;
  throw new Refusal('BAD_USER_INPUT', `Give ${anyOf(options.map((each) => `?${name}=${each}`))}.`);
}

/** `?lang=`, `?paper=` and `?layout=`. BPBD's layout is in Indonesian unless English is asked for. */
export function printOptionsOf({ settings }: Platform, query: Request['query']): PrintOptions & { layout: Tradition } {
  const layout = queryChoice(query, 'layout', ['ics', 'bpbd'], 'ics');
  return {
    layout,
    language: queryChoice(query, 'lang', ['en', 'id'], layout === 'bpbd' ? 'id' : 'en'),
    paper: queryChoice(query, 'paper', ['a4', 'letter'], settings.MACS_PAPER),
  };
}

/** The file is named after the job's title. */
export async function sendPdf(
  { threads, clock }: Platform,
  response: Response,
  job: Omit<PrintJob, 'printedAt'>,
): Promise<void> {
  const pdf = await print(threads, { ...job, printedAt: clock().toISOString() });
  // A title holds whatever someone typed, so only its plainest characters go into a file's name.
  const name = job.title
    .replace(/[^\w-]+/g, '_')
    .slice(0, 80)
    .replace(/_$/, '');
  response.attachment(`${name}.pdf`).set('Cache-Control', 'no-store').send(pdf);
}
