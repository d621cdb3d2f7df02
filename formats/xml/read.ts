/** Reads XML from strangers. The parser has no means to expand a declared entity, or to fetch anything. */
import { SaxesParser } from 'saxes';
import { messageOf } from '../../core/errors';
import { BadFile } from '../tables/problems';

const DEEPEST = 50;

export class XmlNode {
  readonly children: XmlNode[] = [];
  /** Its own text, without its children's. */
  content = '';

  constructor(
    readonly namespace: string,
    /** Without its prefix. */
    readonly name: string,
    readonly attributes: ReadonlyMap<string, string>,
  ) {}

  /** Its children of this name in its own namespace, which leaves out other vocabularies' extensions. */
  all(name: string): XmlNode[] {
    return this.children.filter((child) => child.name === name && child.namespace === this.namespace);
  }

  /** The text of each such child that has any. */
  texts(name: string): string[] {
    return this.all(name).flatMap(({ content }) => content.trim() || []);
  }

  text(name: string): string | null {
    return this.texts(name)[0] ?? null;
  }

  /** The outermost nodes that pass, among itself and all that it holds. */
  find(passes: (node: XmlNode) => boolean): XmlNode[] {
    return passes(this) ? [this] : this.children.flatMap((child) => child.find(passes));
  }
}

/** The root element. Throws a `BadFile` that says where the text stops being XML. */
export function readXml(text: string): XmlNode {
  const parser = new SaxesParser({ xmlns: true });
  const document = new XmlNode('', '', new Map());
  const open: XmlNode[] = [];
  const current = (): XmlNode => open.at(-1) ?? document;
  const append = (more: string): void => void (current().content += more);

  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY'))
      throw BadFile.because('This XML declares entities, which are never expanded. Remove its DOCTYPE.');
    if (/^\s*html\b/i.test(doctype)) throw BadFile.because('This is a web page. Give the file that it links to.');
  });
  parser.on('opentag', ({ uri, local, attributes }) => {
    if (open.length >= DEEPEST) throw BadFile.because(`This XML is nested over ${DEEPEST} deep, as no alert is.`);
    const node = new XmlNode(uri, local, new Map(Object.values(attributes).map(({ name, value }) => [name, value])));
    current().children.push(node);
    open.push(node);
  });
  parser.on('closetag', () => void open.pop());
  parser.on('text', append);
  parser.on('cdata', append);

  try {
    // A blank line before the declaration is against the rules, but is what pasting into an editor leaves.
    parser.write(text.trimStart()).close();
  } catch (error) {
    if (error instanceof BadFile) throw error;
    throw BadFile.because(`This is not well-formed XML, at line ${messageOf(error).replace(':', ', column ')}`);
  }
  return document.children[0] ?? document;
}
