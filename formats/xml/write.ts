/** Writes XML in which text stays text, whatever it holds. */

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly content: string | readonly XmlElement[];
}

/** What is null or false is left out, so that an optional element needs no branch. */
type Child = XmlElement | null | false;

export function element(name: string, children: readonly Child[], attributes = {}): XmlElement {
  return { name, attributes, content: children.filter((child) => child !== null && child !== false) };
}

/** An element that holds text; or none, where there is no text. */
export function leaf(name: string, text: string | number | null | undefined, attributes = {}): XmlElement | null {
  return text == null || text === '' ? null : { name, attributes, content: String(text) };
}

/** XML 1.0 cannot hold these, even as character references. */
const UNWRITABLE = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const REFERENCES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** A parser would turn a bare carriage return into a line feed, and in an attribute any white space into a space. */
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTES = /[&<>"\r\n\t]/g;

function escaped(text: string, special: RegExp): string {
  return text.replace(UNWRITABLE, '\uFFFD').replace(special, (each) => REFERENCES[each] ?? `&#${each.charCodeAt(0)};`);
}

function written({ name, attributes, content }: XmlElement, indent: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value, SPECIAL_IN_ATTRIBUTES)}"`);
  const start = `${indent}<${name}${pairs.join('')}`;
  if (content.length === 0) return `${start}/>\n`;
  if (typeof content === 'string') return `${start}>${escaped(content, SPECIAL_IN_TEXT)}</${name}>\n`;
  return `${start}>\n${content.map((child) => written(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}

export function writeXml(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${written(root, '')}`;
}
