/** How a radio channel is written, on the ICS 205 and the 217A alike. */
import { z } from 'zod';
import { oneOf } from '../../core/values/labels';
import { line } from '../../core/values/primitives';
import { optional, scalar, type ValueOf } from '../../core/values/value-type';

/** On HF, U, L or C stands in the place of N or W: upper sideband, lower sideband, or Morse. */
const TYPED_FREQUENCY = /^(\d{1,4})(?:[.,](\d{1,5})0*)?\s*(?:MHZ)?\s*([NWULC])?$/;

/**
 * "155.16n" as the forms write it, "155.1600 N"; null for anything else. A fifth decimal is kept, since a channel
 * spaced at 6.25 kHz would be another one if it were rounded.
 */
export function writtenFrequency(typed: string): string | null {
  const [, whole, fraction = '', width] = TYPED_FREQUENCY.exec(typed.trim().toUpperCase()) ?? [];
  if (!whole || Number(`${whole}.${fraction}`) === 0) return null;
  const megahertz = `${Number(whole)}.${fraction.replace(/0+$/, '').padEnd(4, '0')}`;
  return width ? `${megahertz} ${width}` : megahertz;
}

export const frequency = scalar(
  'line',
  String,
  z.string().transform(writtenFrequency).pipe(z.string('must be in MHz, then N or W, such as 155.1600 N')),
);

const radioMode = oneOf('RadioMode', 'How a channel is modulated: A for analog, D for digital, M for mixed.', {
  A: { en: 'A', id: 'A' },
  D: { en: 'D', id: 'D' },
  M: { en: 'M', id: 'M' },
});
export type RadioMode = ValueOf<typeof radioMode>;

const IN_MEGAHERTZ = 'In MHz to four decimals, then N for narrowband or W for wideband, such as "155.1600 N".';

/** As programmed in a mobile or portable radio. A repeater has RX and TX the other way round. */
export const TUNING = {
  rxFrequency: [optional(frequency), { en: 'RX freq N or W', id: 'Frek. RX N/W' }, IN_MEGAHERTZ],
  rxTone: [optional(line), { en: 'RX tone/NAC', id: 'Nada RX/NAC' }],
  txFrequency: [optional(frequency), { en: 'TX freq N or W', id: 'Frek. TX N/W' }, IN_MEGAHERTZ],
  txTone: [optional(line), { en: 'TX tone/NAC', id: 'Nada TX/NAC' }],
  mode: [optional(radioMode), { en: 'Mode (A, D or M)', id: 'Mode (A, D, M)' }],
} as const;

export const CHANNEL_NUMBER = { en: 'Ch #', id: 'No. kanal' };
export const CHANNEL_NAME = { en: 'Channel name or talkgroup', id: 'Nama saluran/grup bicara' };
export const REMARKS = { en: 'Remarks', id: 'Keterangan' };
