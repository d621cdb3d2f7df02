/** Incidents as CSV in the Humanitarian Exchange Language: a row of headings, a row of hashtags, then the data. */
import { Exact } from '../../core/values/exact';
import { writeCsv, type OutputCell } from '../tables/write';
import { ATTRIBUTES, type Attribute, type ListedIncident } from './listing';

function cellOf({ of, decimal }: Attribute, incident: ListedIncident, hubUrl: string): OutputCell {
  const value = of(incident, hubUrl);
  if (value == null || value === '') return null;
  if (typeof value === 'boolean') return String(value);
  return typeof value === 'number' || decimal ? { number: new Exact(value).toFixed() } : value;
}

export function hxlFeed(incidents: AsyncIterable<ListedIncident>, hubUrl: string): AsyncIterable<string> {
  async function* rows(): AsyncGenerator<OutputCell[]> {
    yield ATTRIBUTES.map(({ hxl }) => hxl);
    for await (const incident of incidents) yield ATTRIBUTES.map((attribute) => cellOf(attribute, incident, hubUrl));
  }
  const columns = ATTRIBUTES.map(({ name }) => ({ heading: name, width: name.length }));
  return writeCsv({ name: 'Incidents', columns, rows: rows() });
}
