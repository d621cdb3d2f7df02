import { loadOutside } from './built';
import type { Client } from './client';

// It imports pdf.js as an ES module, which Jest's sandbox cannot.
const { getDocumentProxy } = loadOutside('unpdf');

export interface PrintedPage {
  readonly text: string;
  readonly width: number;
  readonly height: number;
  /** Each upright run of text, and the box that it takes, in points from the bottom left. */
  readonly runs: { text: string; left: number; right: number; bottom: number }[];
}

export async function pagesIn(pdf: Uint8Array): Promise<PrintedPage[]> {
  const document = await getDocumentProxy(structuredClone(new Uint8Array(pdf)));
  const pages: PrintedPage[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const { items } = await page.getTextContent();
    const [, , width, height] = page.view;
    const text = Array.from<any, string>(items, ({ str, hasEOL }) => (hasEOL ? `${str} ` : str)).join('');
    const runs = Array.from<any>(items)
      .filter(({ str, transform }) => str.trim() && transform[1] === 0)
      .map(({ str, width, transform: [, , , , left, bottom] }) => ({ text: str, left, right: left + width, bottom }));
    pages.push({ text: text.replace(/\s+/g, ' '), width, height, runs });
  }
  await document.loadingTask.destroy();
  return pages;
}

/** Without its spaces, so that it can be found wherever its lines were broken. */
export const squeezed = (text: string) => text.replace(/[\s\u200b]/g, '');

export const download = (reader: Client, path: string) =>
  fetch(`${reader.hub.url}${path}`, { headers: reader.headers });

export async function printedPages(reader: Client, path: string): Promise<PrintedPage[]> {
  const response = await download(reader, path);
  if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
  return pagesIn(new Uint8Array(await response.arrayBuffer()));
}

export const printedText = async (reader: Client, path: string) =>
  (await printedPages(reader, path)).map(({ text }) => text).join(' ');
