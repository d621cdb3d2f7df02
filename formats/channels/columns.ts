/** The columns of a channel list, under the headings of the ICS 217A, its Indonesian version and Formulir 5. */
import { writtenFrequency, type RadioMode } from '../../forms/logistics/radio';
import { among, known, name, prose, required, type Column } from '../tables/columns';

const FOOTNOTE_MARKS = /[\s*†‡§¶¹²³⁰⁴-⁹]+$/u;

/** Text that `find` must know, once the mark of any footnote is off it. */
function marked<T>(
  headings: string[],
  expected: string,
  find: (text: string) => T | null | undefined,
): Column<T | null> {
  return known(headings, expected, (text) => find(text.replace(FOOTNOTE_MARKS, '')));
}

/** A number as it was typed, where a program has since written it as 1.4652E+02 or 146.51999999999998. */
function asTyped(written: string): string {
  const text = written.normalize('NFKC');
  return /^\d+\.\d{10,}$|^\d(\.\d+)?e[+-]\d+$/i.test(text) ? String(Number(Number(text).toFixed(8))) : text;
}

function frequency(side: 'RX' | 'TX', ...others: string[]): Column<string | null> {
  const stems = [`${side} Freq`, `${side} Frequency`, `Frekuensi ${side}`, `Frek ${side}`, side, ...others];
  return marked(
    stems.flatMap((stem) => ['', 'N or W', 'N/W', 'N atau W', 'MHz'].map((tail) => `${stem} ${tail}`.trim())),
    'a frequency in MHz, such as 155.1600 N',
    (text) => writtenFrequency(asTyped(text)),
  );
}

// prettier-ignore
const widths = among({ n: 'N', narrow: 'N', nfm: 'N', sempit: 'N', w: 'W', wide: 'W', lebar: 'W', u: 'U', usb: 'U', l: 'L', lsb: 'L', c: 'C', cw: 'C' });

/** The CTCSS tones that are whole numbers, whose ".0" a spreadsheet drops. Other whole numbers are DCS or NAC codes. */
const WHOLE_TONES = [67, 77, 100, 123, 150];

function writtenTone(text: string): string {
  if (!/^[1-9]\d*([.,]\d+)?$/.test(text)) return text;
  const hertz = Number(text.replace(',', '.'));
  return Number.isInteger(hertz) && !WHOLE_TONES.includes(hertz) ? String(hertz) : hertz.toFixed(1);
}

function tone(side: 'RX' | 'TX', ...others: string[]): Column<string | null> {
  const headings = [`${side} Tone/NAC`, `${side} Tone`, `${side} Tone, CC/TS/TG`, `Nada ${side}/NAC`, `Nada ${side}`];
  return marked([...headings, ...others], 'a tone', (text) => writtenTone(asTyped(text)) || null);
}

// Some lists name the digital system: X for AX.25, S for D-STAR, F for Fusion, P for P25, after an M where it is mixed.
// prettier-ignore
const modes = among<RadioMode>({
  a: 'A', analog: 'A', analogue: 'A', fm: 'A', am: 'A', ssb: 'A', usb: 'A', lsb: 'A',
  d: 'D', digital: 'D', dmr: 'D', p25: 'D', x: 'D', s: 'D', f: 'D', p: 'D',
  m: 'M', mixed: 'M', campuran: 'M', md: 'M', mx: 'M', ms: 'M', mf: 'M', mp: 'M',
});

// prettier-ignore
export const COLUMNS = {
  section: name(['Section', 'Zone', 'Zone Grp', 'Bagian', 'Zona', 'Zona Grp']),
  number: known(['Ch #', 'Ch No', 'Channel Number', 'Channel No', 'No. Kanal', 'Nomor Kanal', 'No. Channel'], 'a number', (text) => text.replace(/^(\d+)[.,]0$/, '$1')),
  configuration: name(['Channel Configuration', 'Configuration', 'Konfigurasi Channel', 'Konfigurasi Kanal', 'Konfigurasi']),
  name: required(marked([
    'Channel Name', 'Channel/Repeater Name', 'Channel Name/Trunked Radio System Talkgroup', 'Channel Name or Talkgroup',
    'Nama Saluran', 'Nama Saluran/Grup Bicara', 'Nama Kanal', 'Nama Channel', 'Name', 'Nama', 'Channel', 'Kanal', 'Saluran',
  ], 'a name', (text) => text || null)),
  displayName: name(['Display Name', 'Nama di Layar']),
  eligibleUsers: name(['Eligible Users', 'Pengguna yang Memenuhi Syarat', 'Pengguna']),
  rxFrequency: frequency('RX', 'Frequency', 'Freq', 'Frekuensi'),
  rxWidth: marked(['RX Bandwidth'], 'N or W', widths),
  rxTone: tone('RX', 'Tone', 'Nada'),
  txFrequency: frequency('TX'),
  txWidth: marked(['TX Bandwidth'], 'N or W', widths),
  txTone: tone('TX'),
  mode: marked(['Mode', 'Mode A, D or M', 'Mode A, D atau M', 'Mode A, D, M'], 'A, D or M', modes),
  remarks: prose(['Remarks', 'Notes', 'Comments', 'Keterangan', 'Catatan']),
};
