import { optionsOf, type Field } from '../fields/field';
import type { Named } from '../hub/graphql';
import type { Label } from '../language/language';

export const MODES: Record<Named<'RadioMode'>, Label> = {
  A: { en: 'Analog', id: 'Analog' },
  D: { en: 'Digital', id: 'Digital' },
  M: { en: 'Mixed', id: 'Campuran' },
};

export const CHANNEL_LABELS = {
  name: { en: 'Channel name or talkgroup', id: 'Nama saluran/grup bicara' },
  number: { en: 'Channel number', id: 'No. kanal' },
  section: { en: 'Section or zone', id: 'Bagian atau zona' },
  rxFrequency: { en: 'RX frequency', id: 'Frekuensi RX' },
  rxTone: { en: 'RX tone/NAC', id: 'Nada RX/NAC' },
  mode: { en: 'Mode', id: 'Mode' },
  txFrequency: { en: 'TX frequency', id: 'Frekuensi TX' },
  txTone: { en: 'TX tone/NAC', id: 'Nada TX/NAC' },
  configuration: { en: 'Configuration', id: 'Konfigurasi' },
  displayName: { en: 'Display name', id: 'Nama di layar' },
  eligibleUsers: { en: 'Eligible users', id: 'Pengguna' },
  remarks: { en: 'Remarks', id: 'Keterangan' },
};

const MEGAHERTZ = { en: 'MHz, then N or W: 155.1600 N', id: 'MHz, lalu N atau W: 155.1600 N' };
const PARTICULARS: Partial<Record<string, Partial<Field>>> = {
  name: { required: true },
  rxFrequency: { hint: MEGAHERTZ },
  txFrequency: { hint: MEGAHERTZ },
  mode: { kind: 'choice', options: optionsOf(MODES) },
  remarks: { kind: 'text' },
};

export const CHANNEL_FIELDS: readonly Field[] = Object.entries(CHANNEL_LABELS).map(([name, label]) => ({
  name,
  label,
  kind: 'line',
  ...PARTICULARS[name],
}));
