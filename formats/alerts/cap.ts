/** Reads CAP 1.1 and 1.2. It is strict on what says which message this is, and lenient on the rest. */
import type { Instant } from '../../core/clock';
import { groupsOf } from '../../core/collections';
import { CAP_1_1, CAP_1_2, HAZARD_CODE } from '../cap';
import { BadFile } from '../tables/problems';
import { XmlNode } from '../xml/read';
import { pairsIn, whereaboutsOf } from './cap-area';
import { hazardOfEvent } from './hazards';
import {
  alertCertainty,
  alertSeverity,
  alertStatus,
  alertType,
  alertUrgency,
  asLine,
  asText,
  instantIn,
} from './record';
import type { AlertRecord, AlertText } from './record';

export function isCapAlert({ name, namespace }: XmlNode): boolean {
  return name === 'alert' && [CAP_1_1, CAP_1_2].includes(namespace);
}

function required(alert: XmlNode, name: string): string {
  const text = alert.text(name);
  if (text === null) throw BadFile.because(`The alert has no <${name}>, which CAP requires.`);
  return asLine(text);
}

function among<K extends string>({ options }: { options: readonly K[] }, text: string | null): K | undefined {
  return options.find((option) => option === text?.toUpperCase());
}

function requiredAmong<K extends string>(alert: XmlNode, name: string, type: { options: readonly K[] }): K {
  const text = required(alert, name);
  const found = among(type, text);
  if (!found) throw BadFile.because(`<${name}> is "${text}", and must be one of ${type.options.join(', ')}.`);
  return found;
}

const severityOf = (info: XmlNode): AlertRecord['severity'] => among(alertSeverity, info.text('severity')) ?? 'UNKNOWN';

const mildness = (info: XmlNode): number => alertSeverity.options.indexOf(severityOf(info));

function textOf(info: XmlNode, fallback: string): AlertText {
  const read = (name: string, tidy: (text: string) => string): string | null => tidy(info.text(name) ?? '') || null;
  const event = read('event', asLine);
  return {
    language: read('language', asLine),
    event,
    headline: read('headline', (text) => asText(text.replace(/\s+/g, ' '))) ?? event ?? fallback,
    description: read('description', asText),
    instruction: read('instruction', asText),
  };
}

/** Each is "sender,identifier,sent". */
function referencesIn(alert: XmlNode): AlertRecord['references'] {
  return (alert.text('references') ?? '').split(/\s+/).flatMap((reference) => {
    const [sender, identifier] = reference.split(',');
    return sender && identifier ? { sender: asLine(sender), identifier: asLine(identifier) } : [];
  });
}

function timesOf(
  infos: readonly XmlNode[],
  main: XmlNode,
  sentAt: Instant,
): Pick<AlertRecord, 'startsAt' | 'expiresAt' | 'omissions'> {
  const timeOf = (info: XmlNode, name: string): Instant | null => instantIn(info.text(name) ?? '');
  const unreadable = ['onset', 'effective', 'expires'].filter((name) =>
    infos.some((info) => info.text(name) !== null && timeOf(info, name) === null),
  );
  const expiries = infos.map((info) => timeOf(info, 'expires'));
  return {
    startsAt: timeOf(main, 'onset') ?? timeOf(main, 'effective') ?? sentAt,
    // It holds for as long as any part of it does.
    expiresAt: expiries.includes(null) ? null : (expiries.sort().at(-1) ?? null),
    omissions: unreadable.map((name) => `<${name}> is not a time with an offset from UTC.`),
  };
}

/** Null for an acknowledgement or an error, which warns of nothing. */
export function readCapAlert(alert: XmlNode): AlertRecord | null {
  if (['ACK', 'ERROR'].includes(required(alert, 'msgType').toUpperCase())) return null;
  const [sender, identifier, sent] = [
    required(alert, 'sender'),
    required(alert, 'identifier'),
    required(alert, 'sent'),
  ];
  const sentAt = instantIn(sent);
  if (!sentAt) throw BadFile.because(`<sent> is "${sent}", and must be a time such as 2026-01-05T14:00:00+07:00.`);
  const type = requiredAmong(alert, 'msgType', alertType);

  // The gravest part speaks for the whole. A cancellation often has no part at all.
  const infos = alert.all('info').sort((one, other) => mildness(one) - mildness(other));
  const [main = new XmlNode(alert.namespace, 'info', new Map())] = infos;
  const fallback = asText(alert.text('note') ?? `${required(alert, 'msgType')} from ${sender}`);
  const wording = textOf(main, fallback);
  const texts = [wording, ...infos.map((info) => textOf(info, fallback))];
  const whereabouts = whereaboutsOf(infos, /\.id\/?$/i.test(sender) || /^id\b/i.test(wording.language ?? ''));
  const times = timesOf(infos, main, sentAt);
  const web = main.text('web') ?? '';

  return {
    source: 'CAP',
    sender,
    senderName: asLine(main.text('senderName') ?? '') || null,
    identifier,
    sentAt,
    status: requiredAmong(alert, 'status', alertStatus),
    type,
    restricted: alert.text('scope')?.toUpperCase() !== 'PUBLIC',
    hazard: hazardOfEvent(
      new Map(pairsIn(main, 'eventCode')).get(HAZARD_CODE),
      wording.event ?? '',
      main.texts('category'),
    ),
    severity: severityOf(main),
    urgency: among(alertUrgency, main.text('urgency')) ?? 'UNKNOWN',
    // "Very Likely" is CAP 1.0's, and later versions ask that it be read as "Likely".
    certainty: among(alertCertainty, main.text('certainty')?.replace(/^very /i, '') ?? null) ?? 'UNKNOWN',
    ...wording,
    otherTexts: groupsOf(texts, (text) => text)
      .slice(1)
      .map(([text]) => text),
    web: /^https?:\/\//i.test(web) ? asText(web) : null,
    ...times,
    ...whereabouts,
    earthquake: null,
    omissions: [...times.omissions, ...whereabouts.omissions],
    references: type === 'ALERT' ? [] : referencesIn(alert),
  };
}
