import { Table } from '@mantine/core';
import { useContext, type ReactNode } from 'react';
import type { Field, Values } from '../fields/field';
import { TimeZoneContext } from '../fields/time-zone';
import { useLanguage, type Localization } from '../language/language';
import { WORDS } from '../language/words';
import { isEmpty } from './blocks';
import { FileLink } from './file-link';
import './forms.css';

const OUTLINE = { en: 'An outline on the map', id: 'Poligon pada peta' };

interface Props {
  readonly field: Omit<Field, 'name' | 'label'>;
  readonly value: unknown;
}

function leafText({ kind, options }: Props['field'], value: unknown, speech: Localization, timeZone: string): string {
  const { say, number, time, locale } = speech;
  if (typeof value === 'boolean') return say(value ? WORDS.yes : WORDS.no);
  if (typeof value === 'number') return `${number(value)}${kind === 'percent' ? '%' : ''}`;
  if (typeof value !== 'string') return say(OUTLINE);
  if (kind === 'instant') return time(value, timeZone);
  if (kind === 'decimal')
    return new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }).format(value as `${number}`);
  const label = options?.find((option) => option.value === value)?.label ?? value;
  return typeof label === 'string' ? label : say(label);
}

/** Shapes that read best on one line, each with what goes between its parts. */
const JOINED: Partial<Record<string, string>> = {
  Interval: ' – ',
  Measure: ' ',
  PostHolder: '',
  Signature: ' · ',
};

const shown = (fields: readonly Field[], rows: readonly Values[]): Field[] =>
  fields.filter(({ name, hidden }) => !hidden && rows.some((row) => !isEmpty(row[name])));

/** Labelled values, side by side. Those that are empty are left out. */
function Parts({ fields, values }: { fields: readonly Field[]; values: Values }): ReactNode {
  const { say } = useLanguage();
  return (
    <dl className="form-parts">
      {shown(fields, [values]).map((field) => (
        <div key={field.name} data-wide={['text', 'list'].includes(field.kind) || undefined}>
          <dt>{say(field.label)}</dt>
          <dd>
            <Value field={field} value={values[field.name]} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

const MOST_COLUMNS = 12;

function Rows({ fields, rows }: { fields: readonly Field[]; rows: readonly Values[] }): ReactNode {
  const { say } = useLanguage();
  const columns = shown(fields, rows);
  if (columns.length > MOST_COLUMNS)
    return rows.map((row, index) => <Parts key={index} fields={fields} values={row} />);
  return (
    <Table className="listing form-rows" verticalSpacing={3} horizontalSpacing={6}>
      <Table.Thead>
        <Table.Tr>
          {columns.map(({ name, label }) => (
            <Table.Th key={name}>{say(label)}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row, index) => (
          <Table.Tr key={index}>
            {columns.map((column) => (
              <Table.Td key={column.name} data-label={say(column.label)}>
                <div>
                  <Value field={column} value={row[column.name]} />
                </div>
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** Any value of any form, to read. It shows nothing for an empty one. */
export function Value({ field, value }: Props): ReactNode {
  const speech = useLanguage();
  const timeZone = useContext(TimeZoneContext);
  const { kind, type = '', item, fields, Shown } = field;
  if (isEmpty(value)) return null;
  if (Shown) return <Shown value={value} />;
  if (kind === 'attachment') return <FileLink id={value as string} />;
  if (item?.fields && !((item.type ?? '') in JOINED)) return <Rows fields={item.fields} rows={value as Values[]} />;
  if (item) {
    return (
      <ul className="form-items">
        {(value as unknown[]).map((each, index) => (
          <li key={index}>
            <Value field={item} value={each} />
          </li>
        ))}
      </ul>
    );
  }
  if (!fields) return <span className="prose">{leafText(field, value, speech, timeZone)}</span>;
  const values = value as Values;
  if (type === 'Money') return speech.money(value as { amount: string; currency: string });
  if (type === 'Point') return speech.point(value as { latitude: number; longitude: number });
  if (!(type in JOINED)) return <Parts fields={fields} values={values} />;
  return shown(fields, [values])
    .map((part) => leafText(part, values[part.name], speech, timeZone))
    .join(JOINED[type]);
}
