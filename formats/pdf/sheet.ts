import { formNumbered } from '../../forms/catalogue';
import { fieldsOf, nameOf, type AnyForm } from '../../records/form';
import { blockPieces } from './blocks';
import { arrange } from './boxes';
import type { FreePages, Orientation, PrintedSheet, PrintJob } from './job';
import type { Drawing } from './layout';
import { BPBD_LAYOUTS, ICS_LAYOUTS } from './layouts/catalogue';
import { penFor } from './pen';
import { columnsOf } from './values';
import { WORDS } from './words';

const MOST_COLUMNS_UPRIGHT = 8;

function orientationFor(form: AnyForm): Orientation {
  const wide = fieldsOf(form).some(({ type }) => type.item && columnsOf(type.item).length > MOST_COLUMNS_UPRIGHT);
  return wide ? 'landscape' : 'portrait';
}

/** Draws one form. */
export function pagesOf(job: PrintJob, sheet: PrintedSheet): FreePages {
  const form = formNumbered(sheet.ics);
  if (!form) throw new Error(`There is no form ${sheet.ics} to print.`);
  const formulir = sheet.layout === 'bpbd' ? form.bpbd : undefined;
  const layouts = [...(formulir ? BPBD_LAYOUTS : []), ...ICS_LAYOUTS];
  const layout = layouts.find((each) => each.form === form) ?? { form };
  const orientation = layout.orientation ?? orientationFor(form);
  const pen = penFor(job, sheet.incident.timeZone, orientation);
  const drawing: Drawing = { ...pen, ...sheet, form, layout, assets: job.assets ?? {} };

  const number = formulir ? `Formulir ${formulir.number.replace(/^Formulir /, '')}` : nameOf(form);
  const title = pen.say((formulir ?? form).title);
  const { incident, state, partName, revision, annexedAs } = sheet;
  const heading = [
    ...(annexedAs ? [{ text: annexedAs.toUpperCase(), style: 'subtitle', bold: true }] : []),
    { text: `${title.toUpperCase()} (${number})`, style: 'title' },
    ...(partName ? [{ text: partName, style: 'subtitle' }] : []),
  ];
  return {
    incident,
    state,
    orientation,
    caution: sheet.caution,
    marking: form.marking ?? sheet.marking,
    name: [number, revision && `${pen.say(WORDS.revision)} ${revision}`, partName].filter(Boolean).join(' · '),
    listedAs: [annexedAs, number, title, partName].filter(Boolean).join(' · '),
    content: [{ stack: heading, marginBottom: 7 }, ...arrange(pen, layout.body?.(drawing) ?? blockPieces(drawing))],
  };
}
