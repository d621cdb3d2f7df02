import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { Presets, SingleBar } from 'cli-progress';
import { distinct } from '../../core/collections';
import { messageOf, OperatorError } from '../../core/errors';
import { readSettings } from '../../core/settings';
import { readImport, type Contents } from '../../formats/imports';
import { BadFile, describeProblem } from '../../formats/tables/problems';
import type { HubAddress } from '../client/client';
import { sendFile, type ImportStatus } from '../client/imports';
import { jsonLine } from '../client/json-line';
import { print, terminalSafe } from '../process';

type Options = HubAddress & { agency?: string; dryRun?: boolean; json?: boolean };

const counted = (count: number | null, noun: string): string =>
  `${(count ?? 0).toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function refusal(problems: readonly string[], outcome = 'Nothing was imported.'): OperatorError {
  return new OperatorError([...problems.map(terminalSafe), outcome].join('\n'));
}

async function load(file: string, mostBytes: number): Promise<Buffer<ArrayBuffer>> {
  try {
    const { size } = await stat(file);
    if (size > mostBytes)
      throw new Error(`it has ${size} bytes, and the limit is ${mostBytes}. Split it, or raise MACS_MAX_IMPORT_BYTES`);
    return await readFile(file);
  } catch (error) {
    throw new OperatorError(`Could not read ${file}: ${messageOf(error)}.`);
  }
}

function inventoryOf({ kind, records }: Contents): string {
  if (kind === 'RESOURCES') return counted(records.length, 'resource');
  if (kind === 'ALERTS') return counted(records.length, 'alert');
  if (kind === 'CHANNELS') return counted(records.length, 'channel');
  const incidents = distinct(records.map(({ incidentNumber }) => incidentNumber)).length;
  return `${counted(records.length, 'report')} of ${counted(incidents, 'incident')}, from ${records[0]?.source ?? 'nowhere'}`;
}

function outcomeOf({ kind, agency, records, newRecords, updatedRecords, newIncidents }: ImportStatus): string {
  const known = (records ?? 0) - (newRecords ?? 0) - (updatedRecords ?? 0);
  if (kind === 'ALERTS') {
    const readers = agency ? `${agency.code} alone` : 'the whole hub';
    return `Added ${counted(newRecords, 'alert')} for ${readers} and updated ${updatedRecords ?? 0}; ${known} had not changed.`;
  }
  if (kind === 'RESOURCES' || kind === 'CHANNELS') {
    const added = counted(newRecords, kind === 'CHANNELS' ? 'channel' : 'resource');
    return `Added ${added} to ${agency?.code ?? 'the agency'} and updated ${updatedRecords ?? 0}; ${known} had not changed.`;
  }
  const lead = newIncidents && agency ? `, led by ${agency.code}` : '';
  const had = known > 0 ? ` The hub already had ${counted(known, 'report')}.` : '';
  return `Imported ${counted(newRecords, 'report')} and ${counted(newIncidents, 'new incident')}${lead}.${had}`;
}

async function rehearse(name: string, content: Buffer, maxUnpackedBytes: number, json?: boolean): Promise<void> {
  const contents = await readImport(content, { maxUnpackedBytes }).catch((error: unknown) => {
    throw error instanceof BadFile ? refusal(error.problems.map((problem) => describeProblem(name, problem))) : error;
  });
  if (json) {
    // The row number is left out, so that the same records print alike however the file was saved.
    for (const record of contents.records) print(jsonLine({ ...record, row: undefined }));
    return;
  }
  print(`${terminalSafe(name)} holds ${inventoryOf(contents)}. Nothing was imported.`);
}

async function send(name: string, content: Buffer<ArrayBuffer>, { agency, json, ...hub }: Options): Promise<void> {
  const bar = new SingleBar(
    // Without `linewrap` the bar turns the terminal's wrapping off, and Ctrl-C would leave it so.
    {
      linewrap: true,
      format: '{bar} {percentage}% ({value} of {total} records)',
      noTTYOutput: true,
      notTTYSchedule: 5000,
    },
    Presets.shades_classic,
  );
  const show = ({ records, recordsDone }: ImportStatus): void => {
    if (records === null) return;
    if (bar.isActive) bar.update(recordsDone);
    else bar.start(records, recordsDone);
  };
  const status = await sendFile(hub, { name, content, agency }, show).finally(() => bar.stop());

  const { state, problems } = status;
  if (json) print(jsonLine(status));
  if (state === 'REFUSED') throw refusal(problems);
  if (state === 'FAILED')
    throw refusal(
      problems,
      `${counted(status.recordsDone, 'report')} of it reached the hub. Import it again for the rest.`,
    );
  if (!json) print(terminalSafe(outcomeOf(status)));
}

export async function importFile(file: string, options: Options): Promise<void> {
  const { MACS_MAX_IMPORT_BYTES, MACS_MAX_UNPACKED_BYTES } = readSettings(process.env);
  const [name, content] = [path.basename(file), await load(file, MACS_MAX_IMPORT_BYTES)];
  if (options.dryRun) return rehearse(name, content, MACS_MAX_UNPACKED_BYTES, options.json);
  if (!options.token)
    throw new OperatorError('Importing needs an administrator’s token. Give it with --token or MACS_TOKEN.');
  return send(name, content, options);
}
