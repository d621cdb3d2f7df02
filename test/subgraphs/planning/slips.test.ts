/** The slips of a tired night, and the toll that must come of each. */
import { useHub } from '../../support/hub';
import { at, DEAD, MLATI, rows, SENDANGADI, SINDUADI, useCounting } from './counting';

const hub = useHub({ liveSnapshots: false });
const flood = useCounting(hub);
const { report, dead, toll, warning, read } = flood;
const reason = 'Checked by telephone';

describe('a typed place', () => {
  const PLACE = 'area region place { standing candidates { region } }';

  test.each(['Sinduadi', 'desa  SINDU ADI', 'Kel. Sinduadi, Kec. Mlati', 'Kec. Sinduadi', '34.04.06.2001'])(
    '“%s” is the Sinduadi that was picked from the list, and is kept as typed',
    async (typed) => {
      await dead(2, { area: SINDUADI, time: '08:00' });
      const entry = await dead(2, { area: typed, time: '09:00' }, 'area region');

      expect(entry).toEqual({ area: typed, region: SINDUADI });
      expect(await toll()).toEqual({ dead: 2, warnings: [] });
    },
  );

  test('is looked for only in the incident’s regions, and in those that it affects', async () => {
    expect(await dead(1, { area: 'Imogiri, Kec. Imogiri' }, 'region')).toEqual({ region: null });

    await flood.posko.call('updateIncident', {
      incidentId: flood.incidentId,
      input: { affectedRegions: ['ID.34.02'] },
    });

    expect((await read('figureReports { nodes { region } }')).nodes).toEqual([
      { region: expect.stringMatching(/^ID\.34\.02\.10\.\d{4}$/) },
    ]);
  });

  test('that fits several is asked about, and counts once it is placed', async () => {
    await dead(4, { area: 'ID.34.04.13', time: '08:00' });
    const entry = await dead(4, { area: 'Sleman', time: '09:00' }, PLACE);

    expect(entry.place).toEqual({
      standing: 'AMBIGUOUS',
      candidates: [{ region: 'ID.34.04' }, { region: 'ID.34.04.13' }],
    });
    expect(await toll()).toEqual({ dead: 8, warnings: ['AREA_AMBIGUOUS'] });

    await flood.posko.call('placeFigures', { incidentId: flood.incidentId, area: 'sleman', region: 'ID.34.04.13' });

    expect(await toll()).toEqual({ dead: 4, warnings: [] });
  });

  test('that fits none is unplaced, with a suggestion; once placed, so are later entries under it', async () => {
    await dead(2, { area: SINDUADI, time: '08:00' });
    const entry = await dead(3, { area: 'Sindaudi', time: '09:00' }, PLACE);

    expect(entry).toEqual({
      area: 'Sindaudi',
      region: null,
      place: { standing: 'UNPLACED', candidates: [{ region: SINDUADI }] },
    });
    expect(await toll()).toEqual({ dead: 5, warnings: ['AREAS_MAY_OVERLAP'] });

    const placing = { incidentId: flood.incidentId, area: 'Sindaudi', region: SINDUADI };
    expect(await flood.posko.call('placeFigures', placing, 'area region')).toEqual([
      { area: 'Sindaudi', region: SINDUADI },
    ]);
    await dead(4, { area: 'desa sindaudi', time: '10:00' });

    expect(await toll()).toEqual({ dead: 4, warnings: [] });
  });

  test('that is a hamlet counts inside its village, and is not added to the village’s own count', async () => {
    await dead(1, { area: 'Dusun Contoh', time: '08:00' });
    await dead(2, { area: 'Dusun Misal, Sinduadi', time: '08:00' });
    const placing = { incidentId: flood.incidentId, area: 'Dusun Contoh', region: SINDUADI, inside: true };
    await flood.posko.call('placeFigures', placing);
    expect(await toll()).toEqual({ dead: 3, warnings: [] });

    await dead(4, { area: SINDUADI, time: '09:00' });
    expect(await toll()).toEqual({ dead: 4, warnings: [] });
  });

  test('is not placed as the same village as another row of its sheet, and a preview shows what placing would do', async () => {
    const cells = [
      ['Kp. Contoh', 6],
      ['Kp. Misal', 4],
      ['Sendangadi', 1],
    ].map(([area, total]) => ({ area, total, figure: DEAD }));
    await flood.posko.call('reportFigureSheet', { incidentId: flood.incidentId, input: { source: 'Posko', cells } });
    const placing = (area: string) => ({ incidentId: flood.incidentId, area, region: SINDUADI });
    await flood.posko.call('placeFigures', placing('Kp. Contoh'));

    expect(await flood.posko.refusal('placeFigures', placing('Kp. Misal'))).toMatchObject({ code: 'CONFLICT' });
    expect(
      await read(
        `figurePlacingPreview(area: "Kp. Misal", region: "${SINDUADI}", inside: true) { totals { before after } questions { code } }`,
      ),
    ).toEqual({
      totals: [{ before: 11, after: 7 }],
      questions: [{ code: 'DEATHS_FELL' }],
    });
  });

  test('cannot be placed in a region that does not exist, nor placed before it is reported', async () => {
    await dead(1, { area: 'Pasar Contoh' });
    const refusal = (area: string, region: string) =>
      flood.posko.refusal('placeFigures', { incidentId: flood.incidentId, area, region });

    expect(await refusal('Pasar Contoh', 'ID.99.99')).toMatchObject({ message: expect.stringContaining('ID.99.99') });
    expect(await refusal('Pasar Lain', MLATI)).toMatchObject({ code: 'NOT_FOUND' });
  });

  test('that is an unknown village’s code is kept, with a warning', async () => {
    await dead(1, { area: 'ID.34.04.06.2999' });

    expect(await toll()).toEqual({ dead: 1, warnings: ['AREA_UNKNOWN'] });
  });
});

