import type { Label } from '../../../core/language';
import { AVIATION, ics206 } from '../../../forms/logistics/ics206';
import { fieldPiece, isWithheld, withheldBox } from '../blocks';
import { box, type Piece } from '../boxes';
import { disasterBox, numbered } from '../formulir';
import { layoutOf, type Drawing } from '../layout';
import { table } from '../table';
import { columnsOf, inWords, isBlank, labelledLine } from '../values';
import { WORDS } from '../words';

/** A column: its heading, the field that it shows, and the fields that the Formulir has no column for, which go under it. */
type Column = readonly [heading: Label, field: string, ...below: string[]];

const LOCATION = { en: 'Location', id: 'Lokasi' };
const CONTACT: Column = [{ en: 'Phone or radio', id: 'No. telepon/komunikasi' }, 'contact'];
const STAFFED: Column = [{ en: 'Medical staff?', id: 'Tenaga medis?' }, 'paramedics'];

function listOf(
  drawing: Drawing<typeof ics206>,
  name: 'aidStations' | 'transportation' | 'hospitals',
  heading: string,
  columns: readonly Column[],
): Piece {
  if (isWithheld(drawing, name)) return withheldBox(drawing, heading);
  const declared = columnsOf(ics206.fields[name][0].item ?? ics206.fields[name][0]);
  const lines: readonly Record<string, unknown>[] = drawing.values[name] ?? [];
  const rows = lines.map((line) =>
    columns.map(([, ...fields]) =>
      declared
        .filter((each) => fields.includes(each.name) && !isBlank(line[each.name]))
        .map((each) => {
          const words = inWords(drawing, each.type, line[each.name]);
          return each.name === fields[0] ? words : labelledLine(drawing.say(each.label), words);
        }),
    ),
  );
  return table(drawing, { heading, columns: columns.map(([label]) => ({ heading: drawing.say(label) })), rows });
}

// prettier-ignore
export const formulir6 = layoutOf(ics206, {
  orientation: 'portrait',
  body(drawing) {
    const heading = (number: number, en: string, id: string): string => numbered(drawing, number, { en, id });
    return [
      disasterBox(drawing),
      fieldPiece(drawing, 'operationalPeriod'),
      listOf(drawing, 'aidStations', heading(3, 'Medical aid posts', 'Posko bantuan medis'), [
        [{ en: 'Name', id: 'Nama' }, 'name'], [LOCATION, 'location'], CONTACT, STAFFED,
      ]),
      listOf(drawing, 'transportation', heading(4, 'Transport', 'Alat transportasi'), [
        [{ en: 'Ambulance', id: 'Mobil ambulans' }, 'name', 'travel', 'level'], [LOCATION, 'location'], CONTACT, STAFFED,
      ]),
      listOf(drawing, 'hospitals', heading(5, 'Hospitals', 'Rumah sakit'), [
        [{ en: 'Hospital name', id: 'Nama rumah sakit' }, 'name', 'traumaCenter', 'traumaLevel', 'burnCenter'],
        [LOCATION, 'address', 'point', 'minutesByAir', 'minutesByGround'],
        CONTACT,
        [{ en: 'Helipad?', id: 'Ada helipad?' }, 'helipad'],
      ]),
      fieldPiece(drawing, 'procedures', heading(6, 'Standing procedure for emergency medical aid', 'Prosedur tetap bantuan medis darurat bencana')),
      ...(drawing.values.aviationUsed ? [box(drawing.say(AVIATION), drawing.say(WORDS.yes))] : []),
      fieldPiece(drawing, 'preparation', heading(7, 'Prepared by (Medical Unit)', 'Disiapkan oleh (Seksi Kesehatan)')),
      fieldPiece(drawing, 'approval', heading(8, 'Checked by (Safety Officer)', 'Diperiksa oleh (Kepala Keselamatan dan Keamanan)')),
    ];
  },
});
