import type { Content } from 'pdfmake/interfaces';
import type { Label } from '../../../core/language';
import type { ValueType } from '../../../core/values/value-type';
import { iap } from '../../../forms/planning/iap/form';
import { fieldsOf, type AnyForm } from '../../../records/form';
import { TALL } from '../boxes';
import { isTable, tabulate } from '../fields';
import { FONT_SIZE } from '../look';
import { heightOf } from '../measure';
import type { Pen } from '../pen';
import { table } from '../table';
import { inWords, isBlank, labelledLine } from '../values';
import { WORDS } from '../words';
import { HEADINGS as H } from './headings';
import { valuesOf, type PrintedPlan } from './reading';

const INDENT = 14;

type Own = keyof typeof iap.fields;

/** A table, set off from the text around it. */
export const spaced = (content: Content): Content => ({ stack: [content], margin: [0, 3] });

/** Writes the parts of one plan. */
export class Narrative {
  /** For what is set in under a heading. */
  readonly inner: Pen;

  constructor(
    private readonly pen: Pen,
    private readonly plan: PrintedPlan,
  ) {
    this.inner = { ...pen, width: pen.width - 2 * INDENT };
  }

  /** A numbered or lettered heading with what belongs under it. With nothing, it says so with a dash. */
  section(mark: string, heading: Label, ...body: Content[]): Content[] {
    const [first = '–', ...rest] = body.flat().filter((each) => each !== '');
    const fontSize = /\d/.test(mark) ? 10.5 : FONT_SIZE.body;
    const title = { text: `${mark}. ${this.pen.say(heading)}`, bold: true, fontSize, marginTop: 7, marginBottom: 2 };
    // A heading is not left alone at the foot of a page.
    const unbreakable = heightOf(first, this.inner.width, FONT_SIZE.body) < 2 * TALL;
    return [
      { stack: [title, { stack: [first], marginLeft: INDENT }], unbreakable },
      { stack: rest, marginLeft: INDENT },
    ];
  }

  note(label: Label, more = ''): Content {
    return { text: `${this.pen.say(label)}${more}`, style: 'withheld' };
  }

  prose(name: Own): Content {
    const text = this.plan.values[name];
    return typeof text === 'string' ? { text, marginBottom: 2 } : [];
  }

  /** Fields of one of the plan's forms, each under its label; for a table, only the columns named. */
  from<F extends AnyForm>(form: F, wanted: Partial<Record<keyof F['fields'], true | readonly string[]>>): Content {
    const values: Readonly<Record<string, unknown>> | undefined = valuesOf(this.plan, form);
    const source = ` (Formulir ${form.bpbd?.number ?? form.ics})`;
    if (!values) return this.note(this.plan.withheld.includes(form.ics) ? WORDS.withheld : H.notAttached, source);
    return Object.entries(wanted).flatMap(([name, columns]) => {
      const field = fieldsOf(form).find((each) => each.name === name);
      const only = Array.isArray(columns) ? (columns as string[]) : undefined;
      return field && !isBlank(values[name]) ? this.fact(field.label, field.type, values[name], only) : [];
    });
  }

  fact(label: Label, type: ValueType, value: unknown, only?: readonly string[]): Content {
    const { inner: pen } = this;
    if (!isTable(type)) return { stack: [labelledLine(pen.say(label), inWords(pen, type, value))], marginBottom: 1 };
    return spaced(table(pen, { heading: only ? undefined : pen.say(label), ...tabulate(pen, type, value, only) }));
  }

  own(label: Label, name: Own, only?: readonly string[]): Content {
    const value = this.plan.values[name];
    return isBlank(value) ? [] : this.fact(label, iap.fields[name][0], value, only);
  }
}