test('a third village’s 0 with the area forgotten still stands for the whole, with two warnings', async () => {
  await dead(3, { area: SINDUADI, time: '08:00' });
  await dead(2, { area: SENDANGADI, time: '08:00' });
  await dead(0, { time: '09:00' });

  expect(await toll()).toEqual({ dead: 0, warnings: ['DEATHS_FELL', 'WHOLE_BELOW_PARTS'] });
  expect(await warning('WHOLE_BELOW_PARTS')).toEqual({
    en: 'Fatalities in the whole incident: 0 (Posko, 5 Jan 09:00 WIB) is used, but the areas inside it add up to 5.',
    id: 'Meninggal di seluruh insiden: yang dipakai 0 (Posko, 5 Jan 09.00 WIB), padahal wilayah di dalamnya berjumlah 5.',
  });
});

describe('a correction', () => {
  const correct = (id: string, input: object, select?: string, by = flood.posko) =>
    by.call('correctFigures', { id, input, reason }, select);

  test('keeps the time, the source and the other rows, and overrides no newer source', async () => {
    const typo = await report({ public: rows({ DEAD: 2, INJURED: 400 }) }, { area: SINDUADI, time: '08:00' });
    await dead(5, { area: SINDUADI, time: '10:00', source: 'RSUD' });

    const corrected = await correct(
      typo.id,
      { public: rows({ INJURED: 40 }) },
      'id source asOf area accepted public { condition total } corrections { reason by cells { figure total } }',
    );

    expect(corrected).toEqual({
      ...{ id: typo.id, source: 'Posko', asOf: new Date(at('08:00')).toISOString(), area: SINDUADI, accepted: true },
      public: rows({ DEAD: 2, INJURED: 40 }),
      corrections: [
        {
          reason,
          by: flood.posko.name,
          cells: [
            { figure: DEAD, total: 2 },
            { figure: 'public/INJURED', total: 400 },
          ],
        },
      ],
    });
    const draft = await flood.posko.prepare(flood.incidentId, 'publicStatus { rows { condition total } }');
    expect(draft.publicStatus.rows).toEqual(rows({ DEAD: 5, INJURED: 40 }));
    expect(JSON.stringify(await read('history { nodes { type } }'))).toContain('figures.corrected');
  });

  test.each([
    [1, 'DEATHS_FELL'],
    [1000, 'FIGURE_JUMPED'],
  ])('from 10 to %i is questioned before it is made', async (total, code) => {
    await dead(16, { area: SENDANGADI });
    const { id } = await dead(10, { area: SINDUADI });

    const preview = await read(
      `figureCorrectionPreview(id: "${id}", input: { public: [{ condition: DEAD, total: ${total} }] }) { totals { before after } questions { code areaKey } }`,
    );

    expect(preview).toEqual({ totals: [{ before: 26, after: 16 + total }], questions: [{ code, areaKey: SINDUADI }] });
    expect((await toll()).dead).toBe(26);
  });

  test('can give the area that was forgotten', async () => {
    await dead(5, { area: SINDUADI, time: '08:00' });
    const { id } = await dead(0, { time: '09:00' });

    expect(await correct(id, { area: 'sendangadi' }, 'region')).toEqual({ region: SENDANGADI });
    expect(await toll()).toEqual({ dead: 5, warnings: [] });
  });

  test('can move a number that went into the wrong column', async () => {
    const { id } = await dead(40, { area: SINDUADI });

    const moved = await correct(id, { remove: [DEAD], public: rows({ INJURED: 40 }) }, 'cells { figure total }');

    expect(moved.cells).toEqual([{ figure: 'public/INJURED', total: 40 }]);
  });

  test('that changes nothing leaves no record', async () => {
    const { id } = await dead(2);

    expect(await correct(id, { public: rows({ DEAD: 2 }) }, 'corrections { reason }')).toEqual({ corrections: [] });
  });

  test.each<[object, RegExp]>([
    [{ remove: [DEAD] }, /would leave no count/],
    [{ public: rows({ DEAD: -1 }) }, /must not be negative/],
    [{ cells: [{ figure: 'public/ASLEEP', total: 1 }] }, /no figure public\/ASLEEP/],
    [{ cells: [{ figure: DEAD, total: 1.5 }] }, /whole number/],
    [{ asOf: '2999-01-01T00:00:00Z' }, /future/],
  ])('of %j is refused, and the entry stays as it was', async (input, cause) => {
    const { id } = await dead(2);

    expect((await flood.posko.refusal('correctFigures', { id, input, reason })).message).toMatch(cause);
    expect(await toll()).toEqual({ dead: 2, warnings: [] });
  });

  test('is a partner’s to make only until its figures are accepted, and nobody’s once they are struck', async () => {
    const partner = await hub.partnerIn(flood.incidentId, flood.posko);
    const { id } = await dead(20, { by: partner });
    const again = { id, input: { public: rows({ DEAD: 3 }) }, reason };

    expect(await correct(id, { public: rows({ DEAD: 2 }) }, 'accepted', partner)).toEqual({ accepted: false });
    await flood.posko.call('acceptFigures', { id });
    expect(await partner.refusal('correctFigures', again)).toMatchObject({ code: 'FORBIDDEN' });
    await flood.posko.call('strikeFigures', { id, reason });
    expect(await flood.posko.refusal('correctFigures', again)).toMatchObject({ code: 'CONFLICT' });
  });
});

