/** Fetches one document from a stranger's server, within limits of size and time. */
import { SECOND } from '../../core/clock';
import { messageOf } from '../../core/errors';
import { timeLimited } from '../../core/wake-ups/deadline';
import { feedName, type FeedMemory } from '../../formats/alerts/protocol';

const TIMEOUT = 15 * SECOND;
const MOST_REDIRECTS = 3;
const REDIRECTS = [301, 302, 303, 307, 308];

type Validators = Pick<FeedMemory, 'etag' | 'lastModified'>;

/** Why a document could not be had, in words that any member may read. */
export class DownloadError extends Error {}

export interface DownloadLimits {
  /** The operator chose these. A feed's links and redirects may lead nowhere else, such as into the hub's own network. */
  readonly origins: readonly string[];
  readonly mostBytes: number;
  readonly signal: AbortSignal;
}

export interface Download extends Validators {
  /** Where it was found, for its relative links. */
  readonly url: URL;
  readonly bytes: Buffer;
}

export function addressWithin({ origins }: DownloadLimits, link: string, base?: URL): URL {
  const url = URL.canParse(link, base?.href) ? new URL(link, base) : null;
  if (!url || url.username || url.password)
    throw new DownloadError('It leads to something that is not a plain address.');
  if (!origins.includes(url.origin)) {
    throw new DownloadError(`It leads to ${url.origin}, which is not the site of any feed in MACS_ALERT_FEEDS.`);
  }
  return url;
}

/** Counted as it is unpacked, whatever length the server claims. */
async function bodyOf(response: Response, mostBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > mostBytes) throw new DownloadError(`It is over MACS_MAX_ALERT_BYTES, which is ${mostBytes}.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function follow(reach: DownloadLimits, first: URL, { etag, lastModified }: Validators): Promise<Download | null> {
  const headers = {
    accept:
      'application/cap+xml, application/atom+xml, application/rss+xml, application/xml, application/json;q=0.9, */*;q=0.5',
    'user-agent': 'macs-hub',
    ...(etag && { 'if-none-match': etag }),
    ...(lastModified && { 'if-modified-since': lastModified }),
  };
  for (let [url, redirects] = [first, 0]; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(url, { headers, redirect: 'manual', signal: reach.signal });
    const { status, headers: given } = response;
    if (status === 200) {
      const bytes = await bodyOf(response, reach.mostBytes);
      return { url, bytes, etag: given.get('etag'), lastModified: given.get('last-modified') };
    }
    await response.body?.cancel();
    if (status === 304 && (etag || lastModified)) return null;
    if (!REDIRECTS.includes(status)) throw new DownloadError(`${feedName(url.href)} answered HTTP ${status}.`);
    url = addressWithin(reach, given.get('location') ?? '', url);
  }
  throw new DownloadError(`It redirects more than ${MOST_REDIRECTS} times.`);
}

/** Null where it has not changed since `known`. */
export function download(reach: DownloadLimits, url: URL, known: Validators = {}): Promise<Download | null> {
  return timeLimited(TIMEOUT, reach.signal, (signal) =>
    follow({ ...reach, signal }, url, known).catch((error: unknown) => {
      if (error instanceof DownloadError || reach.signal.aborted) throw error;
      if (signal.aborted) throw new DownloadError(`It did not answer in full within ${TIMEOUT / SECOND} s.`);
      throw new DownloadError(`It could not be reached: ${messageOf((error as Error).cause ?? error)}.`);
    }),
  );
}
