/** An incident's ledger as a table. The Indonesian headings are model-translated. */
import { DateTime } from 'luxon';
import type { Label } from '../../core/language';
import type { Money } from '../../core/values/measures';
import type { OutputCell, OutputTable } from '../tables/write';

/** What to ask the graph for, of each cost. */
export const LEDGER_SELECTION = `
  id kind description incurredAt indirect exchangeRate amount { amount currency } original { amount currency }
  fund { name } agency { code } obligation { controlNumber } reverses { id } offsets { id }`;

export interface LedgerEntry {
  readonly id: string;
  readonly kind: string;
  readonly description: string;
  readonly incurredAt: string;
  readonly indirect: boolean;
  readonly exchangeRate: string | null;
  readonly amount: Money;
  readonly original: Money | null;
  readonly fund: { readonly name: string } | null;
  readonly agency: { readonly code: string } | null;
  readonly obligation: { readonly controlNumber: string } | null;
  readonly reverses: { readonly id: string } | null;
  readonly offsets: { readonly id: string } | null;
}

type Column = Label & { readonly width: number; readonly cell: (entry: LedgerEntry, zone: string) => OutputCell };

const number = (digits: string | null | undefined): OutputCell => (digits == null ? null : { number: digits });

const localTime = ({ incurredAt }: LedgerEntry, zone: string): OutputCell =>
  DateTime.fromISO(incurredAt, { zone }).toFormat("yyyy-MM-dd'T'HH:mm:ssZZ");

// prettier-ignore
const COLUMNS: readonly Column[] = [
  { en: 'Incurred at',       id: 'Waktu',           width: 26, cell: localTime },
  { en: 'Description',       id: 'Uraian',          width: 48, cell: (entry) => entry.description },
  { en: 'Amount',            id: 'Jumlah',          width: 22, cell: (entry) => number(entry.amount.amount) },
  { en: 'Currency',          id: 'Mata uang',       width: 10, cell: (entry) => entry.amount.currency },
  { en: 'Kind',              id: 'Jenis',           width: 10, cell: (entry) => entry.kind },
  { en: 'Class',             id: 'Golongan',        width: 10, cell: (entry) => (entry.indirect ? 'INDIRECT' : 'DIRECT') },
  { en: 'Fund',              id: 'Sumber dana',     width: 24, cell: (entry) => entry.fund?.name },
  { en: 'Agency',            id: 'Instansi',        width: 16, cell: (entry) => entry.agency?.code },
  { en: 'Control number',    id: 'Nomor kendali',   width: 18, cell: (entry) => entry.obligation?.controlNumber },
  { en: 'Original amount',   id: 'Jumlah asal',     width: 18, cell: (entry) => number(entry.original?.amount) },
  { en: 'Original currency', id: 'Mata uang asal',  width: 16, cell: (entry) => entry.original?.currency },
  { en: 'Exchange rate',     id: 'Kurs',            width: 14, cell: (entry) => number(entry.exchangeRate) },
  { en: 'Entry',             id: 'Entri',           width: 38, cell: (entry) => entry.id },
  { en: 'Corrects entry',    id: 'Mengoreksi entri', width: 38, cell: (entry) => (entry.reverses ?? entry.offsets)?.id },
];

const NAME: Label = { en: 'Ledger', id: 'Buku besar' };

export function ledgerTable(entries: AsyncIterable<LedgerEntry>, zone: string, language: keyof Label): OutputTable {
  async function* rows(): AsyncGenerator<OutputCell[]> {
    for await (const entry of entries) yield COLUMNS.map(({ cell }) => cell(entry, zone));
  }
  const columns = COLUMNS.map((column) => ({ heading: column[language], width: column.width }));
  return { name: NAME[language], columns, rows: rows() };
}
