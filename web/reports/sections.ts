import type { Block } from '../forms/blocks';
import type { Label } from '../language/language';

export interface Section {
  readonly title: Label;
  readonly from: number;
  readonly to: number;
}

/** The parts of the ICS 209. */
export const REPORT_SECTIONS: readonly Section[] = [
  { from: 1, to: 11, title: { en: 'The incident', id: 'Insiden' } },
  { from: 12, to: 15, title: { en: 'Approval and routing', id: 'Persetujuan dan pengiriman' } },
  { from: 16, to: 27, title: { en: 'Location', id: 'Lokasi' } },
  { from: 28, to: 35, title: { en: 'Events and impact', id: 'Peristiwa dan dampak' } },
  { from: 36, to: 47, title: { en: 'Outlook, needs and costs', id: 'Proyeksi, kebutuhan, dan biaya' } },
  { from: 48, to: 53, title: { en: 'Resources', id: 'Sumber daya' } },
];

export function blocksIn({ from, to }: Section, blocks: readonly Block[]): Block[] {
  return blocks.filter(({ number }) => number >= from && number <= to);
}
