import { unique } from '../../support/client';
import { change, made, onIncident, SITUATION, type Area } from '../rule';
import { COMMAND, figures, PARTNER_AGENCY, PARTNERS, type Scene } from '../scene';

const partners = async ({ cast, incidentId }: Scene): Promise<string> =>
  (await cast.partner.call('reportFigures', { incidentId, input: figures() })).id;
const accepted = async (scene: Scene): Promise<string> =>
  (await scene.commander.call('acceptFigures', { id: await partners(scene) })).id;

async function unplaced(scene: Scene): Promise<object> {
  const area = unique('Pasar');
  await made(scene, 'reportFigures', { input: { ...figures(), area } });
  return { area, region: 'ID.34.04.06' };
}

const reason = 'A mistake';
const figure = 'public/INJURED';
const SHEET = `{ source: "Posko", cells: [{ area: "Mlati", figure: "${figure}", total: 1 }] }`;
const KNOWING = [...COMMAND, ...PARTNER_AGENCY];
const AMENDING = [...SITUATION, ...PARTNER_AGENCY];

export default {
  // prettier-ignore
  mutations: {
    reportFigures:     onIncident(PARTNERS, () => ({ input: figures() })),
    reportFigureSheet: onIncident(PARTNERS, () => ({ input: { source: 'Posko', cells: [{ area: 'Mlati', figure, total: 1 }] } })),
    acceptFigures:     change(SITUATION, KNOWING, async (s) => ({ id: await partners(s) })),
    strikeFigures:     change(AMENDING, COMMAND, async (s) => ({ id: await partners(s), reason })),
    correctFigures:    change(AMENDING, COMMAND, async (s) => ({ id: await partners(s), input: { affected: 9 }, reason })),
    chooseFigure:      change(SITUATION, KNOWING, async (s) => ({ id: await accepted(s), figure, reason })),
    placeFigures:      onIncident(SITUATION, unplaced),
  },
  fields: {
    Incident: {
      figureReports: PARTNERS,
      figureTable: PARTNERS,
      'figureCorrectionPreview(id: "none", input: {})': PARTNERS,
      'figurePlacingPreview(area: "Pasar", region: "ID.34")': PARTNERS,
      'figureArea(area: "Mlati")': PARTNERS,
      [`figurePreview(input: ${SHEET})`]: PARTNERS,
      'figurePaste(input: { text: "Mlati,1" })': PARTNERS,
    },
  },
} satisfies Area;
