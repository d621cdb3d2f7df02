import { checkOutUnit, ics221 } from '../../../forms/logistics/ics221';
import { headingOf } from '../blocks';
import { checkbox } from '../boxes';
import { layoutOf } from '../layout';
import { table } from '../table';
import { inWords, titleOfPosition } from '../values';
import { WORDS } from '../words';

const HEADINGS = [
  { en: 'Unit or manager', id: 'Unit atau manajer' },
  { en: 'Remarks', id: 'Catatan' },
  WORDS.name,
  WORDS.signed,
];

export const ics221Layout = layoutOf(ics221, {
  blocks: {
    // Every unit has its line, as on paper, and those that must sign are ticked.
    6: (drawing) => [
      table(drawing, {
        heading: headingOf(drawing, 'signOffs'),
        columns: HEADINGS.map((heading, at) => ({
          heading: drawing.say(heading),
          width: [115, undefined, 140, 95][at],
        })),
        rows: checkOutUnit.options.map((unit) => {
          const signOff = drawing.values.signOffs?.find((each) => each.unit === unit);
          const signed = signOff?.signature;
          return [
            checkbox(inWords(drawing, checkOutUnit, unit), signOff !== undefined),
            signOff?.remarks ?? '',
            signed ? [signed.name, { text: titleOfPosition(drawing, signed.position), style: 'caption' }] : '',
            signed ? drawing.moment(signed.signedAt) : '',
          ];
        }),
      }),
    ],
  },
});
