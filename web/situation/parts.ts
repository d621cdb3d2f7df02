import { blocksOf, type FormField } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import type { Label } from '../language/language';
import { blocksIn, REPORT_SECTIONS } from '../reports/sections';
import { PerimeterInput } from './perimeter-input';

/** Some of what is typed for the ICS 209. */
export interface Part {
  readonly title: Label;
  readonly note?: Label;
  readonly fields: readonly FormField[];
}

const stated = (name: string, kind: string, label: Label): FormField => ({
  name,
  kind,
  label,
  type: kind,
  origin: 'AUTHORED',
});

/** These are no blocks of the form: each stands in for one that is compiled. */
const STATED: Part = {
  title: { en: 'Figures kept outside the hub', id: 'Angka yang dicatat di luar hub' },
  note: {
    en: 'Each overrides what the hub works out from its own ledger or roster. Empty it to go back to those.',
    id: 'Tiap angka menggantikan hitungan hub dari buku kas atau daftar personelnya. Kosongkan untuk kembali ke hitungan itu.',
  },
  fields: [
    stated('statedCostToDate', 'decimal', { en: '45. Costs to date', id: '45. Biaya hingga saat ini' }),
    stated('statedFinalCost', 'decimal', { en: '46. Projected final cost', id: '46. Proyeksi biaya final' }),
    stated('statedPersonnel', 'count', { en: '52. Total personnel', id: '52. Total personel' }),
  ],
};

/** The form's typed fields, each labelled with its block's number, in the form's own sections. */
export function partsOf(form: Form): Part[] {
  const blocks = blocksOf(form);
  const parts = REPORT_SECTIONS.map((section) => ({
    title: section.title,
    fields: blocksIn(section, blocks).flatMap(({ caption, fields }) =>
      fields
        .filter(({ origin }) => origin === 'AUTHORED')
        .map((field) => ({
          ...field,
          label: { en: `${caption}. ${field.label.en}`, id: `${caption}. ${field.label.id}` },
          ...(field.kind === 'geometry' && { Input: PerimeterInput }),
        })),
    ),
  }));
  return [...parts.filter(({ fields }) => fields.length > 0), STATED];
}
