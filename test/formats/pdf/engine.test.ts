import type { ValueType } from '../../../core/values/value-type';
import type { PrintedSheet, PrintJob } from '../../../formats/pdf/job';
import { penFor } from '../../../formats/pdf/pen';
import { FORMS } from '../../../forms/catalogue';
import { fieldsOf } from '../../../records/form';
import { built } from '../../support/built';
import { pagesIn, squeezed } from '../../support/pdf';

const { render } = built('formats/pdf/render');
const { contentsList } = built('formats/pdf/contents');
const { Threads } = built('core/threads/threads');

const incident = { id: '1', name: 'Banjir Contoh', number: '2026-7', timeZone: 'Asia/Jakarta', exercise: false };
const A4 = { language: 'en', paper: 'a4' } as const;

const sheet = (ics: string, values: Record<string, unknown> = {}, more: Partial<PrintedSheet> = {}): PrintedSheet => ({
  ics,
  layout: 'ics',
  incident,
  values,
  withheldBlocks: [],
  state: 'APPROVED',
  ...more,
});
const job = (parts: PrintJob['parts'], more: Partial<PrintJob> = {}): PrintJob => ({
  ...A4,
  title: 'Test',
  printedAt: '2026-01-05T00:00:00Z',
  parts,
  ...more,
});
const printed = async (...args: Parameters<typeof job>) => pagesIn(await render(job(...args)));
const textOf = async (...args: Parameters<typeof job>) => (await printed(...args)).map(({ text }) => text).join(' ');

test('every option, and every column but an id, of every form has both labels', () => {
  const lacking = (type: ValueType, where: string): string[] => {
    if (type.item) return lacking(type.item, where);
    const unlabelled = (name: string) => !type.labels?.[name]?.en.trim() || !type.labels[name].id.trim();
    if (type.options) return type.options.filter(unlabelled).map((option) => `${where}.${option}`);
    // Leaving some columns off the paper is a choice. Labelling none is an oversight.
    if (type.fields && !type.labels && type.name !== 'Label') return [where];
    return Object.entries(type.fields ?? {}).flatMap(([name, [its]]) =>
      type.labels?.[name]
        ? [...(unlabelled(name) ? [`${where}.${name}`] : []), ...lacking(its, `${where}.${name}`)]
        : [],
    );
  };

  expect(
    FORMS.flatMap((form) => fieldsOf(form).flatMap(({ name, type }) => lacking(type, `${form.ics} ${name}`))),
  ).toEqual([]);
});

describe('numbers and times', () => {
  const AT = '2026-08-16T17:05:00Z';

  test.each([
    ['en', 'Asia/Jakarta', '17 Aug 2026 00:05 WIB'],
    ['en', 'Asia/Pontianak', '17 Aug 2026 00:05 WIB'],
    ['id', 'Asia/Makassar', '17 Agu 2026 01.05 WITA'],
    ['id', 'Asia/Jayapura', '17 Agu 2026 02.05 WIT'],
    ['id', 'America/Los_Angeles', '16 Agu 2026 10.05 PDT'],
    ['en', 'Asia/Kathmandu', '16 Aug 2026 22:50 UTC+5:45'],
  ] as const)('a time in %s, in %s, reads %s', (language, zone, expected) => {
    expect(
      penFor({ ...A4, language }, zone)
        .moment(AT)
        .replace(/\s/g, ' '),
    ).toBe(expected);
  });

  test.each([
    ['id', '123456789012345678.5', 'IDR', 'Rp 123.456.789.012.345.678,50'],
    ['en', '1500000.00', 'IDR', 'IDR 1,500,000'],
    ['en', '-0.1234', 'USD', '-US$0.1234'],
  ] as const)('in %s, %s %s keeps every digit', (language, amount, currency, expected) => {
    expect(
      penFor({ ...A4, language }, 'UTC')
        .money({ amount, currency })
        .replace(/\s/g, ' '),
    ).toBe(expected);
  });
});

