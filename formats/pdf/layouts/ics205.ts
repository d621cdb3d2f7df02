import type { Content } from 'pdfmake/interfaces';
import { list } from '../../../core/values/value-type';
import { channelUse, ics205, type ChannelUse } from '../../../forms/logistics/ics205';
import { headingOf } from '../blocks';
import { tabulate } from '../fields';
import { layoutOf } from '../layout';
import { table } from '../table';

// prettier-ignore
const COLUMNS = ['zone', 'number', 'function', 'name', 'assignment', 'rxFrequency', 'rxTone', 'txFrequency', 'txTone', 'mode', 'remarks'];

const EVERYONE = { en: 'All', id: 'Semua' };

/** A frequency must not be parted from its N or W. */
export function unbroken<C extends Pick<ChannelUse, 'rxFrequency' | 'txFrequency'>>(channel: C): C {
  const [rxFrequency, txFrequency] = [channel.rxFrequency, channel.txFrequency].map((each) =>
    each?.replace(' ', '\u00a0'),
  );
  return { ...channel, rxFrequency, txFrequency };
}

/** The form has no column for the type of radio or a phone number. */
function withFullRemarks(use: ChannelUse): ChannelUse {
  return { ...use, remarks: [use.radioType, use.phone, use.remarks].filter(Boolean).join('\n') };
}

export const ics205Layout = layoutOf(ics205, {
  orientation: 'landscape',
  blocks: {
    4: (drawing): Content[] => {
      const lines = drawing.values.channels
        ?.map(unbroken)
        .map(withFullRemarks)
        .map((use) => ({ ...use, assignment: use.assignment ?? drawing.say(EVERYONE) }));
      return [
        table(drawing, {
          heading: headingOf(drawing, 'channels'),
          ...tabulate(drawing, list(channelUse), lines, COLUMNS),
        }),
      ];
    },
  },
});
