import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { fileExistsError, writeAtomically } from '../../core/atomic-file';
import { codeOf, messageOf, OperatorError } from '../../core/errors';
import { wholeZip } from '../../formats/archive/zip';
import { safeStem } from '../../formats/files/names';
import { download, request, type HubAddress } from '../client/client';
import { print, terminalSafe } from '../process';

export interface ExportOptions extends HubAddress {
  readonly out?: string;
  readonly force?: boolean;
  readonly lang?: string;
  readonly paper?: string;
  readonly layout?: string;
}

const FIND = `query Find($id: ID!, $number: String!) {
  incident(id: $id) { id number }
  incidents(filter: { number: $number }) { nodes { id number } }
}`;

type Found = Record<'id' | 'number', string>;

async function findIncident(hub: HubAddress, given: string): Promise<Found> {
  type Answer = { incident: Found | null; incidents: { nodes: Found[] } };
  const { incident, incidents } = await request<Answer>(hub, FIND, { id: given, number: given });
  const found = incident ?? incidents.nodes[0];
  if (found) return found;
  throw new OperatorError(`There is no incident with the id or number ${terminalSafe(given)}, or you may not see it.`);
}

export async function exportIncident(given: string, options: ExportOptions): Promise<void> {
  const { out, force = false, lang, paper, layout, ...hub } = options;
  if (!hub.token) throw new OperatorError('Exporting needs a token. Give it with --token or MACS_TOKEN.');
  const { id, number } = await findIncident(hub, given);
  const file = out ?? `${safeStem(`archive-${number}`, 'archive')}.zip`;
  if (!force && existsSync(file)) throw fileExistsError(file);

  const parameters = new URLSearchParams({ ...(lang && { lang }), ...(paper && { paper }), ...(layout && { layout }) });
  const { body, requestId } = await download(hub, `/incidents/${id}/archive.zip?${parameters.toString()}`);
  await writeAtomically(file, wholeZip(body), force).catch(async (error: unknown) => {
    await body.cancel().catch(() => undefined);
    if (error instanceof OperatorError || codeOf(error)) throw error;
    const remedy = (error as NodeJS.ErrnoException).syscall
      ? 'Check that its folder exists and has room.'
      : `Try again. If the hub broke off, its log says why, under request ${requestId}.`;
    throw new OperatorError(`${file} was not written: ${messageOf(error)}. ${remedy}`);
  });
  print(
    terminalSafe(
      `Wrote the archive of incident ${number} to ${file} (${(await stat(file)).size.toLocaleString('en')} bytes).`,
    ),
  );
}
