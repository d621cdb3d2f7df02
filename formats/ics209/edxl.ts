/** A report in an EDXL-DE 1.0 envelope: as CAP for any receiver, and whole as JSON. */
import { distinct } from '../../core/collections';
import { element, leaf, writeXml, type XmlElement } from '../xml/write';
import { capAlert, headlineOf, RESTRICTIONS } from './cap';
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

const EDXL_DE = 'urn:oasis:names:tc:emergency:EDXL:DE:1.0';

/** The standard's own words for what anyone may read. */
const UNRESTRICTED = 'UNCLASSIFIED AND NOT SENSITIVE';

function targetAreaOf(report: WholeReport): XmlElement | null {
  const regions = regionsOf(report);
  // ISO 3166-2 has the letters of US.CA, but not the digits of ID.34.
  const subdivisions = regions.flatMap((region) => /^[A-Z]{2}\.[A-Z]{1,3}(?=\.|$)/.exec(region)?.[0] ?? []);
  const area = element('targetArea', [
    leaf('circle', circleOf(report.point)),
    ...polygonsOf(report.perimeter).map((polygon) => leaf('polygon', polygon)),
    ...distinct(regions.map((region) => region.slice(0, 2))).map((country) => leaf('country', country)),
    ...distinct(subdivisions).map((code) => leaf('subdivision', code.replace('.', '-'))),
  ]);
  return area.content.length > 0 ? area : null;
}

export function edxlMessage(report: ReportInSeries, edition: RenderOptions): string {
  const { previous, ...whole } = report;
  const sender = senderOf(edition);
  const restriction = RESTRICTIONS[report.incident.audience];
  const confidentiality = restriction ? `RESTRICTED. ${restriction}` : UNRESTRICTED;
  const json = Buffer.from(JSON.stringify(whole));
  const contentObject = (content: XmlElement): XmlElement =>
    element('contentObject', [
      leaf('contentDescription', headlineOf(report, edition.language)),
      leaf('incidentID', report.incidentNumber),
      leaf('incidentDescription', report.incidentName),
      leaf('confidentiality', confidentiality),
      content,
    ]);

  const children = [
    leaf('distributionID', identifierOf(report)),
    leaf('senderID', sender),
    leaf('dateTimeSent', capTime(report.asOf)),
    // EDXL has no status for a draft. `Test` is the one that tells a receiver to act on nothing.
    leaf('distributionStatus', statusOf(report, 'Test')),
    leaf('distributionType', previous ? 'Update' : 'Report'),
    leaf('combinedConfidentiality', confidentiality),
    leaf('language', edition.language),
    ...supersededBy(report).map(({ id, asOf }) => leaf('distributionReference', [id, sender, capTime(asOf)].join(','))),
    targetAreaOf(report),
    contentObject(element('xmlContent', [element('embeddedXMLContent', [capAlert(report, edition)])])),
    contentObject(
      element('nonXMLContent', [
        leaf('mimeType', 'application/json'),
        leaf('size', json.length),
        leaf('contentData', json.toString('base64')),
      ]),
    ),
  ];
  return writeXml(element('EDXLDistribution', children, { xmlns: EDXL_DE }));
}
