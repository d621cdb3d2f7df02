/** The order in which a plan's pages are bound: as an IAP, or as a Rencana Operasi. */
import type { Content } from 'pdfmake/interfaces';
import { PLAN_FORMS } from '../../../forms/planning/iap/contents';
import { iap } from '../../../forms/planning/iap/form';
import { boxesFor, ics202, unboxedAmong } from '../../../forms/planning/ics202';
import type { DocumentValues } from '../../../records/documents/kind';
import type { Asset, Margins, PrintedSheet, PrintJob, PrintOptions, Tradition } from '../job';
import { mapPage } from '../map/page';
import { penFor, type Pen } from '../pen';
import { WORDS } from '../words';
import { ANNEXES, budgetAnnex, dutiesAnnex } from './annexes';
import { coverOf } from './cover';
import { formulir8 } from './formulir8';
import type { PrintedPlan } from './reading';

type Parts = PrintJob['parts'][number][];

interface Binder {
  readonly plan: PrintedPlan;
  readonly pen: Pen;
  readonly options: PrintOptions;
  readonly margins: Margins;
  readonly assets: Readonly<Partial<Record<string, Asset>>>;
}

function attached({ pen, margins, assets }: Binder, attachmentId: string | null | undefined, as?: string): Parts {
  if (!attachmentId) return [];
  const name = assets[attachmentId]?.name ?? pen.say(WORDS.withheld);
  return [{ ...margins, attachmentId, name: as ?? name, listedAs: as ? `${as} · ${name}` : name }];
}

function mapAndAttachments(binder: Binder): Parts {
  const { plan, options, margins } = binder;
  const { map, perimeter, point, attachments } = plan.values;
  const drawn = mapPage(options, { ...margins.incident, perimeter, point });
  return [
    ...(map ? attached(binder, map) : drawn ? [{ ...drawn, state: margins.state }] : []),
    ...(attachments ?? []).flatMap((id) => attached(binder, id)),
  ];
}

/** The ICS 202 is signed before the rest is written, so in a bound plan its boxes are ticked for what is really there. */
function withTicks(
  { values }: PrintedPlan,
  sheets: readonly PrintedSheet[],
  withheld: readonly string[] = [],
): PrintedSheet[] {
  const map = (values.map ?? values.perimeter ?? values.point) ? ['MAP'] : [];
  const bound = [...sheets.map(({ ics }) => ics), ...withheld];
  return sheets.map((sheet) => {
    if (sheet.ics !== ics202.ics) return sheet;
    const signed: DocumentValues<typeof ics202> = sheet.values;
    const weather = signed.attachments?.filter((box) => box === 'WEATHER') ?? [];
    const files = signed.otherAttachments?.filter((name) => !unboxedAmong().includes(name)) ?? [];
    const ticks = {
      attachments: [...boxesFor(bound), ...map, ...weather],
      otherAttachments: [...unboxedAmong(bound), ...files],
    };
    return { ...sheet, values: { ...sheet.values, ...ticks } };
  });
}

function asIap(binder: Binder): Parts {
  const { forms, sheet, values } = binder.plan;
  const handedOut = PLAN_FORMS.filter(({ workingPaper }) => !workingPaper).map(({ ics }) => ics);
  return [
    ...withTicks(
      binder.plan,
      forms.filter(({ ics }) => handedOut.includes(ics)),
    ),
    ...mapAndAttachments(binder),
    ...attached(binder, values.order),
    sheet,
  ];
}

/** After the annexes come the other Formulir in their own order, and then the forms that BPBD has none for. */
const FORMULIR = ['201', '202', '204', '206', '220'];
const IN_ANNEXES = { B: ['203', '207'], D: ['205'], E: ['215'] } as const;

function asRencanaOperasi(binder: Binder): Parts {
  const { plan, pen, margins } = binder;
  const forms = withTicks(plan, plan.forms, plan.withheld);
  const annex = (letter: keyof typeof ANNEXES): string => `${pen.say(WORDS.annex)} ${letter}`;
  const page = (letter: 'C' | 'E', content: Content): Parts => {
    const listedAs = `${annex(letter)} · ${pen.say(ANNEXES[letter])}`;
    const title: Content = { text: listedAs.toUpperCase(), style: 'title', marginBottom: 7 };
    return [{ ...margins, name: annex(letter), listedAs, content: [title, content] }];
  };
  const sheets = (numbers: readonly string[], annexedAs?: string): Parts =>
    numbers.flatMap((number) =>
      forms.filter(({ ics }) => ics === number).map((sheet) => ({ ...sheet, layout: 'bpbd' as const, annexedAs })),
    );
  const placed: string[] = [...FORMULIR, ...Object.values(IN_ANNEXES).flat()];
  const others = PLAN_FORMS.filter(({ ics, workingPaper }) => !workingPaper && !placed.includes(ics));
  return [
    { ...margins, listedAs: `Formulir 8 · ${pen.say(iap.bpbd.title)}`, content: formulir8(pen, plan) },
    ...attached(binder, plan.values.order, annex('A')),
    ...sheets(IN_ANNEXES.B, annex('B')),
    ...(plan.values.duties?.length ? page('C', dutiesAnnex(pen, plan)) : []),
    ...sheets(IN_ANNEXES.D, annex('D')),
    ...page('E', budgetAnnex(pen, plan)),
    ...sheets(IN_ANNEXES.E, annex('E')),
    ...sheets([...FORMULIR, ...others.map(({ ics }) => ics)]),
    ...mapAndAttachments(binder),
  ];
}

export function bind(plan: PrintedPlan, layout: Tradition, options: PrintOptions, assets: Binder['assets']): Parts {
  const { incident, state, revision } = plan.sheet;
  const pen = penFor(options, incident.timeZone);
  const [number, title, rest] =
    layout === 'bpbd' ? ['Formulir 8', iap.bpbd.title, asRencanaOperasi] : ['IAP', iap.title, asIap];
  const name = revision ? `${number} · ${pen.say(WORDS.revision)} ${revision}` : number;
  const margins = { incident, state, name };
  return [{ ...margins, content: coverOf(pen, plan, title) }, ...rest({ plan, pen, options, margins, assets })];
}
