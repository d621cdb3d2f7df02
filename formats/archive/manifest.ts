/** An archive's account of itself: for programs, for `sha256sum -c`, and for whoever opens it years from now. */
import { createHash } from 'node:crypto';
import type { Instant } from '../../core/clock';
import type { PrintedIncident } from '../pdf/job';
import type { Pen } from '../pdf/pen';
import type { ZipEntry } from './zip';

export interface Provenance {
  readonly incident: PrintedIncident;
  readonly exportedAt: Instant;
  readonly exportedBy: string;
  /** The journal's last entry. All that had happened by then is in the archive. */
  readonly revision: number;
}

/** What the index says of a file, besides its path, size and checksum. */
export interface About extends Readonly<Record<string, unknown>> {
  readonly kind: string;
  readonly description: string;
}

const SAYS = {
  title: { en: 'INCIDENT ARCHIVE', id: 'ARSIP INSIDEN' },
  exercise: { en: 'THIS WAS AN EXERCISE.', id: 'INI ADALAH LATIHAN.' },
  exported: { en: 'Exported', id: 'Diekspor' },
  revision: { en: 'Complete up to journal entry', id: 'Lengkap sampai entri jurnal' },
  scope: {
    en: 'It holds what the person who exported it may read. Mishap records, for one, are for the safety chain.',
    id: 'Isinya adalah yang boleh dibaca oleh pengekspor. Catatan kecelakaan, misalnya, hanya untuk jajaran keselamatan.',
  },
  json: {
    en: 'Each form is a PDF, with its values in a JSON file of the same name. index.json lists every file for programs.',
    id: 'Setiap formulir berupa PDF, dengan isinya dalam berkas JSON bernama sama. index.json mendaftar semua berkas.',
  },
  check: { en: 'To check that no file is missing or damaged', id: 'Untuk memeriksa keutuhan semua berkas' },
} as const;

export const jsonFile = (value: unknown): Buffer[] => [Buffer.from(`${JSON.stringify(value, null, 2)}\n`)];

/** Keeps what someone typed to its one line. */
const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');

export class Manifest {
  private readonly files: (About & { path: string; size: number; sha256: string })[] = [];
  private readonly stems = new Set<string>();

  /** The same, with a number after it where it is taken. Some file systems do not tell capitals from small letters. */
  freeStem(wanted: string): string {
    let stem = wanted;
    for (let copy = 2; this.stems.has(stem.toLowerCase()); copy++) stem = `${wanted}(${copy})`;
    this.stems.add(stem.toLowerCase());
    return stem;
  }

  /** The same entry, which is listed once all its content has passed. */
  listed(entry: ZipEntry, about: About): ZipEntry {
    const { files } = this;
    async function* content(): AsyncGenerator<Uint8Array> {
      const hash = createHash('sha256');
      let size = 0;
      for await (const chunk of entry.content) {
        hash.update(chunk);
        size += chunk.length;
        yield chunk;
      }
      files.push({ path: entry.path, ...about, size, sha256: hash.digest('hex') });
    }
    return { ...entry, content: content() };
  }

  /** The last three files. Each is made only once the one before has been written, so that it can list that too. */
  *closing(pen: Pen, provenance: Provenance): Generator<ZipEntry> {
    const about = { kind: 'index', description: pen.say(SAYS.title) };
    yield this.listed({ path: 'README.txt', content: [Buffer.from(this.readme(pen, provenance))] }, about);
    const index = { format: 'macs-archive', version: 1, ...provenance, files: this.files };
    yield this.listed({ path: 'index.json', content: jsonFile(index) }, about);
    const sums = this.files.map(({ sha256, path }) => `${sha256}  ${path}\n`);
    yield { path: 'SHA256SUMS', content: [Buffer.from(sums.join(''))] };
  }

  private readme({ say, moment }: Pen, { incident, exportedAt, exportedBy, revision }: Provenance): string {
    const listed = this.files.filter(({ kind, path }) => kind === 'attachment' || !path.endsWith('.json'));
    const lines = [
      say(SAYS.title),
      oneLine(`${incident.name} (${incident.number})`),
      ...(incident.exercise ? [say(SAYS.exercise)] : []),
      '',
      oneLine(`${say(SAYS.exported)}: ${moment(exportedAt)}, ${exportedBy}`),
      `${say(SAYS.revision)}: ${revision}`,
      '',
      say(SAYS.scope),
      say(SAYS.json),
      `${say(SAYS.check)}: sha256sum -c SHA256SUMS`,
      '',
      ...listed
        .toSorted((one, other) => one.path.localeCompare(other.path, 'en', { numeric: true }))
        .flatMap(({ path, description }) => [path, `    ${oneLine(description)}`]),
    ];
    return `${lines.join('\r\n')}\r\n`;
  }
}
