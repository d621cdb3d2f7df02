/** Turns a job into a PDF. It holds its thread for as long as that takes: the hub calls `print` instead. */
import { openSync } from 'fontkit';
import pdfmake from 'pdfmake';
import type { Content } from 'pdfmake/interfaces';
import type { InkedPage } from '../files/pdf-pages';
import { annexPages, withAttachedPages, type AnnexPages } from './annexes';
import { contentsEntry } from './contents';
import type { PrintJob } from './job';
import { legible } from './legible';
import { FONT_SIZE, INK, STYLES, TABLE_LAYOUTS } from './look';
import { footerOf, headerOf, watermarkOf } from './margins';
import { MARGIN, PAPER_SIZES, penFor } from './pen';
import { pagesOf } from './sheet';

const fontFile = (face: string): string => require.resolve(`pdfmake/fonts/Roboto/Roboto-${face}.ttf`);

const ROBOTO = {
  normal: fontFile('Regular'),
  bold: fontFile('Medium'),
  italics: fontFile('Italic'),
  bolditalics: fontFile('MediumItalic'),
};

const GLYPHS: ReadonlySet<number | undefined> = new Set(openSync(ROBOTO.normal).characterSet);
const hasGlyph = (character: string): boolean =>
  GLYPHS.has(character.codePointAt(0)) && !/\p{Cc}|\uffff/u.test(character);

/** `left` is told the number of a page that is left for an attached one, which only a footer gets to know. */
function sectionOf(job: PrintJob, pages: AnnexPages, left: Map<number, InkedPage>): Content {
  const { content, listedAs, incident, inked, orientation = 'portrait' } = pages;
  const pen = penFor(job, incident.timeZone, orientation);
  return {
    section: legible([listedAs ? contentsEntry(listedAs) : [], content], hasGlyph),
    pageSize: { ...PAPER_SIZES[job.paper] },
    pageOrientation: orientation,
    header: () => legible(headerOf(pen, pages), hasGlyph),
    footer(page, count) {
      if (inked) left.set(page, inked);
      return legible(footerOf(pen, pages, job.printedAt, page, count), hasGlyph);
    },
    watermark: watermarkOf(pen, pages),
  };
}

export async function render(job: PrintJob): Promise<Uint8Array> {
  pdfmake.setFonts({ Roboto: ROBOTO });
  pdfmake.setTableLayouts(TABLE_LAYOUTS);
  // An image is named by a string, which pdfmake would otherwise fetch or open.
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => Object.values(ROBOTO).includes(path));
  const sections: AnnexPages[] = [];
  for (const part of job.parts) {
    if ('attachmentId' in part) sections.push(...(await annexPages(job, part)));
    else sections.push('ics' in part ? pagesOf(job, part) : part);
  }
  const left = new Map<number, InkedPage>();
  const document = pdfmake.createPdf({
    info: { title: job.title, creator: 'macs-hub', creationDate: new Date(job.printedAt) },
    language: job.language,
    pageSize: { ...PAPER_SIZES[job.paper] },
    pageMargins: [MARGIN.side, MARGIN.top, MARGIN.side, MARGIN.bottom],
    defaultStyle: { font: 'Roboto', fontSize: FONT_SIZE.body, color: INK.text },
    styles: STYLES,
    content: sections.map((pages) => sectionOf(job, pages, left)),
  });
  const pdf = await document.getBuffer();
  return left.size > 0 ? withAttachedPages(pdf, left) : pdf;
}