describe('two sources for one village at about the same time', () => {
  async function disagree() {
    const police = await dead(9, { area: SINDUADI, time: '08:00', source: 'Polsek' });
    const post = await dead(2, { area: 'Sinduadi', time: '08:10' });
    return { police, post };
  }
  const choose = ({ id }: { id: string }) => flood.posko.call('chooseFigure', { id, figure: DEAD, reason });

  test('are both named', async () => {
    await disagree();

    expect(await toll()).toEqual({ dead: 2, warnings: ['SOURCES_DISAGREE'] });
    expect((await warning('SOURCES_DISAGREE')).en).toBe(
      'Fatalities in Sinduadi: sources disagree. 2 (Posko, 5 Jan 08:10 WIB) is used, against 9 (Polsek, 5 Jan 08:00 WIB).',
    );
  });

  test('are settled by a choice, either way, which can be changed', async () => {
    const { police, post } = await disagree();

    await choose(police);
    expect(await toll()).toEqual({ dead: 9, warnings: [] });
    await choose(post);
    expect(await toll()).toEqual({ dead: 2, warnings: [] });
  });

  test('a choice gives way to a later count, and lapses if the chosen entry is struck', async () => {
    const { police } = await disagree();
    await choose(police);

    const later = await dead(11, { area: SINDUADI, time: '12:00' });
    expect(await toll()).toEqual({ dead: 11, warnings: [] });

    for (const { id } of [later, police]) await flood.posko.call('strikeFigures', { id, reason });
    expect(await toll()).toEqual({ dead: 2, warnings: [] });
  });

  test('do not disagree if they are hours apart, or give the same', async () => {
    await dead(2, { area: SINDUADI, time: '08:00', source: 'Polsek' });
    await dead(9, { area: SINDUADI, time: '12:00' });
    await dead(9, { area: SINDUADI, time: '12:05', source: 'RSUD' });

    expect(await toll()).toEqual({ dead: 9, warnings: [] });
  });
});

