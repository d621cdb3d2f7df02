/** A warning from outside, in one shape whoever issued it. */
import { z } from 'zod';
import type { Instant } from '../../core/clock';
import { geometry } from '../../core/values/geometry';
import { point } from '../../core/values/measures';
import { between, instant, json, line, magnitude, text, yesNo } from '../../core/values/primitives';
import { choice, list, optional, shape, type ValueOf, type ValuesOf } from '../../core/values/value-type';
import { region } from '../../domain/regions/values';
import { hazard } from '../../domain/vocabulary/hazards';
import type { Problem } from '../tables/problems';

export const alertStatus = choice('AlertStatus', 'Whether an alert is real. Only ACTUAL is.', {
  ACTUAL: 'Real: to be acted on.',
  EXERCISE: 'Part of a drill.',
  TEST: 'A technical test.',
  SYSTEM: 'About the alerting network itself.',
  DRAFT: 'A template or a draft of its sender’s.',
});

export const alertType = choice('AlertType', 'How an alert stands to earlier ones.', {
  ALERT: 'The first of its kind.',
  UPDATE: 'It replaces those that it refers to.',
  CANCEL: 'It withdraws those that it refers to.',
});

export const alertSeverity = choice('AlertSeverity', 'How grave the threat is, by its sender. The gravest first.', {
  EXTREME: 'An extraordinary threat to life or property.',
  SEVERE: 'A significant threat.',
  MODERATE: 'A possible threat.',
  MINOR: 'Little or no known threat.',
  UNKNOWN: 'The sender does not say.',
});

export const alertUrgency = choice('AlertUrgency', 'How soon to act, by its sender.', {
  IMMEDIATE: 'At once.',
  EXPECTED: 'Within the hour.',
  FUTURE: 'In the near future.',
  PAST: 'No longer.',
  UNKNOWN: 'The sender does not say.',
});

export const alertCertainty = choice('AlertCertainty', 'How sure its sender is.', {
  OBSERVED: 'It has happened, or is happening.',
  LIKELY: 'More likely than not.',
  POSSIBLE: 'Possible, but not likely.',
  UNLIKELY: 'Not expected.',
  UNKNOWN: 'The sender does not say.',
});

const WORDING = {
  language: [optional(line), 'Its language, as a tag such as id or en-US.'],
  event: [optional(line), 'What it warns of, in its sender’s words.'],
  headline: [text, 'It in one line. Like all its text, this is a stranger’s: never show it as HTML.'],
  description: [optional(text), 'What is happening.'],
  instruction: [optional(text), 'What people should do.'],
} as const;

const alertText = shape('AlertText', 'What an alert says in one language, or to one area.', WORDING);
export type AlertText = ValueOf<typeof alertText>;

const earthquake = shape('Earthquake', 'An earthquake, as BMKG last described it.', {
  magnitude: [between(-2, 10), 'Its magnitude.'],
  depthKm: [optional(magnitude), 'The depth of its focus, in kilometres.'],
  tsunamiPotential: [optional(yesNo), 'Whether it may cause a tsunami. Null where BMKG has not said.'],
  felt: [optional(text), 'Where it was felt, with the intensity (MMI) in each place.'],
});

const alertCircle = shape('AlertCircle', 'A round part of an alert’s area.', {
  center: [point, 'Its center.'],
  radiusKm: [magnitude, 'Its radius, in kilometres.'],
});
export type AlertCircle = ValueOf<typeof alertCircle>;

/** What the graph shows of an alert as its sender wrote it. */
export const ALERT_FIELDS = {
  source: [line, 'The form that it came in: CAP or BMKG.'],
  sender: [line, 'Who it says that it is from.'],
  senderName: [optional(line), 'Their name.'],
  identifier: [optional(line), 'Its sender’s name for it. BMKG gives an earthquake none.'],
  sentAt: [instant, 'When it was sent; for an earthquake, when that struck.'],
  status: [alertStatus, 'Whether it is real.'],
  type: [alertType, 'Whether it is new, an update or a cancellation.'],
  restricted: [yesNo, 'Whether its sender marked it as not for the public.'],
  hazard: [hazard, 'What it warns of, as far as that can be told from its words.'],
  severity: [alertSeverity, 'How grave it is.'],
  urgency: [alertUrgency, 'How soon to act.'],
  certainty: [alertCertainty, 'How sure its sender is.'],
  ...WORDING,
  otherTexts: [list(alertText), 'What else it says, in other languages or to other areas.'],
  web: [optional(text), 'An http or https address with more about it.'],
  startsAt: [instant, 'When what it warns of begins, or began.'],
  expiresAt: [optional(instant), 'When it stops holding, if it says.'],
  areaDescription: [optional(text), 'Where it holds, in words.'],
  regions: [list(region), 'The regions that could be told from it. For an earthquake, that of the nearest place.'],
  point: [optional(point), 'An epicenter; or else the middle of its first circle or its largest polygon.'],
  area: [optional(geometry), 'Its polygons.'],
  circles: [list(alertCircle), 'Its circles.'],
  earthquake: [optional(earthquake), 'For an alert from BMKG’s earthquake feeds.'],
  omissions: [list(text), 'Parts of it that could not be read, and were left out so that the rest is not lost.'],
} as const;

export type AlertContent = ValuesOf<typeof ALERT_FIELDS>;

export type AlertRecord = AlertContent & {
  /** The earlier messages that it updates or cancels. */
  readonly references: readonly { readonly sender: string; readonly identifier: string }[];
};

/** Records pass from the worker that read them to Coordination, and come from nobody else. */
export const alertRecords = json(z.array(z.custom<AlertRecord>()));

/** The most that a `line` and a `text` hold by default. */
const [LONGEST_LINE, LONGEST_TEXT] = [300, 20_000];

/** PostgreSQL stores no NUL, and no half of a surrogate pair, which cutting can leave. */
function storable(given: string, length: number): string {
  const cut = given.length > length ? `${given.slice(0, length - 1)}…` : given;
  return cut.replace(/[\0\p{Surrogate}]/gu, '\uFFFD');
}

export const asLine = (given: string): string => storable(given.replace(/\s+/g, ' ').trim(), LONGEST_LINE);

export const asText = (given: string): string => storable(given.trim(), LONGEST_TEXT);

/** Only with an offset: a time without one could be hours out. */
export function instantIn(given: string): Instant | null {
  const spelled = given.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2');
  return z.iso.datetime({ offset: true }).safeParse(spelled).success ? new Date(spelled).toISOString() : null;
}

/** The alerts of one document, and what is wrong with those that could not be read. */
export interface AlertsRead {
  readonly records: AlertRecord[];
  readonly problems: Problem[];
}
