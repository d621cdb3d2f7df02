import type { Content } from 'pdfmake/interfaces';
import type { Pen } from './pen';
import { WORDS } from './words';

/** Lists every sheet of the job, and all other pages that have a `listedAs`, with their page numbers. */
export function contentsList({ say }: Pen): Content {
  return {
    toc: { title: { text: say(WORDS.contents), bold: true, fontSize: 12, marginBottom: 4 }, textMargin: [0, 2, 0, 0] },
  };
}

/** Marks the page that it is on for the contents list, and for a PDF reader's bookmarks. It takes up no room. */
export function contentsEntry(text: string): Content {
  return { text, tocItem: true, outline: true, fontSize: 0.01, opacity: 0 };
}
