/** BPBD's rendering of the ICS 215. It counts what is en route as available, and prices what is still short. */
import type { Content } from 'pdfmake/interfaces';
import type { Label } from '../../../core/language';
import type { Requirement } from '../../../domain/vocabulary/requirements';
import { ics215 } from '../../../forms/operations/ics215';
import type { DocumentValues } from '../../../records/documents/kind';
import { fieldPiece } from '../blocks';
import { box } from '../boxes';
import { disasterBox, numbered } from '../formulir';
import { layoutOf } from '../layout';
import { SHADE } from '../look';
import type { Pen } from '../pen';
import { table } from '../table';
import { WORDS } from '../words';
import { nameOfLine, needsMatrix } from './needs-matrix';
import { taskWith } from './work';

const FIGURES = [
  { label: { en: 'Required', id: 'Kebutuhan' }, of: ({ required }: Requirement) => required },
  { label: { en: 'Available', id: 'Tersedia' }, of: ({ have, enRoute }: Requirement) => have + enRoute },
  { label: { en: 'Short', id: 'Kekurangan' }, of: ({ toProcure }: Requirement) => toProcure },
] as const;

const RESOURCES = { en: 'Resources', id: 'Sumber daya' };
const UNPRICED = { en: 'No price', id: 'Belum ada harga' };

/** The totals of Formulir 9, a line for each kind of resource. It fits an upright page. */
export function needsTable(pen: Pen, values: DocumentValues<typeof ics215>, heading?: string): Content {
  const { totals = [], procurementCost } = values;
  const { say } = pen;
  const priced = (amount: string | null | undefined): string | undefined =>
    amount != null && procurementCost ? pen.money({ ...procurementCost, amount }) : undefined;
  const costOf = (line: Requirement): string =>
    line.toProcure === 0 ? '–' : (priced(line.procurementCost) ?? say(UNPRICED));
  const headings: Label[] = [
    ...FIGURES.map(({ label }) => label),
    { en: 'Available, but en route', id: 'Tersedia, masih dalam perjalanan' },
    { en: 'Unit cost', id: 'Harga satuan' },
    { en: 'Procurement cost', id: 'Biaya pengadaan' },
  ];
  const isPartial = totals.some((line) => line.procurementCost == null);
  const total = isPartial ? { en: 'Total, of what has a price', id: 'Total, untuk yang ada harganya' } : WORDS.total;
  const shaded = { bold: true, fillColor: SHADE.columns };
  return table(pen, {
    heading,
    columns: [
      { heading: say(RESOURCES) },
      ...headings.map((each) => ({ heading: say(each), alignment: 'right' as const })),
    ],
    rows: [
      ...totals.map((line) => [
        nameOfLine(pen, line),
        ...FIGURES.map(({ of }) => pen.number(of(line))),
        pen.number(line.enRoute),
        priced(line.unitCost) ?? '',
        costOf(line),
      ]),
      [
        { ...shaded, text: say(total), colSpan: headings.length },
        ...headings.slice(1).map(() => ''),
        { ...shaded, text: priced(procurementCost?.amount) ?? say(UNPRICED) },
      ],
    ],
  });
}

export const formulir9 = layoutOf(ics215, {
  orientation: 'landscape',
  body(drawing) {
    const { say, values } = drawing;
    const heading = (number: number, en: string, id: string): string => numbered(drawing, number, { en, id });
    const signedAt = values.preparation?.signedAt;
    return [
      { ...disasterBox(drawing), share: 1 / 3 },
      box(
        heading(2, 'Date and time prepared', 'Tanggal dan waktu pembuatan'),
        signedAt ? drawing.moment(signedAt) : '',
        1 / 4,
      ),
      fieldPiece(drawing, 'operationalPeriod', heading(3, 'Operational period', 'Periode operasi')),
      ...needsMatrix(drawing, {
        heading: say(RESOURCES),
        work: values.assignments ?? [],
        totals: values.totals ?? [],
        before: [
          {
            heading: heading(4, 'Section, subsection or group', 'Seksi/sub-seksi/kelompok'),
            cell: ({ branch, division }) => (branch ? [branch, division] : division),
          },
          {
            heading: heading(5, 'Work assignment', 'Penugasan kerja'),
            cell: (work) => taskWith(drawing, work, 'specialInstructions', 'specialEquipment'),
          },
        ],
        after: [
          {
            heading: heading(6, 'Destination', 'Lokasi tujuan'),
            cell: ({ reportingLocation }) => reportingLocation ?? '',
          },
          {
            heading: heading(7, 'Requested time of receipt', 'Permintaan waktu penerimaan di tujuan'),
            cell: ({ arriveBy }) => drawing.moment(arriveBy),
          },
        ],
        figures: FIGURES.map((figure) => ({
          ...figure,
          total: `${say(WORDS.total)} ${say(figure.label).toLowerCase()}`,
        })),
      }),
      fieldPiece(drawing, 'preparation', heading(8, 'Prepared by', 'Disiapkan oleh')),
      needsTable(drawing, values, heading(9, 'Total resources', 'Total sumber daya')),
    ];
  },
});
