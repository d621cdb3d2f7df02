/**
 * Attached files on pages of their own. pdfmake leaves an empty page, with its margins and its number, for each page of
 * an attached PDF, and pdf-lib then draws that page there. So contents and page numbers are right by construction.
 */
import {
  concatTransformationMatrix,
  drawObject,
  PDFDocument,
  PDFObjectCopier,
  popGraphicsState,
  pushGraphicsState,
  type PDFPage,
  type PDFRef,
} from 'pdf-lib';
import { inkPages, type InkedPage } from '../files/pdf-pages';
import type { Annex, FreePages, PrintJob } from './job';
import { MARGIN, penFor } from './pen';
import { pictureOf } from './pictures';
import { WORDS } from './words';

/** Above a picture, in points, for a title of the greatest length. */
const TITLE_HEIGHT = 64;

/** Pages of a job, with what is to be drawn on the first of them afterwards. */
export interface AnnexPages extends FreePages {
  readonly inked?: InkedPage;
}

function uprightSize({ width, height, turns }: InkedPage): [across: number, down: number] {
  return turns % 2 ? [height, width] : [width, height];
}

export async function annexPages(job: PrintJob, { attachmentId, ...margins }: Annex): Promise<AnnexPages[]> {
  const asset = job.assets?.[attachmentId];
  const pen = penFor(job, margins.incident.timeZone);
  if (!asset) return [{ ...margins, content: { text: pen.say(WORDS.withheld), style: 'withheld' } }];
  if (asset.mediaType !== 'application/pdf') {
    const title = { text: asset.name, bold: true, fontSize: 11, alignment: 'center', marginBottom: 6 } as const;
    const picture = pictureOf(pen, asset, { width: pen.width, height: pen.height - TITLE_HEIGHT });
    return [{ ...margins, content: [title, picture] }];
  }
  return (await inkPages(asset.bytes)).map((inked, at) => {
    const [across, down] = uprightSize(inked);
    const orientation = across > down ? 'landscape' : 'portrait';
    return { ...margins, inked, orientation, content: ' ', listedAs: at === 0 ? margins.listedAs : undefined };
  });
}

/** Sets a page upright between the margins, under what is there already, so that a watermark still shows. */
function underlay(page: PDFPage, inked: InkedPage, drawing: PDFRef): void {
  const [across, down] = uprightSize(inked);
  const room = { width: page.getWidth() - 2 * MARGIN.side, height: page.getHeight() - MARGIN.top - MARGIN.bottom };
  const scale = Math.min(room.width / across, room.height / down);
  const [cos, sin] = [Math.cos, Math.sin].map((of) => scale * Math.round(of((inked.turns * Math.PI) / 2))) as [
    number,
    number,
  ];
  const { context } = page.doc;
  const operators = [
    pushGraphicsState(),
    concatTransformationMatrix(cos, -sin, sin, cos, page.getWidth() / 2, MARGIN.bottom + room.height / 2),
    concatTransformationMatrix(1, 0, 0, 1, -inked.width / 2, -inked.height / 2),
    drawObject(page.node.newXObject('Attached', drawing)),
    popGraphicsState(),
  ];
  page.node.normalizedEntries().Contents?.insert(0, context.register(context.contentStream(operators)));
}

/** Draws attached pages on those that were left for them, which are given by their numbers. */
export async function withAttachedPages(pdf: Uint8Array, left: ReadonlyMap<number, InkedPage>): Promise<Uint8Array> {
  const document = await PDFDocument.load(pdf, { updateMetadata: false });
  // One copier for each file, so that a font which all its pages use is copied once.
  const copiers = new Map<InkedPage['source'], PDFObjectCopier>();
  for (const [number, inked] of left) {
    const copier = copiers.get(inked.source) ?? PDFObjectCopier.for(inked.source, document.context);
    copiers.set(inked.source, copier);
    underlay(document.getPage(number - 1), inked, copier.copy(inked.drawing));
  }
  return document.save();
}
