/** What is to be printed. All of it is plain data, because it crosses to another thread. */
import type { Content } from 'pdfmake/interfaces';
import type { Instant } from '../../core/clock';
import type { Label, Language } from '../../core/language';
import type { Geometry } from '../../core/values/geometry';
import type { Point } from '../../core/values/measures';
import type { Hazard } from '../../domain/vocabulary/hazards';
import type { DocumentState } from '../../records/documents/versions';

export type PaperSize = 'a4' | 'letter';
export type Orientation = 'portrait' | 'landscape';

/** Whose rendering of a form: ICS's, or BPBD's Formulir. */
export type Tradition = 'ics' | 'bpbd';

/** What paper says of an incident besides a form's own blocks, as far as the reader may know it. */
export interface PrintedIncident {
  readonly id: string;
  readonly name: string;
  readonly number: string;
  readonly timeZone: string;
  readonly exercise: boolean;
  readonly hazard?: Hazard | null;
  readonly oilSpill?: boolean;
  /** Where it is, in words. */
  readonly place?: string | null;
  readonly startedAt?: Instant | null;
  readonly point?: Point | null;
  readonly perimeter?: Geometry | null;
  /** Those that are open, and whose place is known. */
  readonly facilities?: readonly { readonly name: string; readonly point: Point }[];
}

/** One filled-in form. Its values have been redacted already. */
export interface PrintedSheet {
  readonly ics: string;
  /** A form that BPBD has no Formulir for prints as ICS's either way. */
  readonly layout: Tradition;
  readonly incident: PrintedIncident;
  readonly values: Readonly<Record<string, unknown>>;
  readonly withheldBlocks: readonly number[];
  /** Null for a form that shows one record, whose signatures tell how far it has come. */
  readonly state: DocumentState | null;
  /** Why it is not to be acted on, such as that it was cancelled or corrected. */
  readonly caution?: Label;
  /** Whom this copy is for, on every page. */
  readonly marking?: Label;
  /** Tells its file from other copies of the same form. */
  readonly copyName?: string;
  readonly revision?: number | null;
  /** Which one it is, where there are several: a division, or a request's number. */
  readonly partName?: string | null;
  /** Which annex of a plan it is, such as "Lampiran B". */
  readonly annexedAs?: string;
}

/** What the margins of some pages say. */
export interface Margins {
  readonly incident: PrintedIncident;
  /** In the footer, such as "ICS 204 · Division A". */
  readonly name: string;
  readonly state: DocumentState | null;
  readonly caution?: Label;
  readonly marking?: Label;
}

/** Pages that are no form, such as a cover. Draw them with `penFor`, `arrange` and `table`. */
export interface FreePages extends Margins {
  readonly content: Content;
  readonly orientation?: Orientation;
  /** Its line in the contents list. Without it, it has none. */
  readonly listedAs?: string;
}

/** One of the job's `assets` on pages of its own: every page of a PDF, or one for an image or a map. */
export interface Annex extends Margins {
  readonly attachmentId: string;
  readonly listedAs?: string;
}

/** An attached file that a layout draws. */
export interface Asset {
  readonly name: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array;
}

export interface PrintOptions {
  readonly language: Language;
  readonly paper: PaperSize;
}

/** One PDF. Each part starts a page, and the pages are numbered through. */
export interface PrintJob extends PrintOptions {
  /** What a PDF reader calls it. */
  readonly title: string;
  readonly printedAt: Instant;
  readonly parts: readonly (PrintedSheet | FreePages | Annex)[];
  /** By the attachment's id. */
  readonly assets?: Readonly<Record<string, Asset>>;
}
