/** The boxes that head BPBD's Formulir, which name a disaster by its kind and place where ICS gives it a name. */
import type { Label } from '../../core/language';
import { hazardName } from '../../domain/vocabulary/hazards';
import { box, type Box } from './boxes';
import type { PrintedIncident } from './job';
import type { Pen } from './pen';

type Heading = Pen & { readonly incident: PrintedIncident };

/** "4. Periode operasi" */
export function numbered({ say }: Pen, number: number | string, label: Label): string {
  return `${number}. ${say(label)}`;
}

export function hazardOf({ say, incident }: Heading): string {
  return incident.hazard ? say(hazardName(incident.hazard, incident)) : '';
}

export function disasterBox(drawing: Heading, number = 1): Box {
  const { name, place } = drawing.incident;
  const heading = numbered(drawing, number, { en: 'Kind and place of the disaster', id: 'Jenis dan lokasi bencana' });
  return box(heading, [{ text: name, bold: true }, [hazardOf(drawing), place].filter(Boolean).join(', ')], 1 / 2);
}

/** The date that it was prepared, and in the next box the time. Both are blank until it is signed. */
export function preparedAtBoxes(pen: Pen, number: number, signedAt: string | null | undefined): Box[] {
  return [
    box(
      numbered(pen, number, { en: 'Date prepared', id: 'Tanggal pembuatan' }),
      signedAt ? pen.date(signedAt) : '',
      1 / 4,
    ),
    box(
      numbered(pen, number + 1, { en: 'Time prepared', id: 'Waktu pembuatan' }),
      signedAt ? pen.time(signedAt) : '',
      1 / 4,
    ),
  ];
}
