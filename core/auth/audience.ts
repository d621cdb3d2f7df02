import { choice, type ValueOf } from '../values/value-type';

export const audience = choice(
  'Audience',
  'Who may read something, narrowest first. Each sees all that the later ones see.',
  {
    COMMAND: 'Members of the lead and unified-command agencies, and anyone who holds a position.',
    PARTNER: 'Members of assisting and cooperating agencies.',
    COORDINATION: 'Members of an agency whose jurisdiction covers the incident, or that it is shared with.',
    PUBLIC: 'Anyone, once command has made the incident public.',
  },
);
export type Audience = ValueOf<typeof audience>;

/** Whether a `reader` may see what is meant for `intended`. Someone with no audience sees nothing. */
export function admits(intended: Audience, reader: Audience | null | undefined): boolean {
  return reader != null && audience.options.indexOf(reader) <= audience.options.indexOf(intended);
}

export function narrower(one: Audience, other: Audience): Audience {
  return admits(one, other) ? other : one;
}

/** What each principal (an agency, a member or everyone) is to one incident. */
export type Grants = Readonly<Record<string, Audience>>;

/** The closest that any of a reader's principals stands to the incident. */
export function audienceAmong(grants: Grants, principals: readonly string[]): Audience | null {
  return audience.options.find((each) => principals.some((principal) => grants[principal] === each)) ?? null;
}
