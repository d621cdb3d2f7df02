import { list } from '../../../core/values/value-type';
import { ics217a, listedChannel } from '../../../forms/logistics/ics217a';
import { headingOf } from '../blocks';
import { tabulate } from '../fields';
import { layoutOf } from '../layout';
import { table } from '../table';
import { unbroken } from './ics205';

const CHANNELS = list(listedChannel);

export const ics217aLayout = layoutOf(ics217a, {
  orientation: 'landscape',
  blocks: {
    4(drawing) {
      const rows = (drawing.values.sections ?? []).flatMap(({ agency, section, channels }) => [
        { band: [agency, section].filter(Boolean).join(' · ') },
        ...tabulate(drawing, CHANNELS, channels.map(unbroken)).rows,
      ]);
      const { columns } = tabulate(drawing, CHANNELS, []);
      return [table(drawing, { heading: headingOf(drawing, 'sections'), columns, rows })];
    },
  },
});
