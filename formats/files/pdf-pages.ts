/** The pages of someone else's PDF as ink alone: what a printer would show, without scripts, links or files. */
import {
  concatTransformationMatrix,
  drawObject,
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFName,
  PDFNumber,
  PDFPageEmbedder,
  PDFStream,
  popGraphicsState,
  pushGraphicsState,
  type PDFContext,
  type PDFObject,
  type PDFPage,
  type PDFRef,
} from 'pdf-lib';
import { BadFile } from '../tables/problems';

const MOST_PAGES = 500;

/** An annotation's flags (ISO 32000-1, 12.5.3). */
const HIDDEN = 2;
const PRINTED = 4;

interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

/** A page that can be drawn in another document, with its corner at the origin. */
export interface InkedPage {
  readonly source: PDFContext;
  readonly drawing: PDFRef;
  readonly width: number;
  readonly height: number;
  /** The quarter turns, clockwise, that set it upright. */
  readonly turns: number;
}

const entry = (dict: PDFDict, key: string): PDFObject | undefined => dict.lookup(PDFName.of(key));

function numbersIn(array: PDFObject | undefined): number[] {
  return array instanceof PDFArray ? array.asArray().map((_, at) => array.lookup(at, PDFNumber).asNumber()) : [];
}

/** The upright box around a rectangle, whose corners may come in either order, once a matrix has moved it. */
function boxAround([x1 = 0, y1 = 0, x2 = 0, y2 = 0]: number[], matrix: number[] = []): Box {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
  const xs = [x1, x2].flatMap((x) => [y1, y2].map((y) => a * x + c * y + e));
  const ys = [x1, x2].flatMap((x) => [y1, y2].map((y) => b * x + d * y + f));
  return { left: Math.min(...xs), bottom: Math.min(...ys), right: Math.max(...xs), top: Math.max(...ys) };
}

function appearanceOf(annotation: PDFDict): PDFObject | undefined {
  const [flags, looks, state] = ['F', 'AP', 'AS'].map((key) => entry(annotation, key));
  if (!(flags instanceof PDFNumber) || (flags.asNumber() & (HIDDEN | PRINTED)) !== PRINTED) return undefined;
  const normal = looks instanceof PDFDict ? entry(looks, 'N') : undefined;
  return normal instanceof PDFDict && state instanceof PDFName ? normal.lookup(state) : normal;
}

/** What was typed into a form's fields, and stamps and signatures, are annotations. Without them it would be blank. */
function inkAnnotation(page: PDFPage, annotation: PDFDict): void {
  const look = appearanceOf(annotation);
  if (!(look instanceof PDFStream)) return;
  const from = boxAround(numbersIn(entry(look.dict, 'BBox')), numbersIn(entry(look.dict, 'Matrix')));
  const to = boxAround(numbersIn(entry(annotation, 'Rect')));
  const across = (to.right - to.left) / (from.right - from.left);
  const up = (to.top - to.bottom) / (from.top - from.bottom);
  if (!Number.isFinite(across * up)) return;
  look.dict.set(PDFName.of('Subtype'), PDFName.of('Form'));
  page.pushOperators(
    pushGraphicsState(),
    concatTransformationMatrix(across, 0, 0, up, to.left - from.left * across, to.bottom - from.bottom * up),
    drawObject(page.node.newXObject('Annotation', page.doc.context.register(look))),
    popGraphicsState(),
  );
}

async function ink(page: PDFPage): Promise<InkedPage> {
  const { node, doc } = page;
  // This gives a blank page the contents that embedding needs.
  page.pushOperators();
  for (const each of node.Annots()?.asArray() ?? []) {
    const annotation = doc.context.lookup(each);
    if (annotation instanceof PDFDict) inkAnnotation(page, annotation);
  }
  const embedder = await PDFPageEmbedder.for(node, boxAround(numbersIn(node.CropBox() ?? node.MediaBox())));
  const { width, height } = embedder;
  if (!(width > 0 && height > 0)) throw new Error('A page has no size.');
  const drawing = await embedder.embedIntoContext(doc.context);
  return { source: doc.context, drawing, width, height, turns: Math.round(page.getRotation().angle / 90) & 3 };
}

export async function inkPages(bytes: Uint8Array): Promise<InkedPage[]> {
  const source = await PDFDocument.load(bytes, { ignoreEncryption: true, updateMetadata: false });
  if (source.isEncrypted) {
    throw BadFile.because('This PDF is encrypted. Save or print it as a PDF without a password or restrictions.');
  }
  const pages = source.getPages();
  if (pages.length === 0 || pages.length > MOST_PAGES) {
    throw BadFile.because(`This PDF has ${pages.length} pages. Attach one with 1 to ${MOST_PAGES}.`);
  }
  const inked = [];
  for (const page of pages) inked.push(await ink(page));
  return inked;
}
