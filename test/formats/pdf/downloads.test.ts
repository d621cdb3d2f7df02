import { randomUUID } from 'node:crypto';
import { getNamedType, type GraphQLObjectType } from 'graphql';
import { Story, TENTS } from '../../subgraphs/logistics/requests/story';
import { PUBLIC_SCHEMA, type Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { TestDocument } from '../../support/paperwork';
import { download, printedPages, printedText } from '../../support/pdf';

const hub = useHub({ environment: { MACS_PAPER: 'letter', MACS_PRINT_THREADS: '1' } });
let story: Story;
let commander: Client;
let partner: Client;
let incidentId: string;
let periodId: string;

beforeAll(async () => {
  story = await Story.begin(hub, { number: '2026/"7"', region: 'ID.73.71' });
  ({ commander, incidentId } = story);
  partner = await story.partner();
  const input = { from: '2026-01-05T00:00:00Z', to: '2026-01-05T12:00:00Z' };
  periodId = (await commander.call('addOperationalPeriod', { incidentId, input })).id;
});

async function refusal(reader: Client, path: string) {
  const response = await download(reader, path);
  return [response.status, ((await response.json()) as any).errors[0].message];
}

test('a version is a draft, then waits, then stands, then is superseded; partners get it once it is approved', async () => {
  const plan = new TestDocument('Ics206', { periodId });
  await plan.edit(commander, { procedures: 'Call the post.' });
  const working = `/periods/${periodId}/forms/206.pdf`;
  expect(await printedText(commander, working)).toMatch(/From: 5 Jan 2026 08:00 WITA.*Call the post.*DRAFT/);
  expect((await download(partner, working)).status).toBe(404);

  const { id } = await plan.sign(commander);
  expect(await printedText(commander, `/documents/${id}.pdf`)).toContain('AWAITING APPROVAL');
  for (const format of ['pdf', 'json']) {
    expect(await refusal(partner, `/documents/${id}.${format}`)).toEqual(
      await refusal(partner, `/documents/${randomUUID()}.pdf`),
    );
  }

  await commander.call('approveIcs206', { id });
  expect(await printedText(partner, `/documents/${id}.pdf`)).not.toMatch(/DRAFT|AWAITING|SUPERSEDED/);

  await plan.edit(commander, { procedures: 'Call the hospital.' });
  await plan.approve(commander);
  expect(await printedText(partner, `/documents/${id}.pdf`)).toMatch(/Call the post.*SUPERSEDED/);
  expect(await (await download(partner, `/documents/${id}.json`)).json()).toMatchObject({
    id,
    form: '206',
    incidentId,
    revision: 1,
    state: 'SUPERSEDED',
    procedures: 'Call the post.',
    withheldBlocks: [],
  });
});

test('a form with parts prints all of them, or one', async () => {
  const path = `/periods/${periodId}/forms/204.pdf`;
  expect(await refusal(commander, path)).toEqual([404, expect.stringContaining('for each division')]);
  for (const division of ['Utara', 'Selatan']) {
    await commander.call('planWorkAssignment', {
      periodId,
      input: { division, task: `Work in ${division}`, requirements: [] },
    });
  }
  const { ics204s } = await commander.call('operationalPeriod', { id: periodId }, 'ics204s { part { id name } }');
  const south = ics204s.find(({ part }: any) => part.name === 'Selatan').part.id;
  const tasks = async (query: string) =>
    (await printedText(commander, path + query)).match(/Work in (Utara|Selatan)/g)?.sort();

  expect(await tasks('')).toEqual(['Work in Selatan', 'Work in Utara']);
  expect(await tasks(`?part=${south}`)).toEqual(['Work in Selatan']);
  expect((await download(commander, `${path}?part=${randomUUID()}`)).status).toBe(404);
});

test('the paper is the hub’s unless one is asked for, and the file has a plain name', async () => {
  const path = `/incidents/${incidentId}/forms/210.pdf`;
  const { headers } = await download(commander, path);

  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'application/pdf',
    'content-disposition': 'attachment; filename=ICS_210_2026_7.pdf',
    'cache-control': 'no-store',
  });
  expect(await printedPages(commander, path)).toMatchObject([{ width: 612, height: 792 }]);
  expect(await printedPages(commander, `${path}?paper=a4`)).toMatchObject([{ width: 595.28, height: 841.89 }]);
});

test('a Formulir is in Indonesian, and says what and where the disaster is', async () => {
  const text = await printedText(commander, `/periods/${periodId}/forms/206.pdf?layout=bpbd`);

  expect(text).toMatch(/\(Formulir 6\).*Banjir, Kota Makassar, Sulawesi Selatan.*Halaman 1 dari/);
});

