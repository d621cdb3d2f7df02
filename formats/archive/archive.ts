/** An incident's whole record as one zip, read from the graph as the caller, a file at a time. */
import { createHash } from 'node:crypto';
import { codeOf, messageOf, notFound } from '../../core/errors';
import type { Threads } from '../../core/threads/threads';
import { selectionOf } from '../../core/values/value-type';
import { attachmentPurpose } from '../../domain/vocabulary/attachments';
import { signature } from '../../domain/vocabulary/chain-of-command';
import { requireForm } from '../../forms/catalogue';
import { iap } from '../../forms/planning/iap/form';
import { documentState } from '../../records/documents/versions';
import { nameOf } from '../../records/form';
import { readAll, readAsset, readAssets } from '../pdf/assets';
import type { PrintedSheet, PrintJob, PrintOptions, Tradition } from '../pdf/job';
import { penFor, type Pen } from '../pdf/pen';
import { planJob } from '../pdf/plan/job';
import { signedPlan } from '../pdf/plan/reading';
import { print } from '../pdf/print';
import type { Reader } from '../pdf/reading';
import { inWords } from '../pdf/values';
import { WORDS } from '../pdf/words';
import { jsonFile, Manifest, type About, type Provenance } from './manifest';
import { padded, papersOf } from './papers';
import { zip, type ZipEntry } from './zip';

const SAYS = {
  journal: {
    en: 'Every change, oldest first, one to a line',
    id: 'Semua perubahan, dari yang terlama, satu per baris',
  },
  unprinted: {
    en: 'COULD NOT BE PRINTED. Its values are in the JSON file beside this one',
    id: 'TIDAK DAPAT DICETAK. Isinya ada dalam berkas JSON di sebelah berkas ini',
  },
  struck: { en: 'Struck out', id: 'Dicoret' },
} as const;

const ENTRY = 'revision type by memberId occurredAt recordedAt details hash';
const ATTACHMENT = `id title purpose fileName mediaType sha256 audience attachedBy attachedAt struck struckReason
  approval ${selectionOf(signature)}`;

type Attached = Record<'id' | 'title' | 'purpose' | 'fileName' | 'sha256', string> & { readonly struck: boolean };

export interface ArchiveOrder extends PrintOptions {
  /** Of the inner graph, which has the attachments' bytes. */
  readonly reader: Reader;
  readonly threads: Threads;
  readonly layout: Tradition;
  readonly provenance: Provenance;
  /** Told why a paper goes in without its PDF. */
  readonly onUnprinted: (error: unknown) => void;
}

interface ArchiveJob extends ArchiveOrder {
  readonly manifest: Manifest;
  readonly pen: Pen;
}

function describe(pen: Pen, { ics, partName, revision, state }: PrintedSheet): string {
  const title = `${nameOf({ ics })} ${pen.say(requireForm(ics).title)}`;
  const version = revision && `${pen.say(WORDS.revision)} ${revision}`;
  return [title, partName, version, inWords(pen, documentState, state)].filter(Boolean).join(', ');
}

/** A paper that can't be printed today never will be, and must not keep the rest of the record from being handed over. */
async function printed(making: ArchiveJob, stem: string, job: PrintJob, about: About): Promise<ZipEntry> {
  const { threads, manifest, pen, onUnprinted } = making;
  try {
    return manifest.listed({ path: `${stem}.pdf`, content: [await print(threads, job)], packed: true }, about);
  } catch (error) {
    if (codeOf(error) === 'UNAVAILABLE') throw error;
    onUnprinted(error);
    const description = `${about.description}: ${pen.say(SAYS.unprinted)}`;
    const note = Buffer.from(`${description}.\r\n${codeOf(error) ? `${messageOf(error)}\r\n` : ''}`);
    return manifest.listed(
      { path: `${stem}_NOT_PRINTED.txt`, content: [note] },
      { ...about, description, unprinted: true },
    );
  }
}

async function* papers(making: ArchiveJob): AsyncGenerator<ZipEntry> {
  const { reader, language, paper, layout, provenance, manifest, pen } = making;
  const incidentId = provenance.incident.id;
  for await (const { kind, id, stem: wanted, sheet } of papersOf(reader, incidentId, layout)) {
    const { ics: form, revision, state, values } = sheet;
    const about = { kind, id, form, revision, state, description: describe(pen, sheet) };
    const parts = [sheet];
    const job = { language, paper, parts, title: about.description, printedAt: provenance.exportedAt };
    const stem = manifest.freeStem(wanted);
    yield await printed(making, stem, { ...job, assets: await readAssets(reader, parts) }, about);
    yield manifest.listed({ path: `${stem}.json`, content: jsonFile({ form, incidentId, ...values }) }, about);

    const plan = form === iap.ics && (await signedPlan(reader, id));
    if (!plan) continue;
    const bound = { ...job, ...(await planJob(reader, plan, { language, paper, layout })) };
    yield await printed(making, `${stem}_bound`, bound, about);
  }
}

async function* attachments({ reader, provenance, manifest, pen }: ArchiveJob): AsyncGenerator<ZipEntry> {
  let number = 0;
  for await (const facts of readAll<Attached>(reader, provenance.incident.id, 'attachments', ATTACHMENT)) {
    const { id, title, purpose, fileName, sha256, struck } = facts;
    const asset = await readAsset(reader, id);
    if (!asset) throw notFound('attachment');
    if (createHash('sha256').update(asset.bytes).digest('hex') !== sha256) {
      throw new Error(`Attachment ${id} has been altered since it was attached. Run "macs verify".`);
    }
    const path = `attachments/${struck ? 'struck/' : ''}${padded(++number)}_${fileName}`;
    const words = [title, inWords(pen, attachmentPurpose, purpose), struck && pen.say(SAYS.struck)];
    const about = { kind: 'attachment', description: words.filter(Boolean).join(', '), ...facts };
    yield manifest.listed({ path, content: [asset.bytes], packed: !asset.mediaType.endsWith('json') }, about);
  }
}

/** It stops where the export began, so that it tells of nothing that the archive lacks. */
async function* journalLines({ reader, provenance }: ArchiveJob): AsyncGenerator<Buffer> {
  for await (const entry of readAll<{ revision: number }>(reader, provenance.incident.id, 'history', ENTRY)) {
    if (entry.revision > provenance.revision) return;
    yield Buffer.from(`${JSON.stringify(entry)}\n`);
  }
}

async function* entriesOf(making: ArchiveJob): AsyncGenerator<ZipEntry> {
  const { manifest, pen, provenance } = making;
  const about = { kind: 'journal', description: pen.say(SAYS.journal) };
  yield manifest.listed({ path: 'journal.jsonl', content: journalLines(making) }, about);
  yield* papers(making);
  yield* attachments(making);
  yield* manifest.closing(pen, provenance);
}

/** The bytes of the zip. Any failure is thrown before its directory is written. */
export function archiveOf(order: ArchiveOrder): AsyncGenerator<Buffer> {
  const { incident, exportedAt } = order.provenance;
  const making = { ...order, manifest: new Manifest(), pen: penFor(order, incident.timeZone) };
  return zip(entriesOf(making), new Date(exportedAt));
}
