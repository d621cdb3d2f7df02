/** The Rencana Operasi in words: its seven parts, filled in from Formulir 1, 2, 5, 7 and 9. */
import type { Content } from 'pdfmake/interfaces';
import { keysOf } from '../../../core/collections';
import type { Label } from '../../../core/language';
import { ics205 } from '../../../forms/logistics/ics205';
import { ics215 } from '../../../forms/operations/ics215';
import { iap } from '../../../forms/planning/iap/form';
import { ics201 } from '../../../forms/planning/ics201';
import { ics202 } from '../../../forms/planning/ics202';
import { ics207 } from '../../../forms/planning/ics207';
import { contentOf } from '../fields';
import { hazardOf } from '../formulir';
import { networkTable } from '../layouts/formulir5';
import { needsTable } from '../layouts/formulir9';
import type { Pen } from '../pen';
import { inWords, labelledLine } from '../values';
import { WORDS } from '../words';
import { ANNEXES, isBudgetWithheld, PROCUREMENT } from './annexes';
import { HEADINGS as H } from './headings';
import { Narrative, spaced } from './narrative';
import { valuesOf, type PrintedPlan } from './reading';

function headOf(pen: Pen, { sheet, values }: PrintedPlan): Content {
  const { incident } = sheet;
  const { reference, codeName, baseMap, decrees, legalBasis, point, preparation, operationalPeriod } = values;
  const lines: [Label, string | null | undefined][] = [
    [H.name, incident.name],
    [H.reference, reference],
    [H.codeName, codeName],
    [H.place, [incident.place, point && inWords(pen, iap.fields.point[0], point)].filter(Boolean).join(' · ')],
    [H.madeAt, preparation && pen.moment(preparation.signedAt)],
    [H.baseMap, baseMap],
    [H.timeZone, operationalPeriod && pen.time(operationalPeriod.from).split(/\s/).at(-1)],
    [H.legalBasis, [...(decrees ?? []), legalBasis].filter(Boolean).join('\n')],
  ];
  const body = lines.map(([label, words]) => [{ text: pen.say(label), bold: true }, ':', words?.length ? words : '–']);
  return { layout: 'noBorders', table: { widths: [130, 4, pen.width - 152], body } };
}

/** The standing order that opens part 2, from the period's times and the incident's place. */
function mandateOf(pen: Pen, { sheet: { incident }, values }: PrintedPlan): string {
  if (!values.operationalPeriod) return '';
  const [from, to] = [pen.moment(values.operationalPeriod.from), pen.moment(values.operationalPeriod.to)];
  const [hazard, place] = [hazardOf({ ...pen, incident }).toLowerCase(), incident.place ?? incident.name];
  return pen.say({
    en: `From ${from} to ${to}, the emergency command and the agencies that work with it respond to this disaster (${hazard}) in ${place}.`,
    id: `Mulai ${from} sampai ${to}, Komando Darurat Bencana bersama instansi dan lembaga terkait menangani keadaan darurat bencana (${hazard}) di ${place}.`,
  });
}

function closingOf(pen: Pen, plan: PrintedPlan): Content {
  const { values, forms, withheld } = plan;
  const has = (ics: string): boolean => withheld.includes(ics) || forms.some((sheet) => sheet.ics === ics);
  const present = { A: Boolean(values.order), B: true, C: Boolean(values.duties?.length), D: has(ics205.ics), E: true };
  const annexes = keysOf(ANNEXES).map(
    (letter) =>
      `${letter}. ${pen.say(ANNEXES[letter])}${present[letter] ? '' : ` (${pen.say(H.notAttached).toLowerCase()})`}`,
  );
  return {
    unbreakable: true,
    marginTop: 16,
    columnGap: 12,
    columns: [
      { width: pen.width * 0.55, stack: [{ text: pen.say(WORDS.annex), bold: true }, ...annexes] },
      {
        width: pen.width * 0.45 - 12,
        stack: [{ text: pen.say(H.adoptedBy), bold: true }, contentOf(pen, iap.fields.approvals[0], values.approvals)],
      },
    ],
  };
}

export function formulir8(pen: Pen, plan: PrintedPlan): Content {
  const the = new Narrative(pen, plan);
  const start = plan.values.operationalPeriod?.from;
  const commanders = valuesOf(plan, ics207)?.organization?.filter(({ position }) => position === 'INCIDENT_COMMANDER');
  const [worksheet, channels] = [valuesOf(plan, ics215), valuesOf(plan, ics205)?.channels];
  const cost = worksheet?.procurementCost;
  // prettier-ignore
  return [
    { text: `${pen.say(iap.bpbd.title).toUpperCase()} (Formulir 8)`, style: 'title', marginBottom: 7 },
    headOf(pen, plan),
    the.section('1', H.situation,
      the.section('a', H.disaster,
        the.from(ics201, { hazard: true, startedAt: true, location: true, summary: true, locationDescription: true, size: true, damage: true, significantEvents: true, casualties: true, responderCasualties: true, structures: true }),
        the.own(H.developments, 'developments')),
      the.section('b', H.policy, the.prose('policy'))),
    the.section('2', H.mission, { text: mandateOf(pen, plan), marginBottom: 2 }, the.prose('mission')),
    the.section('3', H.execution,
      the.section('a', H.concept, the.prose('concept')),
      the.section('b', H.objectives, the.from(ics202, { objectives: true, commandEmphasis: true })),
      the.section('c', H.resources, the.from(ics215, { assignments: ['division', 'task', 'reportingLocation'] }), worksheet?.totals?.length ? spaced(needsTable(the.inner, worksheet)) : []),
      the.section('d', H.organization, the.from(ics207, { organization: true })),
      the.section('e', H.instructions,
        start ? labelledLine(pen.say(H.start), pen.moment(start)) : [],
        the.prose('instructions'),
        valuesOf(plan, ics202) ? the.from(ics202, { safetyInstructions: true, weatherForecast: true }) : [])),
    the.section('4', H.administration, the.prose('administration')),
    the.section('5', H.budget, isBudgetWithheld(plan) ? the.note(WORDS.withheld) : [
      the.prose('budget'), the.own(H.funds, 'funds', ['name', 'ceiling']), cost ? labelledLine(pen.say(PROCUREMENT), pen.money(cost)) : []]),
    the.section('6', H.commandAndControl,
      the.section('a', H.command, commanders?.map(({ name, agency }) => labelledLine(pen.say(H.commander), `${name}, ${agency}`)) ?? []),
      the.section('b', H.control,
        the.prose('control'),
        channels?.length ? spaced(networkTable(the.inner, channels)) : [],
        the.from(ics205, { specialInstructions: true }),
        the.own(H.controlCenter, 'controlCenter'))),
    // Signatures on a page by themselves could be put behind any text.
    { stack: [the.section('7', H.closing, the.prose('closing')), closingOf(pen, plan)], unbreakable: (plan.values.closing ?? '').length < 2000 },
  ];
}
