import type { FreePages, PrintedIncident, PrintOptions } from '../job';
import { penFor } from '../pen';
import { incidentMap } from './map';

const TITLE = { en: 'Incident map', id: 'Peta insiden' } as const;
const TITLE_HEIGHT = 30;

/** A page with the map of an incident from `withMap`; or null where there is nothing to draw. */
export function mapPage(options: PrintOptions, incident: PrintedIncident): FreePages | null {
  const pen = penFor(options, incident.timeZone);
  const map = incidentMap(pen, incident, { width: pen.width, height: pen.height - TITLE_HEIGHT });
  const name = pen.say(TITLE);
  const title = { text: name.toUpperCase(), style: 'title', marginBottom: 7 };
  return map ? { incident, name, listedAs: name, state: null, content: [title, map] } : null;
}
