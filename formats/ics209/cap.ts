/** A report as a CAP 1.2 message. */
import type { Audience } from '../../core/auth/audience';
import type { Language } from '../../core/language';
import { hazardName, type Hazard } from '../../domain/vocabulary/hazards';
import { CAP_1_2, HAZARD_CODE, REGION_GEOCODE } from '../cap';
import { element, leaf, writeXml, type XmlElement } from '../xml/write';
import {
  cautionsOf,
  headingOf,
  inBlockOrder,
  linesOf,
  lineText,
  markingOf,
  oneLine,
  titleOf,
  withheldNote,
} from './lines';
import {
  capTime,
  circleOf,
  identifierOf,
  polygonsOf,
  regionsOf,
  senderOf,
  statusOf,
  supersededBy,
  type RenderOptions,
} from './message';
import type { ReportInSeries, WholeReport } from './report';

const CATEGORIES: Readonly<Record<Hazard, string>> = {
  FLOOD: 'Met',
  LANDSLIDE: 'Geo',
  TIDAL_WAVE: 'Met',
  EXTREME_WEATHER: 'Met',
  DROUGHT: 'Met',
  WILDFIRE: 'Fire',
  EARTHQUAKE: 'Geo',
  TSUNAMI: 'Geo',
  ERUPTION: 'Geo',
  EPIDEMIC: 'Health',
  FIRE: 'Fire',
  HAZMAT: 'CBRNE',
  TECHNOLOGICAL_FAILURE: 'Infra',
  SOCIAL_CONFLICT: 'Security',
  OTHER: 'Other',
};

/** Who may be given a copy that was made for each audience. */
export const RESTRICTIONS: Readonly<Record<Audience, string | null>> = {
  COMMAND: 'For the command of this incident only.',
  PARTNER: 'For the agencies that take part in this incident only.',
  COORDINATION: 'For the agencies that take part in this incident, and its coordination centers, only.',
  PUBLIC: null,
};

/** CAP's own advice, for small screens. */
const LONGEST_HEADLINE = 160;

export function headlineOf(report: WholeReport, language: Language): string {
  const title = `${titleOf(report, language)}: ${oneLine(report.incidentName)}`;
  const letters = Array.from([...cautionsOf(report, language), title].join('. '));
  return letters.length > LONGEST_HEADLINE ? `${letters.slice(0, LONGEST_HEADLINE - 1).join('')}…` : letters.join('');
}

function named(kind: string, name: string, value: string | number | null | undefined): XmlElement | null {
  const held = leaf('value', value);
  return held && element(kind, [leaf('valueName', name), held]);
}

/** The main figures, for programs. One that is unknown or withheld is left out. */
function parametersOf(report: WholeReport): (XmlElement | null)[] {
  const { size, costToDate, publicStatus } = report;
  return Object.entries({
    incidentNumber: report.incidentNumber,
    number: report.number,
    final: String(report.final),
    corrects: report.corrects?.number,
    correctedBy: report.correctedBy?.number,
    size: size && `${size.value} ${size.unit}`,
    percentContained: report.percentContained,
    percentCompleted: report.percentCompleted,
    ...Object.fromEntries((publicStatus?.rows ?? []).map(({ condition, total }) => [`public.${condition}`, total])),
    affected: report.affected,
    affectedHouseholds: report.affectedHouseholds,
    displacedHouseholds: report.displacedHouseholds,
    totalPersonnel: report.totalPersonnel,
    costToDate: costToDate && `${costToDate.amount} ${costToDate.currency}`,
    withheldBlocks: report.withheldBlocks.join(' '),
  }).map(([name, value]) => named('parameter', `ics209:${name}`, value));
}

function areaOf(report: WholeReport): XmlElement {
  const { locationDescription, city, county, province, incidentName } = report;
  const places = [locationDescription, city, county, province].filter(Boolean).join(' - ');
  return element('area', [
    leaf('areaDesc', oneLine(places) || incidentName),
    ...polygonsOf(report.perimeter).map((polygon) => leaf('polygon', polygon)),
    leaf('circle', circleOf(report.point)),
    ...regionsOf(report).map((region) => named('geocode', REGION_GEOCODE, region)),
  ]);
}

function infoOf(report: WholeReport, { language, hubUrl }: RenderOptions): XmlElement {
  const { incident, startedAt } = report;
  const hazard = report.hazard ?? incident.hazard;
  const lines = inBlockOrder(linesOf(report, language)).map(lineText);
  return element('info', [
    leaf('language', language),
    leaf('category', CATEGORIES[hazard]),
    leaf('event', hazardName(hazard, incident)[language]),
    // An ICS 209 grades neither, and tells nobody what to do. A guess here could set off a siren.
    leaf('urgency', report.final ? 'Past' : 'Unknown'),
    leaf('severity', 'Unknown'),
    leaf('certainty', 'Observed'),
    named('eventCode', HAZARD_CODE, hazard),
    leaf('onset', startedAt && capTime(startedAt)),
    leaf('senderName', report.source ?? report.origin?.leadAgencyName ?? incident.leadAgency?.name),
    leaf('headline', headlineOf(report, language)),
    leaf('description', [...headingOf(report, language), ...lines, ...withheldNote(report, language)].join('\n')),
    ...parametersOf(report),
    element('resource', [
      leaf('resourceDesc', 'ICS 209'),
      leaf('mimeType', 'application/json'),
      leaf('uri', `${hubUrl}/reports/${report.id}.json`),
    ]),
    areaOf(report),
  ]);
}

export function capAlert(report: ReportInSeries, edition: RenderOptions): XmlElement {
  const { previous, incident } = report;
  const [sender, restriction] = [senderOf(edition), RESTRICTIONS[incident.audience]];
  const references = supersededBy(report).map(({ id, asOf }) => [sender, id, capTime(asOf)].join(','));
  return element(
    'alert',
    [
      leaf('identifier', identifierOf(report)),
      leaf('sender', sender),
      // The time of approval can be withheld later, and an update must repeat this one to the second.
      leaf('sent', capTime(report.asOf)),
      leaf('status', statusOf(report, 'Draft')),
      leaf('msgType', previous ? 'Update' : 'Alert'),
      leaf('scope', restriction ? 'Restricted' : 'Public'),
      leaf('restriction', restriction),
      leaf('note', [...markingOf(report, edition), ...cautionsOf(report, edition.language)].join('. ')),
      leaf('references', references.join(' ')),
      leaf('incidents', incident.id),
      infoOf(report, edition),
    ],
    { xmlns: CAP_1_2 },
  );
}

export function capMessage(report: ReportInSeries, edition: RenderOptions): string {
  return writeXml(capAlert(report, edition));
}