test('an agency outside the incident prints the order that it was sent, which says so once it is cancelled', async () => {
  const outsider = await hub.agency();
  const { request, order } = await story.orderFrom([outsider], [TENTS]);
  const path = `/records/260/${order.id}.pdf`;
  expect(await printedText(outsider, path)).toMatch(/WITA.*tent(?!.*CANCELLED)/);
  expect((await download(outsider, `/records/213rr/${request.id}.pdf`)).status).toBe(404);

  await commander.call('cancelOrder', { id: order.id, reason: 'Found some nearby.' });

  expect(await printedText(outsider, path)).toContain('CANCELLED');
});

test('a 209 is a draft until it is approved, and either half of its table of people can be withheld', async () => {
  const input = {
    source: 'Posko',
    public: [{ condition: 'DEAD', total: 4321 }],
    responders: [{ condition: 'INJURED', total: 8765 }],
  };
  await commander.call('reportFigures', { incidentId, input });
  await commander.call('setIcs209BlockAudience', { incidentId, block: 31, audience: 'COMMAND' });
  const { id } = await commander.prepare(incidentId);
  expect(await printedText(commander, `/reports/${id}.pdf`)).toMatch(/4,321.*8,765.*DRAFT/);

  await commander.call('approveIcs209', { id });

  const text = await printedText(partner, `/reports/${id}.pdf`);
  expect(text).toMatch(/Withheld from this copy.*8,765/);
  expect(text).not.toMatch(/4,321|DRAFT/);
});

test.each([
  ['/incidents/{incident}/forms/210.pdf?lang=fr', 400, 'Give ?lang=en or ?lang=id.'],
  ['/incidents/{incident}/forms/210.pdf?paper=a4&paper=a4', 400, 'Give ?paper=a4 or ?paper=letter.'],
  ['/incidents/{incident}/forms/210.pdf?layout=fema', 400, 'Give ?layout=ics or ?layout=bpbd.'],
  ['/incidents/{incident}/forms/202.pdf', 404, 'The ICS 202 is at /periods/{id}/forms/202.pdf.'],
  ['/incidents/{incident}/forms/209.pdf', 404, 'The ICS 209 is at /reports/{id}.pdf.'],
  ['/incidents/{incident}/forms/999.pdf', 404, 'There is no such form. The query `forms` lists them.'],
  ['/records/221/nonsense.pdf', 404, 'There is no such record, or you may not see it.'],
])('%s is refused', async (path, status, message) => {
  expect(await refusal(commander, path.replace('{incident}', incidentId))).toEqual([status, message]);
});

test('`forms` alone tells an editor each form’s operations and the types of all that it holds', async () => {
  const forms = await hub.anonymous.call(
    'forms',
    {},
    `ics typeName per approvals { field duty several }
    operations { byId working signed edit input sign approve ownerArgument partArgument }
    blocks { fields { name type nullable } }
    types { name kind item columns { name type nullable label { en id } } options { value label { en id } } }`,
  );
  const fieldsOf = (type: string) => (PUBLIC_SCHEMA.getType(type) as GraphQLObjectType).getFields();

  for (const { typeName, per, operations, blocks, types } of forms) {
    const named = (name: string) => types.find((type: any) => type.name === name);
    const expectTrue = (owner: string, { name, type, nullable }: any): void => {
      const actual = fieldsOf(owner)[name]!.type;
      expect([owner, name, nullable, named(type).kind === 'list']).toEqual([
        owner,
        name,
        !`${actual}`.endsWith('!'),
        `${actual}`.startsWith('['),
      ]);
      const { name: inner, columns, options } = named(named(type).item ?? type);
      if (columns || options) expect(inner).toBe(getNamedType(actual).name);
      for (const column of columns ?? []) expectTrue(inner, column);
    };
    for (const field of blocks.flatMap(({ fields }: any) => fields)) expectTrue(typeName, field);
    if (!operations) continue;
    const { byId, working, signed, edit, sign, approve } = operations;
    const mutations = Object.keys(fieldsOf('Mutation')).filter((name) =>
      new RegExp(`^(edit|sign|approve)${typeName}$`).test(name),
    );
    expect([edit, sign, approve].filter(Boolean).sort()).toEqual(mutations.sort());
    expect(Object.keys(fieldsOf('Query'))).toContain(byId);
    expect(Object.keys(fieldsOf(per === 'PERIOD' ? 'OperationalPeriod' : 'Incident'))).toEqual(
      expect.arrayContaining([working, signed]),
    );
  }
  const priority = forms.find(({ ics }: any) => ics === '213RR').types.find(({ name }: any) => name === 'Priority');
  expect(priority.options[0]).toEqual({ value: 'URGENT', label: { en: 'Urgent', id: 'Mendesak' } });
});
