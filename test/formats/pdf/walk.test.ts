/** Every form in the catalogue is filled with markers, signed, approved and printed. */
import { DateTime } from 'luxon';
import { admits, type Audience } from '../../../core/auth/audience';
import type { Language } from '../../../core/language';
import { selectionOf, type ValueType } from '../../../core/values/value-type';
import { RECORDS } from '../../../formats/pdf/records';
import { FORMS } from '../../../forms/catalogue';
import { graphNamesOf } from '../../../records/documents/names';
import { fieldsOf, typeNameOf, type AnyForm } from '../../../records/form';
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { TestDocument } from '../../support/paperwork';
import { download, printedText, squeezed } from '../../support/pdf';
import { MARKER, Markers } from './markers';
import { markedIncident } from './registers';

const hub = useHub({ liveSnapshots: false });
const markers = new Markers();
let scene: Awaited<ReturnType<typeof markedIncident>>;

interface Filed {
  readonly path: string;
  /** Its blocks, from the graph. Null for a reader who may not know of it. */
  read(reader: Client): Promise<any>;
}
const filed = new Map<AnyForm, Filed>();

/** A form that cannot be filled in fails its own tests, and no other's. */
const failures = new Map<AnyForm, unknown>();
async function attempt(form: AnyForm, step: () => Promise<unknown>): Promise<void> {
  try {
    if (!failures.has(form)) await step();
  } catch (error) {
    failures.set(form, error);
  }
}

const blocksOf = (form: AnyForm) => selectionOf(form).slice(1, -1);

const typed = (form: AnyForm) =>
  Object.fromEntries(
    Object.entries(form.authoredFields).map(([name, [type]]) => [name, markers.valueOf(type, scene.given, name)]),
  );

function paperOf(form: AnyForm): TestDocument {
  const { ownerArgument, partArgument } = graphNamesOf(form);
  const owner = { [ownerArgument]: form.per === 'period' ? scene.periodId : scene.incidentId };
  return new TestDocument(
    typeNameOf(form),
    partArgument ? { ...owner, [partArgument]: scene.parts[form.each!]! } : owner,
  );
}

/** Takes a form as far as it goes, by whichever of the three ways it is kept. */
async function file(form: AnyForm): Promise<Filed> {
  const { commander, incidentId, records } = scene;
  if (form.per) {
    const paper = paperOf(form);
    const { id } = await paper.approve(commander);
    return { path: `/documents/${id}.pdf`, read: (reader) => reader.call(paper.field, { id }, blocksOf(form)) };
  }
  if (form.ics === '209') {
    await commander.call('updateSituation', { incidentId, input: { ...typed(form), statedFinalCost: '4646.46' } });
    const { id } = await commander.publish(incidentId);
    const selection = `${blocksOf(form)} areaTables { block rows { name } }`;
    return { path: `/reports/${id}.pdf`, read: (reader) => reader.call('ics209', { id }, selection) };
  }
  const [id, { query, field } = { query: '' }] = [records[form.ics], RECORDS[form.ics]];
  if (!id || !query) throw new Error(`Form ${form.ics} needs a line in RECORDS, and a record in registers.ts.`);
  const read = async (reader: Client) => {
    const record = await reader.call(query, { id }, field ? `${field} { ${blocksOf(form)} }` : blocksOf(form));
    return field ? (record?.[field] ?? null) : record;
  };
  return { path: `/records/${form.ics}/${id}.pdf`, read };
}

beforeAll(async () => {
  scene = await markedIncident(hub, markers);
  for (const form of FORMS.filter(({ per, authoredFields }) => per && Object.keys(authoredFields).length > 0)) {
    await attempt(form, () => paperOf(form).edit(scene.commander, typed(form)));
  }
  // Some forms draw on the approved versions of others, wherever those come in the catalogue.
  const compiles = (form: AnyForm) => fieldsOf(form).some(({ origin, fixed }) => origin === 'COMPILED' && !fixed);
  const turnOf = (form: AnyForm) => (form.ics === 'IAP' ? 2 : Number(compiles(form)));
  for (const form of FORMS.toSorted((one, other) => turnOf(one) - turnOf(other))) {
    await attempt(form, async () => filed.set(form, await file(form)));
  }
}, 120_000);