test('every form prints when it is blank, and names what is withheld, in either layout', async () => {
  const sheets = FORMS.flatMap((form) =>
    (form.bpbd ? (['ics', 'bpbd'] as const) : (['ics'] as const)).map((layout) => ({ form, layout })),
  );
  const blank = await textOf(sheets.map(({ form, layout }) => sheet(form.ics, {}, { layout })));
  expect(blank).not.toMatch(/undefined|null|NaN|\[object|Withheld/);

  const withheld = sheets.map(({ form, layout }) => {
    const withheldBlocks = form.blocks.filter(({ fixed }) => !fixed).map(({ number }) => number);
    return sheet(form.ics, {}, { layout, withheldBlocks, annexedAs: `Next sheet: ${form.ics} ${layout}` });
  });
  const texts = squeezed(await textOf(withheld))
    .split('Nextsheet:')
    .slice(1);
  expect(texts).toHaveLength(sheets.length);
  expect(texts.filter((text) => !text.includes('Withheldfromthiscopy'))).toEqual([]);
});

test('long text and unbroken words flow on within the margins, in a box and in a table, whose headings repeat', async () => {
  const words = (letter: string) => Array.from({ length: 900 }, (_, n) => `${letter}${n}.`);
  const unbroken = 'Ж'.repeat(3000);
  const values = {
    incidentName: 'Щ'.repeat(300),
    items: [
      { quantity: 1, kind: 'Ю'.repeat(110), description: words('a').join(' ') },
      { quantity: 2, kind: 'Tent', description: 'After' },
    ],
    substitutes: `${words('b').join(' ')} ${unbroken}`,
  };

  const pages = await printed([sheet('213RR', values)]);

  const text = squeezed(pages.map((page) => page.text).join(''));
  expect([...words('a'), ...words('b'), 'After'].filter((word) => !text.includes(word))).toEqual([]);
  expect(['Ж', 'Щ', 'Ю'].map((letter) => text.split(letter).length - 1)).toEqual([3000, 300, 110]);
  expect(
    pages.flatMap(({ runs, width }) =>
      runs.filter(({ left, right, bottom }) => left < 30 || right > width - 30 || bottom < 15),
    ),
  ).toEqual([]);
  const ofTable = pages.filter((page) => /\ba\d+\./.test(page.text));
  expect(ofTable.length).toBeGreaterThan(1);
  for (const page of ofTable) expect(page.text).toContain('Detailed description');
});

test('a character that the font lacks is spelled or named, and text is only ever text', async () => {
  const message = 'Jalan A → B, 水 🚒, cafe\u0301, Đường, H₂S ≥ 5\u0007 <b>{"image":"x"}</b>';

  expect(await textOf([sheet('208', { message })])).toContain(
    'Jalan A -> B, [U+6C34] [U+1F692], café, Đường, H₂S ≥ 5[U+0007] <b>{"image":"x"}</b>',
  );
});

test('an image cannot name a file to be read', async () => {
  const content = { image: __filename };

  await expect(render(job([{ incident, name: 'Cover', state: null, content }]))).rejects.toThrow(/denied/i);
});

test.each([
  ['DRAFT', false, ['DRAFT']],
  ['SIGNED', false, ['AWAITING APPROVAL']],
  ['SUPERSEDED', false, ['SUPERSEDED']],
  ['APPROVED', true, ['EXERCISE']],
  ['APPROVED', false, []],
] as const)('each page of a version that is %s, where exercise is %s, is marked %j', async (state, exercise, marks) => {
  const pages = await printed([
    sheet('208', { message: 'Line\n'.repeat(80) }, { state, incident: { ...incident, exercise } }),
  ]);

  const found = pages.map(({ text }) =>
    ['DRAFT', 'AWAITING APPROVAL', 'SUPERSEDED', 'EXERCISE'].filter((mark) => text.includes(mark)),
  );
  expect(found).toEqual([marks, marks]);
});

test('sheets are bound into one, with a contents list, running page numbers and each its own way up', async () => {
  const cover = { incident, name: 'Plan', state: null, content: contentsList(penFor(A4, 'UTC')) };

  const pages = await printed([cover, sheet('208', { message: 'Line\n'.repeat(80) }), sheet('211'), sheet('210')], {
    paper: 'letter',
  });

  expect(pages.map(({ width, height }) => [width, height])).toEqual([
    [612, 792],
    [612, 792],
    [612, 792],
    [792, 612],
    [612, 792],
  ]);
  expect(pages.map(({ text }) => /Page \d of \d/.exec(text)?.[0])).toEqual(
    [1, 2, 3, 4, 5].map((page) => `Page ${page} of 5`),
  );
  expect(pages[0]!.text).toMatch(/ICS 208 \D+2 ?ICS 211 \D+4 ?ICS 210 \D+5/);
});

test('a T-card names its colour', async () => {
  const card = { colour: 'ROSE', name: 'Engine 7', formation: 'SINGLE', totalPersonnel: 4, resources: [] };

  const text = await textOf([sheet('219', { rack: [{ colour: 'GREY', status: 'AVAILABLE', cards: [card] }] })]);

  expect(text).toMatch(/Available ICS 219-1 · Grey Engine 7 ICS 219-3 · Rose/);
});

describe('the threads that print', () => {
  const task = (ics: string) => ({ module: 'formats/pdf/render', name: 'render', argument: job([sheet(ics)]) });
  const outcomeOf = (running: Promise<Uint8Array>) =>
    running.then(
      (pdf) => Buffer.from(pdf).subarray(0, 4).toString(),
      (error) => error.code ?? error.message,
    );

  test('take turns, refuse more than may wait, and go on after a failure', async () => {
    const threads = new Threads({ threads: 1, waiting: 1, seconds: 60 });

    const outcomes = await Promise.all(['999', '208', '208'].map((ics) => outcomeOf(threads.run(task(ics)))));
    await threads.close();

    expect(outcomes).toEqual(['There is no form 999 to print.', '%PDF', 'UNAVAILABLE']);
  });

  test('give up on what takes too long', async () => {
    const threads = new Threads({ threads: 1, waiting: 0, seconds: 0.001 });

    expect(await outcomeOf(threads.run(task('208')))).toBe('LIMIT_EXCEEDED');
  });

  test('refuse what is running or waiting when the hub stops', async () => {
    const threads = new Threads({ threads: 1, waiting: 1, seconds: 60 });
    const outcomes = [1, 2].map(() => outcomeOf(threads.run(task('208'))));
    await new Promise(setImmediate);

    await threads.close();

    expect(await Promise.all(outcomes)).toEqual(['UNAVAILABLE', 'UNAVAILABLE']);
  });
});
