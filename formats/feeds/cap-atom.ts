/** An Atom index (RFC 4287) of the CAP message of each incident's latest approved report. */
import type { Label } from '../../core/language';
import { hazardName, HAZARDS } from '../../domain/vocabulary/hazards';
import { CAP_MEDIA_TYPE } from '../cap';
import { oneLine } from '../ics209/lines';
import { senderOf, type RenderOptions } from '../ics209/message';
import { spaced } from '../ics209/phrasing';
import { WORDS } from '../ics209/words';
import { element, leaf, writeXml, type XmlElement } from '../xml/write';
import { pointOf, type ListedIncident } from './listing';

const NAMESPACES = { xmlns: 'http://www.w3.org/2005/Atom', 'xmlns:georss': 'http://www.georss.org/georss' };

const TITLE: Label = { en: 'Incident status reports', id: 'Laporan status insiden' };

/** Atom needs a time even for an empty feed. The present would change the feed at every request. */
const NEVER_UPDATED = '1970-01-01T00:00:00Z';

type Reported = ListedIncident & { readonly report: NonNullable<ListedIncident['report']> };

const isReported = (incident: ListedIncident): incident is Reported => incident.report !== null;

function entryOf(incident: Reported, { hubUrl, language }: RenderOptions): XmlElement {
  const { report, name, number, hazard, region, exercise, leadAgency } = incident;
  const point = pointOf(incident);
  const href = `${hubUrl}/reports/${report.id}.cap.xml${language === 'en' ? '' : `?lang=${language}`}`;
  const correction = report.corrects && spaced(WORDS.corrects[language], report.corrects.number);
  const version = spaced(`ICS 209 NO ${report.number ?? ''}`, report.final && WORDS.final[language], correction);
  return element('entry', [
    leaf('id', `urn:uuid:${report.id}`),
    leaf('title', spaced(exercise && `${WORDS.exercise[language]}.`, `${version}:`, oneLine(name))),
    leaf('updated', report.asOf),
    leadAgency && element('author', [leaf('name', leadAgency.name)]),
    element('link', [], { rel: 'alternate', type: CAP_MEDIA_TYPE, href }),
    element('category', [], { term: hazard, label: HAZARDS[hazard][language] }),
    leaf('summary', [hazardName(hazard, incident)[language], number, region].filter(Boolean).join(', ')),
    leaf('georss:point', point && [point.latitude, point.longitude].map((each) => each.toFixed(6)).join(' ')),
  ]);
}

/** The newest report first. */
export async function* capAtomFeed(
  incidents: AsyncIterable<ListedIncident>,
  edition: RenderOptions,
  selfUrl: string,
): AsyncGenerator<string> {
  const reported: Reported[] = [];
  for await (const incident of incidents) if (isReported(incident)) reported.push(incident);
  reported.sort((one, other) => Date.parse(other.report.asOf) - Date.parse(one.report.asOf));

  const heading = [
    leaf('id', selfUrl),
    leaf('title', TITLE[edition.language]),
    leaf('updated', reported[0]?.report.asOf ?? NEVER_UPDATED),
    element('author', [leaf('name', senderOf(edition))]),
    element('link', [], { rel: 'self', type: 'application/atom+xml', href: selfUrl }),
  ];
  const entries = reported.map((incident) => entryOf(incident, edition));
  yield writeXml(element('feed', [...heading, ...entries], { ...NAMESPACES, 'xml:lang': edition.language }));
}