/** What paper must show of a value: each text, figure, day and option in it that has a label. */
function tracesOf(type: ValueType, value: any, language: Language): string[] {
  if (value == null) return [];
  if (type.item) return value.flatMap((each: unknown) => tracesOf(type.item!, each, language));
  if (type.fields) {
    const printed = Object.entries(type.fields).filter(([name]) => type.labels?.[name] && name !== 'currency');
    return printed.flatMap(([name, [its]]) => tracesOf(its, value[name], language));
  }
  if (type.kind === 'choice') return [type.labels![value]![language]];
  if (type.kind === 'instant') {
    const at = DateTime.fromISO(value, { zone: 'UTC+7', locale: language === 'en' ? 'en-GB' : 'id' });
    return [at.toFormat(language === 'en' ? 'HH:mm' : 'HH.mm')];
  }
  if (typeof value === 'number' || type.kind === 'decimal') return [Math.abs(Number(value)).toLocaleString(language)];
  return typeof value === 'string' && !['id', 'attachment'].includes(type.kind) ? [value] : [];
}

/** Blocks that are pages of their own in a bound plan, and so not on the form's sheet: its map and its attachments. */
const BOUND_APART: Record<string, number[]> = { IAP: [13, 14] };

const markersIn = (value: unknown) => [...new Set(JSON.stringify(value).match(MARKER))];
const isFilled = (value: unknown) => value != null && !(Array.isArray(value) && value.length === 0);

describe.each(FORMS.map((form) => [form.ics, form] as const))('form %s', (_, form) => {
  const onSheet = form.blocks.filter(({ number }) => !BOUND_APART[form.ics]?.includes(number));
  let whole: any;
  beforeAll(async () => {
    if (failures.has(form)) throw failures.get(form);
    whole = await filed.get(form)!.read(scene.commander);
  });

  test('has something in every block', () => {
    const empty = form.blocks.filter(({ fields }) => !fields.some(({ name }) => isFilled(whole[name])));
    expect(empty.map(({ number, label }) => `${number}. ${label.en}`)).toEqual([]);
  });

  test.each(['en', 'id'] as const)('prints every block, under its number, in %s', async (language) => {
    const text = squeezed(await printedText(scene.commander, `${filed.get(form)!.path}?lang=${language}`));

    // A block that is a column of a table may be headed as that column is.
    const unheaded = onSheet.filter(({ number, label, group, fields: [field] }) => {
      const names = [label, ...(group.length > 1 ? Object.values(field!.type.item?.labels ?? {}) : [])];
      return !names.some((name) => name && text.includes(squeezed(`${number}. ${name[language]}`)));
    });
    expect(unheaded.map(({ number }) => number)).toEqual([]);
    const expected = [
      form.title[language].toUpperCase(),
      ...(form.marking ? [form.marking[language]] : []),
      ...fieldsOf({ blocks: onSheet }).flatMap(({ name, type }) =>
        tracesOf(type, whole[name], language).map((trace) => [name, trace]),
      ),
    ];
    expect(expected.filter((each) => !text.includes(squeezed([each].flat().at(-1)!)))).toEqual([]);
  });

  test.each(['PARTNER', 'COORDINATION', 'PUBLIC'] as const)(
    'shows the %s audience only its own blocks',
    async (audience) => {
      const [reader, { path, read }] = [scene.readers[audience], filed.get(form)!];
      if (!(await read(reader).catch(() => null))) {
        expect([401, 404]).toContain((await download(reader, path)).status);
        return;
      }
      const mayRead = (block: { audience: Audience }) => admits(block.audience, audience);
      const readable = form.blocks.filter(mayRead);
      const traces = fieldsOf({ blocks: readable }).map(({ name, type }) => tracesOf(type, whole[name], 'en'));
      const areas = whole.areaTables?.filter(({ block }: any) => readable.some(({ number }) => number === block));
      const allowed = markersIn([scene.identity, traces, areas]);

      const text = squeezed(await printedText(reader, path));

      expect(markersIn(text).sort()).toEqual(allowed.sort());
      expect(text.includes('Withheldfromthiscopy')).toBe(!form.blocks.every(mayRead));
      if (!form.bpbd) return;
      const formulir = squeezed(await printedText(reader, `${path}?layout=bpbd`));
      expect(formulir).toContain(squeezed(form.bpbd.title.id.toUpperCase()));
      expect(allowed).toEqual(expect.arrayContaining(markersIn(formulir)));
    },
  );
});
