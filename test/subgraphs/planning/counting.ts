/** What the tests of counts are written with. Each test gets a flood in Sleman of its own. */
import type { Client } from '../../support/client';
import type { TestHub } from '../../support/hub';

export const SINDUADI = 'ID.34.04.06.2001';
export const SENDANGADI = 'ID.34.04.06.2002';
export const MLATI = 'ID.34.04.06';
export const DEAD = 'public/DEAD';

export const at = (time: string) => `2026-01-05T${time}:00+07:00`;
export const rows = (totals: Record<string, number>) =>
  Object.entries(totals).map(([condition, total]) => ({ condition, total }));

interface Counted {
  area?: string;
  time?: string;
  source?: string;
  by?: Client;
}

export function useCounting(hub: TestHub) {
  const counting = {
    posko: undefined as unknown as Client,
    incidentId: '',

    report(
      counts: object,
      { area, time, source = 'Posko', by = counting.posko }: Counted = {},
      select = 'id accepted',
    ) {
      const input = { source, area, asOf: time && at(time), ...counts };
      return by.call('reportFigures', { incidentId: counting.incidentId, input }, select);
    },

    dead: (total: number, counted?: Counted, select?: string): Promise<any> =>
      counting.report({ public: rows({ DEAD: total }) }, counted, select),

    /** The death toll on a fresh draft, and the codes of the warnings about block 31. */
    async toll() {
      const select = 'publicStatus { rows { condition total } } warnings { code block }';
      const { publicStatus, warnings } = await counting.posko.prepare(counting.incidentId, select);
      return {
        dead: publicStatus?.rows.find(({ condition }) => condition === 'DEAD')?.total,
        warnings: warnings.filter(({ block }) => block === 31).map(({ code }) => code),
      };
    },

    /** What a fresh draft says under one code, in both languages. */
    async warning(code: string) {
      const { warnings } = await counting.posko.prepare(counting.incidentId, 'warnings { code wording { en id } }');
      return warnings.find((each) => each.code === code)?.wording;
    },

    async read(selection: string, reader: Client = counting.posko) {
      return Object.values<any>(await reader.call('incident', { id: counting.incidentId }, selection))[0];
    },
  };
  beforeAll(async () => {
    counting.posko = await hub.agency();
  });
  beforeEach(async () => {
    counting.incidentId = await counting.posko.openIncident();
  });
  return counting;
}
