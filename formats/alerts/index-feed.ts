/** Reads an Atom or RSS feed whose entries link to CAP alerts. */
import { sha256 } from '../../core/digest';
import { CAP_MEDIA_TYPE } from '../cap';
import type { XmlNode } from '../xml/read';
import { isCapAlert } from './cap';

export interface IndexEntry {
  /** As written, so it may be relative. */
  readonly link: string;
  /** Differs when the entry does: some senders give each new alert the same address. */
  readonly version: string;
}

export function isIndex({ name }: XmlNode): boolean {
  return ['feed', 'rss', 'RDF'].includes(name);
}

/** A link that is marked as CAP; or else one that looks like it; or else the entry's main link. */
function linkOf(entry: XmlNode): string | undefined {
  const links = entry.children
    .filter(({ name }) => name === 'link' || name === 'enclosure')
    .map(({ attributes, content }) => ({
      href: attributes.get('href') ?? attributes.get('url') ?? content.trim(),
      type: attributes.get('type') ?? '',
      main: (attributes.get('rel') ?? 'alternate') === 'alternate',
    }))
    .filter(({ href }) => href !== '');
  const best =
    links.find(({ type }) => type.startsWith(CAP_MEDIA_TYPE) || type.includes('common-alerting-protocol')) ??
    links.find(({ href }) => /\.(cap|xml)(\?|$)/i.test(href)) ??
    links.find(({ main }) => main);
  return best?.href;
}

/** The entries that only link to their alert, in the feed's order. */
export function entriesIn(index: XmlNode): IndexEntry[] {
  return index
    .find(({ name }) => name === 'entry' || name === 'item')
    .flatMap((entry) => {
      const link = linkOf(entry);
      if (!link || entry.find(isCapAlert).length > 0) return [];
      const said = entry.children.map(({ content }) => content.trim());
      return { link, version: sha256(JSON.stringify([link, said])).slice(0, 24) };
    });
}
