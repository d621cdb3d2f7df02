import { folded } from '../../core/text';
import { oneOf, row } from '../../core/values/labels';
import { id, instant, line, text } from '../../core/values/primitives';
import { checked, list, optional, type ValueOf } from '../../core/values/value-type';
import { authored, form, stamped } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';
import { CHANNEL_NAME, CHANNEL_NUMBER, REMARKS, TUNING } from './radio';

export const channelFunction = oneOf('ChannelFunction', 'What a channel is used for in a period.', {
  COMMAND: { en: 'Command', id: 'Komando' },
  TACTICAL: { en: 'Tactical', id: 'Taktis' },
  SUPPORT: { en: 'Support', id: 'Dukungan' },
  DISPATCH: { en: 'Dispatch', id: 'Pengerahan' },
  MEDICAL: { en: 'Medical', id: 'Medis' },
  GROUND_TO_AIR: { en: 'Ground to air', id: 'Darat-udara' },
  AIR_TO_AIR: { en: 'Air to air', id: 'Udara-udara' },
  EMERGENCY: { en: 'Emergency', id: 'Darurat' },
  OTHER: { en: 'Other', id: 'Lainnya' },
});
export type ChannelFunction = ValueOf<typeof channelFunction>;

// prettier-ignore
export const channelUse = checked(
  row('ChannelUse', 'One line of the ICS 205: a channel, and who uses it for what.', {
    channelId: [optional(id), 'A listed channel, which then gives the name, frequencies, tones and mode. Null for one that is described here.'],
    zone: [optional(line), { en: 'Zone grp.', id: 'Zona grp.' }],
    number: [optional(line), CHANNEL_NUMBER, 'As the incident’s radios are programmed. Defaults to the listed channel’s.'],
    function: [channelFunction, { en: 'Function', id: 'Fungsi' }],
    name: [optional(line), CHANNEL_NAME],
    assignment: [optional(line), { en: 'Assignment', id: 'Penugasan' }, 'The divisions or groups that use it, by name, with commas between. Null for everyone.'],
    ...TUNING,
    radioType: [optional(line), { en: 'Radio type', id: 'Tipe radio' }, 'Such as "VHF handheld" or "satellite phone".'],
    phone: [optional(line), { en: 'Phone', id: 'Telepon' }, 'For a line that is dialled.'],
    remarks: [optional(text), REMARKS],
  }),
  ({ channelId, name }) => (channelId || name ? null : 'must have the channelId of a listed channel, or else a name'),
);
export type ChannelUse = ValueOf<typeof channelUse>;

const EVERYONE = ['all', 'semua'];

/** The lines that a division or group needs: its own, and everyone's. Give every name that it goes by, with its branch's. */
export function channelsOf(plan: readonly ChannelUse[], ...names: string[]): ChannelUse[] {
  const wanted = [...names.map(folded), ...EVERYONE];
  return plan.filter(
    ({ assignment }) =>
      !assignment || [assignment, ...assignment.split(/[,;]/)].some((name) => wanted.includes(folded(name))),
  );
}

/** The same lines, with a division under its new name. */
export function withRenamed(plan: readonly ChannelUse[], from: string, to: string): ChannelUse[] {
  const renamed = (name: string): string =>
    folded(name) === folded(from) ? name.replace(name.trim(), () => to) : name;
  return plan.map((use) =>
    use.assignment ? { ...use, assignment: renamed(use.assignment.replace(/[^,;]+/g, renamed)) } : use,
  );
}

/** What to tune to or dial, in a few characters, for forms that have one box for it. */
export function dialOf(
  { rxFrequency, rxTone, txFrequency, txTone, phone }: Partial<ChannelUse>,
  between = ', ',
): string | null {
  const [rx, tx] = [
    [rxFrequency, rxTone],
    [txFrequency, txTone],
  ].map(([megahertz, tone]) => megahertz && (tone ? `${megahertz} (${tone})` : megahertz));
  const tuning = !tx || rx === tx ? [rx] : [rx && `RX ${rx}`, `TX ${tx}`];
  return [...tuning, phone].filter(Boolean).join(between) || null;
}

// prettier-ignore
export const ics205 = form(
  {
    ics: '205',
    title: { en: 'Incident Radio Communications Plan', id: 'Rencana Komunikasi Radio Insiden' },
    bpbd: { number: '5', title: { en: 'Disaster Emergency Communications Network', id: 'Jaring Komunikasi Darurat Bencana' } },
    preparedBy: 'COMMUNICATIONS_UNIT_LEADER',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    preparedAt: stamped(2, instant, { en: 'Date/time prepared', id: 'Tanggal/jam disiapkan' }),
    operationalPeriod: periodBlock(3),
    channels: authored(4, list(channelUse), { en: 'Basic radio channel use', id: 'Saluran radio yang digunakan' }, { required: true }),
    specialInstructions: authored(5, text, { en: 'Special instructions', id: 'Instruksi khusus' }),
    preparation: preparedBy(6),
  },
);
