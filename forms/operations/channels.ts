import { row } from '../../core/values/labels';
import { line, text } from '../../core/values/primitives';
import { optional, type ValueOf } from '../../core/values/value-type';
import { channelFunction, dialOf, type ChannelUse } from '../logistics/ics205';

export const listedChannel = row('ListedChannel', 'A line of the ICS 205, as another form repeats it.', {
  function: [channelFunction, { en: 'Function', id: 'Fungsi' }],
  name: [optional(line), { en: 'Name', id: 'Nama' }],
  number: [optional(line), { en: 'Channel', id: 'Saluran' }],
  frequency: [optional(text), { en: 'Radio frequency', id: 'Frekuensi radio' }, 'With its tones.'],
  phone: [
    optional(line),
    { en: 'Phone', id: 'Nomor telepon' },
    'Of a line that is dialled, and that the ICS 205 gives to all.',
  ],
  remarks: [optional(text), { en: 'Remarks', id: 'Keterangan' }],
});
export type ListedChannel = ValueOf<typeof listedChannel>;

export function listChannel(use: ChannelUse): ListedChannel {
  const { name = null, number = null, phone = null, remarks = null } = use;
  return { function: use.function, name, number, frequency: dialOf({ ...use, phone: null }), phone, remarks };
}
