import { distinct } from '../../core/collections';
import { folded } from '../../core/text';
import { fieldsFor, row } from '../../core/values/labels';
import { id, line, text } from '../../core/values/primitives';
import { inputShape, list, optional, type ValueOf } from '../../core/values/value-type';
import { authored, compiled, form } from '../../records/form';
import { incidentName, preparedBy } from '../blocks';
import { CHANNEL_NAME, CHANNEL_NUMBER, REMARKS, TUNING } from './radio';

// prettier-ignore
const COLUMNS = {
  number: [optional(line), CHANNEL_NUMBER],
  configuration: [optional(line), { en: 'Channel configuration', id: 'Konfigurasi kanal' }, 'Such as "simplex" or "repeater".'],
  name: [line, CHANNEL_NAME],
  displayName: [optional(line), { en: 'Display name', id: 'Nama di layar' }, 'What a radio shows.'],
  eligibleUsers: [optional(line), { en: 'Eligible users', id: 'Pengguna yang memenuhi syarat' }],
  ...TUNING,
  remarks: [optional(text), REMARKS],
} as const;

const section = [
  optional(line),
  { en: 'Section', id: 'Bagian' },
  'The heading or zone that it is listed under.',
] as const;

export const CHANNEL_FIELDS = fieldsFor({ section, ...COLUMNS });

export const channelInput = inputShape('RadioChannelInput', 'A radio channel, whole.', CHANNEL_FIELDS);
export type ChannelInput = ValueOf<typeof channelInput>;

/** What tells one channel of an agency from another. Names alone recur, from one band to the next. */
export function channelIdentity({ section, number, name }: ChannelInput): string {
  return JSON.stringify([section, number, name].map(folded));
}

/** The ITU's bands, each with the frequency in MHz at which it ends. */
const BANDS = Object.entries({ MF: 3, HF: 30, VHF: 300, UHF: 3000, SHF: Infinity });

export function bandsOf(channels: readonly Pick<ChannelInput, 'rxFrequency'>[]): string[] {
  const megahertz = channels.flatMap(({ rxFrequency }) => (rxFrequency ? parseFloat(rxFrequency) : []));
  return distinct(megahertz.sort((a, b) => a - b).flatMap((each) => BANDS.find(([, end]) => each < end)?.[0] ?? []));
}

export const listedChannel = row('Ics217ALine', 'One channel on the ICS 217A.', {
  channelId: [id, 'Names it to a line of the ICS 205.'],
  ...COLUMNS,
});

const channelList = row('Ics217ASection', 'One section of one agency’s channels.', {
  agency: [line, { en: 'Agency', id: 'Instansi' }],
  section,
  channels: [list(listedChannel), { en: 'Channels', id: 'Saluran' }],
});

// prettier-ignore
export const ics217a = form(
  {
    ics: '217A',
    title: { en: 'Communications Resource Availability Worksheet', id: 'Lembar Kerja Ketersediaan Sumber Daya Komunikasi' },
    preparedBy: 'COMMUNICATIONS_UNIT_LEADER',
    per: 'incident',
    // One agency's whole list is not for the others. They get the channels in use, on the ICS 205.
    audience: 'COMMAND',
  },
  {
    incidentName,
    bands: compiled(2, list(line), { en: 'Frequency band', id: 'Pita frekuensi' }),
    description: authored(3, line, { en: 'Description', id: 'Deskripsi' }),
    sections: compiled(4, list(channelList), { en: 'Available channels', id: 'Saluran yang tersedia' }, { note: 'Those of every agency that takes part.' }),
    preparation: preparedBy(5),
  },
);
