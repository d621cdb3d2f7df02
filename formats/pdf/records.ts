/** The forms that show one record, such as a request, and where the graph has each. */
import type { Label } from '../../core/language';
import type { AnyForm } from '../../records/form';
import type { PrintedIncident, PrintedSheet, Tradition } from './job';
import { blocksSelection, readById, readIncident, type Reader } from './reading';

interface RecordPath {
  /** Finds the record by its id. The record must have an `incident`. */
  readonly query: string;
  /** The field of `Incident` that pages through these records, for the archive. */
  readonly list: string;
  /** The record's field that is the form. Left out where the record is the form. */
  readonly field?: string;
  /** Whether the record has a `state`, which can call for a caution. */
  readonly stateful?: true;
}

/** By ICS number. */
export const RECORDS: Readonly<Partial<Record<string, RecordPath>>> = {
  '213': { query: 'message', list: 'messages', field: 'ics213', stateful: true },
  '213RR': { query: 'resourceRequest', list: 'resourceRequests', field: 'ics213RR', stateful: true },
  '221': { query: 'deployment', list: 'deployments', field: 'ics221' },
  '237': { query: 'mishap', list: 'mishaps', field: 'ics237', stateful: true },
  '260': { query: 'resourceOrder', list: 'resourceOrders', field: 'ics260', stateful: true },
  TRC: { query: 'rapidAssessment', list: 'rapidAssessments', field: 'sheet', stateful: true },
};

/** By how a state's name begins. A form's blocks do not show that it was called off, and paper outlives that. */
const CAUTIONS: Readonly<Record<string, Label>> = {
  AWAITING: { en: 'Awaiting approval', id: 'Menunggu persetujuan' },
  DENIED: { en: 'Denied', id: 'Ditolak' },
  DECLINED: { en: 'Declined', id: 'Ditolak' },
  CANCELLED: { en: 'Cancelled', id: 'Dibatalkan' },
  STRUCK: { en: 'Struck out', id: 'Dicoret' },
};

type Blocks = Readonly<Record<string, unknown>> & { readonly withheldBlocks: readonly number[] };

export async function recordSheet(
  reader: Reader,
  form: AnyForm,
  id: string,
  layout: Tradition = 'ics',
): Promise<PrintedSheet | null> {
  const path = RECORDS[form.ics];
  if (!path) return null;
  const blocks = path.field ? `sheet: ${path.field} { ${blocksSelection(form)} }` : blocksSelection(form);
  const record = await readById<Blocks & { ofIncident: PrintedIncident | null; state?: string; sheet?: Blocks | null }>(
    reader,
    path.query,
    id,
    `ofIncident: incident { id name number timeZone exercise } ${path.stateful ? 'state' : ''} ${blocks}`,
  );
  const values = path.field ? record?.sheet : record;
  if (!record?.ofIncident || !values) return null;
  // An agency that an order is addressed to may know no more of the incident than the order tells.
  const incident = (await readIncident(reader, record.ofIncident.id)) ?? record.ofIncident;
  const caution = CAUTIONS[record.state?.split('_')[0] ?? ''];
  return { caution, ics: form.ics, layout, incident, values, withheldBlocks: values.withheldBlocks, state: null };
}
