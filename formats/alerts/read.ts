import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { messageOf } from '../../core/errors';
import { decodeText } from '../tables/encoding';
import { BadFile } from '../tables/problems';
import { readXml, type XmlNode } from '../xml/read';
import { readBmkgJson, readBmkgXml } from './bmkg';
import { isCapAlert, readCapAlert } from './cap';
import { entriesIn, isIndex, type IndexEntry } from './index-feed';
import type { AlertRecord, AlertsRead } from './record';

export interface AlertDocument extends AlertsRead {
  /** The alerts that it only links to. */
  readonly entries: IndexEntry[];
}

/** The start of a file, with each byte as a character, and without a byte-order mark or UTF-16's zeros. */
const startOf = (bytes: Buffer): string =>
  bytes
    .toString('latin1', 0, 1024)
    .replaceAll('\0', '')
    .replace(/^[\xbb-\xff]+/, '');

/** Whether a file is XML or JSON, and so no table. */
export function isMarkup(bytes: Buffer): boolean {
  return /^\s*(<[?!a-z_]|\{\s*["}])/i.test(startOf(bytes));
}

/** An editor that saves in another encoding leaves the declaration as it was, so the bytes are believed first. */
function decode(bytes: Buffer): string {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1] ?? 'utf-8';
  const believed = !/^(utf|ucs|us-ascii)/i.test(declared) && !isUtf8(bytes) && iconv.encodingExists(declared);
  return believed ? iconv.decode(bytes, declared) : decodeText(bytes);
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw BadFile.because(`This is not well-formed JSON: ${messageOf(error)}.`);
  }
}

function readEach(alerts: readonly XmlNode[]): AlertsRead {
  const read: AlertsRead = { records: [], problems: [] };
  for (const alert of alerts) {
    try {
      const record = readCapAlert(alert);
      if (record) read.records.push(record);
    } catch (error) {
      if (!(error instanceof BadFile)) throw error;
      read.problems.push(...error.problems);
    }
  }
  return read;
}

function contentsOf(text: string): AlertDocument {
  if (!text.trimStart().startsWith('<')) return { ...readBmkgJson(jsonIn(text)), entries: [] };
  const root = readXml(text);
  if (root.name === 'Infogempa') return { ...readBmkgXml(root), entries: [] };
  // An alert may be the whole file, or come inside a feed or an EDXL envelope.
  const alerts = root.find(isCapAlert);
  if (alerts.length === 0 && !isIndex(root)) {
    throw BadFile.because(
      `This XML holds no CAP 1.1 or 1.2 alert. Its root is <${root.name} xmlns="${root.namespace}">.`,
    );
  }
  return {
    ...readEach(alerts),
    entries: isIndex(root) ? entriesIn(root) : [],
  };
}

/** What a CAP alert, an index of them or a BMKG feed holds, the oldest first. Throws a `BadFile` if it is none of those. */
export function readAlertDocument(bytes: Buffer): AlertDocument {
  if (!isMarkup(bytes)) throw BadFile.because('This is neither XML nor JSON.');
  const document = contentsOf(decode(bytes));
  document.records.sort((one, other) => Date.parse(one.sentAt) - Date.parse(other.sentAt));
  return document;
}

/** The same for an import, which follows no link, and takes all of a file or none. */
export function readAlertFile(bytes: Buffer): AlertRecord[] {
  const { records, problems, entries } = readAlertDocument(bytes);
  if (problems.length > 0) throw new BadFile(problems);
  if (entries.length > 0) {
    throw BadFile.because('This feed only links to its alerts. Import those, or give its address in MACS_ALERT_FEEDS.');
  }
  if (records.length === 0)
    throw BadFile.because('This file warns of nothing: it has no alert, update or cancellation.');
  return records;
}
