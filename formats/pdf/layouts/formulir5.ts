import type { Content } from 'pdfmake/interfaces';
import { channelFunction, channelUse, dialOf, ics205, type ChannelUse } from '../../../forms/logistics/ics205';
import { fieldPiece, isWithheld, withheldBox } from '../blocks';
import { box } from '../boxes';
import { disasterBox, numbered } from '../formulir';
import { layoutOf } from '../layout';
import type { Pen } from '../pen';
import { table } from '../table';
import { columnsOf, inWords, labelledLine } from '../values';
import { unbroken } from './ics205';

const HEADINGS = [
  { en: 'Function', id: 'Fungsi' },
  { en: 'Radio type', id: 'Tipe radio' },
  { en: 'Channel', id: 'Channel' },
  { en: 'Frequency', id: 'Frekuensi' },
  { en: 'Remarks', id: 'Keterangan' },
];

const MODES = {
  A: { en: 'Analog', id: 'Analog' },
  D: { en: 'Digital', id: 'Digital' },
  M: { en: 'Mixed mode', id: 'Mode campuran' },
};

function cellsOf(pen: Pen, use: ChannelUse): Content[] {
  const labelled = (name: 'assignment' | 'zone'): Content[] =>
    columnsOf(channelUse).flatMap((column) =>
      column.name === name && use[name] ? [labelledLine(pen.say(column.label), use[name])] : [],
    );
  return [
    [inWords(pen, channelFunction, use.function), ...labelled('assignment')],
    [use.radioType, use.mode && pen.say(MODES[use.mode])].filter(Boolean).join('\n'),
    [[use.number, use.name].filter(Boolean).join(' · '), ...labelled('zone')],
    dialOf(unbroken(use), '\n') ?? '',
    use.remarks ?? '',
  ];
}

/** The table of Formulir 5, which the Rencana Operasi has too. */
export function networkTable(pen: Pen, channels: readonly ChannelUse[] | null | undefined, heading?: string): Content {
  return table(pen, {
    heading,
    columns: HEADINGS.map((each) => ({ heading: pen.say(each) })),
    rows: channels?.map((use) => cellsOf(pen, use)) ?? [],
  });
}

export const formulir5 = layoutOf(ics205, {
  orientation: 'portrait',
  body(drawing) {
    const { channels, specialInstructions, preparedAt } = drawing.values;
    const heading = numbered(drawing, 4, { en: 'Use of radio channels', id: 'Penggunaan channel radio' });
    const prepared = numbered(drawing, 2, { en: 'Date and time prepared', id: 'Tanggal dan waktu pembuatan' });
    return [
      { ...disasterBox(drawing), share: 0.38 },
      box(prepared, preparedAt ? drawing.moment(preparedAt) : '', 0.28),
      fieldPiece(drawing, 'operationalPeriod'),
      isWithheld(drawing, 'channels') ? withheldBox(drawing, heading) : networkTable(drawing, channels, heading),
      // The Formulir has no box for these, and whoever reads it needs them all the same.
      ...(specialInstructions
        ? [box(drawing.say({ en: 'Special instructions', id: 'Instruksi khusus' }), specialInstructions)]
        : []),
      fieldPiece(drawing, 'preparation', numbered(drawing, 5, { en: 'Prepared by', id: 'Disiapkan oleh' })),
    ];
  },
});
