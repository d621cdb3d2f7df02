import { facilityNeed, ics235 } from '../../../forms/logistics/ics235';
import { headingOf } from '../blocks';
import { tabulate } from '../fields';
import { layoutOf } from '../layout';
import { table } from '../table';
import { rowReader } from '../values';

export const ics235Layout = layoutOf(ics235, {
  blocks: {
    3: (drawing) => [
      table(drawing, {
        heading: headingOf(drawing, 'facilities'),
        columns: tabulate(drawing, facilityNeed, []).columns,
        rows: (drawing.values.facilities ?? []).flatMap((facility) => {
          const { words, lines } = rowReader(drawing, ics235.fields.facilities[0], facility);
          const details = lines('address', 'point', 'people', 'squareMetres').flatMap((line) => [line, '    ']);
          return [
            { band: [words('name', 'kind'), { text: details, bold: false }] },
            ...tabulate(drawing, facilityNeed, facility.needs).rows,
          ];
        }),
      }),
    ],
  },
});
