import assert from 'node:assert/strict';
import { Workbook } from 'exceljs';
import { sendFile } from '../../cli/client/imports';
import { withTeardown } from '../../cli/teardown';
import { HOUR, SECOND, shifted } from '../../core/clock';
import { findRegion, searchRegions } from '../../domain/regions/indonesia';
import { median, nth, range, repeated, spread, timed } from '../rig/figures';
import { ADMIN_TOKEN, MEGABYTE, serveHub } from '../rig/processes';
import type { Row } from './row';

const EVENTS = 12_000;
const ROUNDS = 3;

const HAZARDS = ['BANJIR', 'TANAH LONGSOR', 'CUACA EKSTREM', 'KEBAKARAN HUTAN DAN LAHAN'];

/** Made-up events, in the layout of BNPB's export. Each becomes an incident with a report. */
async function workbook(): Promise<Uint8Array<ArrayBuffer>> {
  const regencies = searchRegions({ level: 'REGENCY' });
  const events = range(EVENTS).map((index) => {
    const regency = nth(regencies, index);
    return {
      'Kode Identitas Bencana': String(index),
      'Tanggal Kejadian': shifted(new Date('2020-01-01'), index * 3 * HOUR)
        .toISOString()
        .slice(0, 10),
      Kejadian: nth(HAZARDS, index),
      Lokasi: `Kecamatan Contoh ${index}, Desa Contoh Hulu dan Desa Contoh Hilir`,
      Kabupaten: regency.name,
      Provinsi: findRegion(regency.code.split('.', 2).join('.'))?.name,
      Penyebab: 'Dipicu hujan dengan intensitas tinggi dan kondisi tanah yang labil',
      ...{ Meninggal: index % 3, Hilang: 0, Terluka: index % 7 },
      ...{ 'Rumah Rusak': index % 40, 'Rumah Terendam': index % 300, 'Fasum Rusak': index % 2 },
    };
  });
  const book = new Workbook();
  book.addWorksheet().addRows([Object.keys(nth(events, 0)), ...events.map((event) => Object.values(event))]);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

export const importing: Row = async ({ data }) => {
  const file = { name: 'events.xlsx', content: await workbook() };
  const rounds = await repeated(ROUNDS, () =>
    withTeardown(async (teardown) => {
      const hub = await serveHub(await data('usual', teardown), teardown);
      const took = await timed(async () => {
        const { state, newIncidents } = await sendFile({ url: hub.url, token: ADMIN_TOKEN }, file, () => undefined);
        assert.deepEqual([state, newIncidents], ['DONE', EVENTS]);
      });
      return { seconds: took / SECOND, megabytes: hub.memory('peak') / MEGABYTE };
    }),
  );
  const [seconds, megabytes] = [rounds.map((each) => each.seconds), rounds.map((each) => each.megabytes)];
  return [
    { work: 'Importing 12,000 events', hub: spread(seconds, 's'), target: 'under 30 s', met: median(seconds) < 30 },
    { work: 'Its peak memory', hub: spread(megabytes, 'MB'), target: 'under 500 MB', met: median(megabytes) < 500 },
  ];
};
