import type { Request } from 'express';
import { audience, type Audience } from '../core/auth/audience';
import { Refusal } from '../core/errors';
import type { Settings } from '../core/settings';
import { anyOf } from '../core/text';
import type { RenderOptions } from '../formats/ics209/message';

export function hubUrlOf(request: Request, { MACS_PUBLIC_URL }: Settings): string {
  if (MACS_PUBLIC_URL) return MACS_PUBLIC_URL;
  const asked = `http://${request.headers.host ?? 'localhost'}`;
  if (!URL.canParse(asked)) throw new Refusal('BAD_USER_INPUT', 'The Host header does not name a host.');
  return new URL(asked).origin;
}

/** The audience whose copy of a report is asked for, if any is. */
export function seenByIn({ seenBy }: Request['query']): Audience | undefined {
  const asked = audience.options.find((each) => each === seenBy);
  if (asked ?? seenBy === undefined) return asked;
  throw new Refusal('BAD_USER_INPUT', `Give ${anyOf(audience.options.map((each) => `?seenBy=${each}`))}.`);
}

/** The language that a request asks for, and the address that links in its answer start with. */
export function renderOptionsOf(request: Request, settings: Settings): RenderOptions {
  const { lang: language = 'en' } = request.query;
  if (language !== 'en' && language !== 'id') throw new Refusal('BAD_USER_INPUT', 'Give ?lang=en or ?lang=id.');
  return { language, hubUrl: hubUrlOf(request, settings) };
}
