import { ics208hm } from '../../../forms/operations/ics208hm';
import { fieldsOf } from '../../../records/form';
import { blockPieces, fieldPiece } from '../blocks';
import { box, under } from '../boxes';
import { layoutOf } from '../layout';

// prettier-ignore
const SECTIONS = [
  { numeral: 'I',    from: 4,  to: 4,  en: 'Site information',             id: 'Informasi lokasi' },
  { numeral: 'II',   from: 5,  to: 18, en: 'Organization',                 id: 'Organisasi' },
  { numeral: 'III',  from: 19, to: 19, en: 'Hazard and risk analysis',     id: 'Analisis bahaya dan risiko' },
  { numeral: 'IV',   from: 20, to: 23, en: 'Hazard monitoring',            id: 'Pemantauan bahaya' },
  { numeral: 'V',    from: 24, to: 24, en: 'Decontamination procedures',   id: 'Prosedur dekontaminasi' },
  { numeral: 'VI',   from: 25, to: 27, en: 'Site communications',          id: 'Komunikasi' },
  { numeral: 'VII',  from: 28, to: 29, en: 'Medical assistance',           id: 'Bantuan medis' },
  { numeral: 'VIII', from: 30, to: 30, en: 'Site map',                     id: 'Peta lokasi' },
  { numeral: 'IX',   from: 31, to: 31, en: 'Entry objectives',             id: 'Tujuan masuk' },
  { numeral: 'X',    from: 32, to: 32, en: 'SOPs and safe work practices', id: 'SOP dan praktik kerja aman' },
  { numeral: 'XI',   from: 33, to: 33, en: 'Emergency procedures',         id: 'Prosedur darurat' },
  { numeral: 'XII',  from: 34, to: 36, en: 'Safety briefing',              id: 'Pengarahan keselamatan' },
];

const LEGEND = ['weather', 'commandPost', 'zones', 'assemblyAreas', 'escapeRoutes', 'otherFeatures'] as const;

const SECTION = { en: 'Section', id: 'Bagian' };

export const ics208hmLayout = layoutOf(ics208hm, {
  orientation: 'portrait',
  blocks: {
    // What the map must show has a box each, so that zones which run on to a new page are not headed "Weather".
    30: (drawing) => [
      fieldPiece(drawing, 'siteMap'),
      ...LEGEND.map((name) => {
        const label = fieldsOf(ics208hm).find((field) => field.name === name)?.label;
        return box(label ? drawing.say(label) : name, drawing.values[name] ?? '', 1 / 2);
      }),
    ],
  },
  body: (drawing) => [
    ...blockPieces(drawing, 1, 3),
    ...SECTIONS.flatMap(({ numeral, from, to, ...title }) =>
      under(drawing, `${drawing.say(SECTION)} ${numeral}. ${drawing.say(title)}`, blockPieces(drawing, from, to)),
    ),
  ],
});
