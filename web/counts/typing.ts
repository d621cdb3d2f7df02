/** What has been typed into the table and not yet sent. It survives a reload. */
import { useDraft, useOutboxItems } from '../hub/changing';
import { hubNow } from '../hub/clock';
import type { Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { amountIn } from './amount';
import { WHOLE, type Area, type Figure } from './table';

export type Sheet = Named<'FigureSheetInput'>;
export type SheetCell = Sheet['cells'][number];

/** Who counted and when, once the sender has said. */
export interface Provenance {
  readonly source: string;
  readonly asOf?: string | null;
}

interface Draft {
  /** By the area's reference, then by figure. */
  readonly typed: Readonly<Partial<Record<string, Readonly<Partial<Record<string, string>>>>>>;
  /** Those of its areas, which keep their rows whatever becomes of the table's. */
  readonly areas: readonly Area[];
  readonly typedAt: string;
  readonly provenance?: Provenance;
}

export interface Typing {
  readonly textIn: (area: Area, figure: string) => string;
  readonly type: (area: Area, figure: string, text: string) => void;
  readonly clear: () => void;
  readonly areas: readonly Area[];
  readonly figures: readonly string[];
  /** Those that can be read. */
  readonly cells: SheetCell[];
  /** The area of each that cannot. Null for the whole incident. */
  readonly faults: readonly (Area | null)[];
  readonly typedAt: string | undefined;
  readonly provenance: Provenance | undefined;
  readonly setProvenance: (provenance: Provenance) => void;
}

const NO_AREAS: readonly Area[] = [];

/** Names an incident's sheets in the outbox. */
export const aboutCounts = (incidentId: string): string => `counts.${incidentId}`;

export function useTyping(figures: readonly Figure[]): Typing {
  const { language } = useLanguage();
  const [draft, setDraft] = useDraft<Draft>(aboutCounts(useIncident().id));
  const { typed = {}, areas = NO_AREAS } = draft ?? {};

  const read = Object.entries(typed).flatMap(([reference, texts = {}]) =>
    figures.flatMap((figure) => {
      const text = texts[figure.key]?.trim();
      const area = reference === WHOLE ? null : reference;
      return text ? [{ area, figure: figure.key, amount: amountIn(text, figure, language) }] : [];
    }),
  );
  const cells = read.flatMap(({ amount, ...cell }) => ('total' in amount ? [{ ...cell, ...amount }] : []));

  return {
    textIn: ({ reference }, figure) => typed[reference]?.[figure] ?? '',
    type(area, figure, text) {
      const others = areas.filter(({ key }) => key !== area.key);
      const texts = { ...typed[area.reference], [figure]: text };
      setDraft({
        provenance: read.length > 0 ? draft?.provenance : undefined,
        typed: { ...typed, [area.reference]: texts },
        areas: area.key === WHOLE || !Object.values(texts).some(Boolean) ? others : [...others, area],
        typedAt: hubNow().toISOString(),
      });
    },
    clear: () => setDraft(undefined),
    areas,
    figures: read.map(({ figure }) => figure),
    cells,
    faults: read.flatMap(({ area, amount }) =>
      'total' in amount ? [] : (areas.find(({ reference }) => reference === area) ?? null),
    ),
    typedAt: draft?.typedAt,
    provenance: draft?.provenance,
    setProvenance: (provenance) => setDraft(draft && { ...draft, provenance }),
  };
}

/** Finds the last count of a cell that waits in the outbox, so that nobody types it again. */
export function useUnsent(): (area: Area, figure: string) => number | undefined {
  const items = useOutboxItems(aboutCounts(useIncident().id)).filter(({ refusal }) => !refusal);
  const cells = items.flatMap(({ variables }) => (variables as { input: Sheet }).input.cells);
  const totals = new Map(cells.map(({ area, figure, total }) => [`${area ?? WHOLE} ${figure}`, total]));
  return ({ reference }, figure) => totals.get(`${reference} ${figure}`);
}