describe('a clock that is put back', () => {
  const approvedToll = async () =>
    (await flood.posko.publish(flood.incidentId, 'publicStatus { total }')).publicStatus.total;

  test('by an hour: 3 dead and then 12 is 12, and no stamp runs backwards', async () => {
    await dead(3);
    const first = await flood.posko.publish(flood.incidentId, 'asOf');
    hub.moveClock(-1);
    await dead(12);

    const second = await flood.posko.publish(flood.incidentId, 'asOf publicStatus { total }');

    expect(second.publicStatus.total).toBe(12);
    expect(second.asOf >= first.asOf).toBe(true);
    const stamps = (await read('history { nodes { revision recordedAt } }')).nodes
      .sort((one, other) => one.revision - other.revision)
      .map(({ recordedAt }) => recordedAt);
    expect(stamps).toEqual(stamps.toSorted());
  });

  test('after running a day fast leaves no figure that wins for a day', async () => {
    hub.moveClock(24);
    await dead(3);
    hub.moveClock(-24);

    await report({ public: rows({ DEAD: 5 }), asOf: hub.hoursFromNow(-0.1) });
    expect(await approvedToll()).toBe(5);
    hub.moveClock(2);
    await report({ public: rows({ DEAD: 7 }), asOf: hub.hoursFromNow(-0.5) });
    expect(await approvedToll()).toBe(7);
    await report({ public: rows({ DEAD: 1 }), asOf: hub.hoursFromNow(-8) });
    expect(await approvedToll()).toBe(7);
  });
});

describe('a figure is questioned, with its place’s name,', () => {
  test('when it jumps tenfold, and no longer once a report has given it', async () => {
    await report({ public: rows({ EVACUATED: 45 }) }, { area: MLATI, time: '08:00' });
    await report({ public: rows({ EVACUATED: 4500 }) }, { area: MLATI, time: '12:00' });

    expect((await warning('FIGURE_JUMPED')).en).toMatch(/^Evacuated in Mlati district: rose tenfold.* 45 .* 4,500 /);
    await flood.posko.publish(flood.incidentId);
    expect(await warning('FIGURE_JUMPED')).toBeUndefined();
  });

  test('when the dead are counted only by sex', async () => {
    await report({ breakdown: [{ figure: 'DEAD', group: 'MALE', total: 30 }] }, { area: SINDUADI });

    expect((await warning('WHOLE_BELOW_PARTS')).en).toMatch(/^Fatalities in Sinduadi: no total is given, so the 30 /);
  });

  test('when one new area would double the toll', async () => {
    await dead(48, { area: SENDANGADI, time: '08:00' });
    const sheet = `{ source: "Posko", cells: [{ area: "Sinduadi", figure: "${DEAD}", total: 250 }] }`;

    expect((await read(`figurePreview(input: ${sheet}) { questions { wording { en } } }`)).questions).toEqual([
      { wording: { en: 'Fatalities in the whole incident: at least doubled at once, from 48 to 298.' } },
    ]);
  });

  test('when an older count of the whole was disputed, only while that count is used', async () => {
    await dead(2, { time: '08:00' });
    await dead(7, { time: '08:10', source: 'Bupati' });
    await dead(13, { area: SINDUADI, time: '12:00' });

    expect(await toll()).toEqual({ dead: 13, warnings: ['FIGURES_DIFFER'] });
  });

  test('when its area lies outside the incident’s regions', async () => {
    await dead(1, { area: 'ID.33.74.01' });

    expect((await warning('AREA_OUTSIDE')).en).toMatch(/^Semarang Tengah, Kota Semarang, Jawa Tengah lies outside/);
  });

  test('when deaths fall in one village, though the total rises', async () => {
    await dead(5, { area: SINDUADI, time: '08:00' });
    await flood.posko.publish(flood.incidentId);
    await dead(4, { area: SINDUADI, time: '12:00' });
    await dead(6, { area: SENDANGADI, time: '12:00' });

    expect((await warning('DEATHS_FELL')).id).toMatch(/^Meninggal di Sinduadi: turun dari 5 .*menjadi 4 /);
  });

  test.each<[string, object]>([
    ['sheltered than evacuated', { public: rows({ EVACUATED: 450, IN_TEMPORARY_SHELTER: 750 }) }],
    ['evacuated than affected', { public: rows({ EVACUATED: 750 }), affected: 450 }],
    ['households than people', { affected: 450, affectedHouseholds: 750 }],
    ['women than all', { affected: 450, breakdown: [{ figure: 'AFFECTED', group: 'FEMALE', total: 750 }] }],
  ])('when there are more %s', async (_, counts) => {
    await report(counts, { area: SINDUADI });

    expect((await warning('WHOLE_BELOW_PARTS')).en).toMatch(/in Sinduadi: 450 is fewer than a part of it, the 750/);
  });
});
