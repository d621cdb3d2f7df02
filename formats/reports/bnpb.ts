import { findProvince, findRegency, findRegion, type Region } from '../../domain/regions/indonesia';
import { cleanText } from '../tables/cells';
import { count, known, MAX_NAME_LENGTH, name, prose, required, time } from '../tables/columns';
import { inZone } from '../tables/dates';
import { readRows, type RowOf } from '../tables/rows';
import { hazardOf } from './hazard-words';
import { byContent, digest, gist, numberRepeats } from './identity';
import type { ReportLayout } from './layout';
import type { ReportRecord } from './record';

/** Not `KK`, which counts households. */
const PEOPLE = /(jiwa|orang)$/i;
const BUILDINGS = /unit$/i;

/** What the portal's link to an event's chronology leaves in an export. */
const LINK_LABEL = 'dokumentasi';

const DIGEST_LENGTH = 10;

/** `No.` is only a row number, and `ID Kabupaten` is BPS's code, which is not the hub's. Neither is read. */
const COLUMNS = {
  date: required(time(['Tanggal Kejadian', 'Tanggal / Waktu Kejadian', 'Tanggal'])),
  hazard: required(name(['Kejadian', 'Jenis Kejadian', 'Jenis Bencana'])),
  province: required(known(['Provinsi', 'Propinsi'], 'a province of Indonesia', findProvince)),
  regency: name(['Kabupaten', 'Kabupaten / Kota', 'Kab / Kota']),
  location: prose(['Lokasi']),
  chronology: prose(['Kronologi & Dokumentasi', 'Kronologi dan Dokumentasi', 'Kronologi']),
  cause: prose(['Penyebab']),
  dead: count(['Meninggal'], PEOPLE),
  missing: count(['Hilang'], PEOPLE),
  injured: count(['Terluka'], PEOPLE),
  housesDamaged: count(['Rumah Rusak'], BUILDINGS),
  housesFlooded: count(['Rumah Terendam'], BUILDINGS),
  facilitiesDamaged: count(['Fasum Rusak'], BUILDINGS),
  // Last, so that it orders only the rows that are alike in all else.
  code: name(['Kode Identitas Bencana']),
};

type Event = RowOf<typeof COLUMNS>;

/** The export of the disaster portal of Indonesia's BNPB: one row for each event, which gets one report. */
export const BNPB: ReportLayout = {
  name: 'a BNPB export',
  columns: COLUMNS,
  dateOrder: 'DAY_FIRST',
  read(table) {
    const unique = numberRepeats();
    return byContent(readRows(table, COLUMNS)).map((event) => recordOf(event, unique));
  },
};

function recordOf(event: Event, unique: (identity: string) => string): ReportRecord {
  const { province } = event;
  const regency = event.regency === null ? null : findRegency(event.regency, province.name);
  const region = regency ?? province;
  const day = inZone(event.date, region.timeZone ?? 'utc').startOf('day');
  const midnight = day.toJSDate().toISOString();
  const date = day.toFormat('yyyyMMdd', { locale: 'en' });
  const narrative = gist(event.chronology) === LINK_LABEL ? null : event.chronology;
  const key = digestOf({ ...event, chronology: narrative }, date, region);
  return {
    source: 'BNPB',
    row: event.row,
    key,
    // BNPB's own code is shared by different events, and some exports leave it out.
    incidentNumber: unique(`BNPB-${date}-${key}`),
    incidentName: cleanText(`${sentenceCase(event.hazard)}, ${region.name}`.slice(0, MAX_NAME_LENGTH)),
    sourceCode: event.code,
    hazard: hazardOf(event.hazard),
    region: region.code,
    timeZone: region.timeZone,
    point: null,
    startedAt: midnight,
    asOf: midnight,
    period: null,
    status: null,
    final: false,
    size: null,
    percentContained: null,
    currency: 'IDR',
    costToDate: null,
    projectedFinalCost: null,
    totalPersonnel: null,
    dead: event.dead,
    missing: event.missing,
    injured: event.injured,
    housesDamaged: event.housesDamaged,
    housesFlooded: event.housesFlooded,
    facilitiesDamaged: event.facilitiesDamaged,
    state: provinceOf(region).name,
    county: regency?.name ?? event.regency,
    jurisdiction: null,
    managementOrganization: null,
    locationDescription: event.location,
    cause: event.cause,
    narrative,
  };
}

/** The province as it is today, which for much of Papua is not the one that an older export names. */
function provinceOf(region: Region): Region {
  return findRegion(region.code.split('.', 2).join('.')) ?? region;
}

function digestOf(event: Event, date: string, region: Region): string {
  const unmatchedRegency = region.level === 'REGENCY' ? null : event.regency;
  const words = [event.hazard, unmatchedRegency, event.location, event.chronology, event.cause].map(gist);
  const people = [event.dead, event.missing, event.injured];
  const buildings = [event.housesDamaged, event.housesFlooded, event.facilitiesDamaged];
  return digest([date, region.code, ...words, ...people, ...buildings], DIGEST_LENGTH);
}

function sentenceCase(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
}
