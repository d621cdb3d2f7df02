import type { Content } from 'pdfmake/interfaces';
import type { Label } from '../../../core/language';
import type { Position } from '../../../domain/vocabulary/positions';
import { readiness } from '../../../forms/planning/iap/contents';
import { iap } from '../../../forms/planning/iap/form';
import { nameOf } from '../../../records/form';
import { arrange, box } from '../boxes';
import { contentsList } from '../contents';
import { contentOf } from '../fields';
import { hazardOf } from '../formulir';
import { INK } from '../look';
import type { Pen } from '../pen';
import { table } from '../table';
import { inWords, titleOfPosition } from '../values';
import { WORDS } from '../words';
import type { PrintedPlan } from './reading';

const PERIOD = { en: 'Operational period', id: 'Periode operasi' };
const MISSING = { en: 'Still missing for approval', id: 'Belum lengkap untuk ditetapkan' };
const COLUMNS = [
  { en: 'Part', id: 'Bagian' },
  { en: 'State', id: 'Keadaan' },
  { en: 'Whose', id: 'Penanggung jawab' },
];
const SIGNERS = {
  preparation: { en: 'Prepared by', id: 'Disiapkan oleh' },
  approvals: { en: 'Approved by', id: 'Ditetapkan oleh' },
};

function missingTable(pen: Pen, { missing }: PrintedPlan): Content {
  if (missing.length === 0) return [];
  const rows = missing.map(({ title, form, part, state, waitsOn }) => [
    [form && nameOf({ ics: form }), pen.say(title), part?.name].filter(Boolean).join(' · '),
    inWords(pen, readiness, state),
    waitsOn.map((duty) => titleOfPosition(pen, duty as Position)).join(', '),
  ]);
  const columns = COLUMNS.map((label) => ({ heading: pen.say(label) }));
  return { stack: [table(pen, { heading: pen.say(MISSING), columns, rows })], marginTop: 12 };
}

/** The title, whose plan it is and for when, its signatures, and what it is made of. */
export function coverOf(pen: Pen, plan: PrintedPlan, title: Label): Content {
  const { sheet, values, withheld } = plan;
  const { incident, revision } = sheet;
  const centered = (text: string, fontSize: number, marginTop: number, bold = false): Content =>
    text ? { text, fontSize, marginTop, bold, alignment: 'center' } : [];
  const which = [
    `${pen.say(PERIOD)} ${values.periodNumber ?? ''}`,
    revision && `${pen.say(WORDS.revision)} ${revision}`,
  ];
  const signatures = (['preparation', 'approvals'] as const).map((name) =>
    box(pen.say(SIGNERS[name]), contentOf(pen, iap.fields[name][0], values[name]), 1 / 2),
  );
  const names = withheld.map((ics) => nameOf({ ics })).join(', ');
  return [
    centered(pen.say(title).toUpperCase(), 22, 24, true),
    {
      canvas: [{ type: 'line', x1: 0, y1: 0, x2: pen.width, y2: 0, lineWidth: 1.5, lineColor: INK.rule }],
      marginTop: 10,
    },
    centered(incident.name, 18, 16, true),
    centered([incident.number, hazardOf({ ...pen, incident }), incident.place].filter(Boolean).join(' · '), 10, 4),
    centered(which.filter(Boolean).join(' · '), 13, 16, true),
    centered(values.operationalPeriod ? pen.interval(values.operationalPeriod) : '', 12, 2),
    { stack: arrange(pen, signatures), marginTop: 22 },
    missingTable(pen, plan),
    { stack: [contentsList(pen)], marginTop: 16 },
    names ? { text: `${pen.say(WORDS.withheld)}: ${names}`, style: 'withheld', marginTop: 6 } : [],
  ];
}
