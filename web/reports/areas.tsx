import { Alert, Table, Text, UnstyledButton } from '@mantine/core';
import { IconAlertTriangle, IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Panel } from '../parts/panel';
import { Problem } from '../parts/problem';
import { SearchBox } from '../parts/search-box';
import { Switcher } from '../parts/switcher';
import { WideTable } from '../parts/wide-table';
import { ancestorsOf, useAreaTables, type AreaRow, type AreaTable } from './area-tables';
import { changeText, figureText } from './figures';
import type { Report } from './report';

// prettier-ignore
const SAID = {
  title: { en: 'Figures by area', id: 'Angka per wilayah' },
  key: {
    en: 'An indented area is part of the one above it. A figure in italics is the sum of the areas under it. ~ marks an estimate. A dash is unknown, not zero.',
    id: 'Wilayah yang menjorok adalah bagian dari wilayah di atasnya. Angka miring adalah jumlah wilayah di bawahnya. ~ menandai perkiraan. Tanda hubung berarti tidak diketahui, bukan nol.',
  },
  area: { en: 'Area', id: 'Wilayah' },
  counted: { en: 'Last counted', id: 'Terakhir dihitung' },
  whole: { en: 'Whole incident', id: 'Seluruh insiden' },
  noMatch: { en: 'No area has that in its name.', id: 'Tidak ada wilayah dengan nama itu.' },
};

/** A longer table starts with its villages folded into their districts, and can be searched. */
const SHORT = 25;

interface GridProps {
  readonly table: AreaTable;
  /** The same table in the report before, as far as this reader gets it. */
  readonly before: AreaTable | undefined;
  readonly search: string | null;
}

function Cell({ column, row, before }: { column: string; row: AreaRow; before: AreaRow | undefined }): ReactNode {
  const speech = useLanguage();
  const [cell, earlier] = [row, before].map((each) => each?.cells.find((one) => one.column === column));
  if (!cell) return <Table.Td aria-label={speech.say(WORDS.unknown)}>–</Table.Td>;
  return (
    <Table.Td>
      <Text span inherit fs={cell.summed ? 'italic' : undefined}>
        {figureText(cell, speech)}
      </Text>
      {earlier && earlier.value !== cell.value && (
        <div className="area-change">{changeText(cell.value - earlier.value, speech.number)}</div>
      )}
    </Table.Td>
  );
}

function Grid({ table: { title, columns, rows }, before, search }: GridProps): ReactNode {
  const { say, number, time } = useLanguage();
  const { timeZone } = useIncident();
  const [toggled, setToggled] = useState<readonly string[]>([]);
  const ancestors = ancestorsOf(rows);
  const holders = new Set([...ancestors.values()].flat());
  const earlier = new Map(before?.rows.map((row) => [row.key, row]));

  const isOpen = ({ key }: AreaRow): boolean => rows.length <= SHORT !== toggled.includes(key);
  const toggle = ({ key }: AreaRow): void =>
    setToggled(toggled.includes(key) ? toggled.filter((each) => each !== key) : [...toggled, key]);
  const pathOf = (row: AreaRow): AreaRow[] => [...(ancestors.get(row) ?? []), row];
  const isFound = ({ name }: AreaRow): boolean => name.toLowerCase().includes(search?.toLowerCase() ?? '');
  const found = new Set(rows.map(pathOf).flatMap((path) => (path.some(isFound) ? path : [])));
  const shown = rows.filter((row) => (search ? found.has(row) : ancestors.get(row)?.every(isOpen)));
  if (shown.length === 0) return <Text size="sm">{say(SAID.noMatch)}</Text>;

  return (
    <WideTable className="wide-table area-table" role="region" name={say(title)}>
      <Table verticalSpacing={3} horizontalSpacing={8}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{say(SAID.area)}</Table.Th>
            {columns.map(({ key, label }) => (
              <Table.Th key={key}>{say(label)}</Table.Th>
            ))}
            <Table.Th>{say(SAID.counted)}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          <Table.Tr data-holds>
            <Table.Th scope="row">{say(SAID.whole)}</Table.Th>
            {columns.map(({ key, total }) => (
              <Table.Td key={key}>{total === null ? '–' : number(total)}</Table.Td>
            ))}
            <Table.Td />
          </Table.Tr>
          {shown.map((row) => {
            const Chevron = isOpen(row) ? IconChevronDown : IconChevronRight;
            return (
              <Table.Tr key={row.key} data-holds={holders.has(row) || undefined}>
                <Table.Th scope="row" pl={8 + row.depth * 20}>
                  {holders.has(row) && !search ? (
                    <UnstyledButton className="area-fold" aria-expanded={isOpen(row)} onClick={() => toggle(row)}>
                      <Chevron size={14} aria-hidden />
                      {row.name}
                    </UnstyledButton>
                  ) : (
                    row.name
                  )}
                </Table.Th>
                {columns.map(({ key }) => (
                  <Cell key={key} column={key} row={row} before={earlier.get(row.key)} />
                ))}
                <Table.Td className="area-change">{row.asOf && time(row.asOf, timeZone)}</Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
    </WideTable>
  );
}

/** Nothing where no area has been counted, or all of it is withheld: the blocks themselves say which. */
export function Areas({ report, previous }: { report: Report; previous: Report | null | undefined }): ReactNode {
  const { say } = useLanguage();
  const { data, error, refetch } = useAreaTables(report);
  const tables = data ?? [];
  const before = useAreaTables(tables.length > 0 ? previous : null).data;
  const [chosen, choose] = useState<string>();
  const [search, setSearch] = useState<string | null>(null);
  const table = tables.find(({ title }) => title.en === chosen) ?? tables[0];
  if (!table) return <Problem error={error} retry={refetch} />;
  const kind = table.title.en;
  const searchable = tables.some(({ rows }) => rows.length > SHORT);
  return (
    <Panel title={say(SAID.title)} note={say(SAID.key)} actions={searchable && <SearchBox onSearch={setSearch} />}>
      {tables.length > 1 && (
        <div className="wide-table">
          <Switcher
            choices={Object.fromEntries(tables.map(({ title }) => [title.en, title]))}
            value={kind}
            onChange={choose}
          />
        </div>
      )}
      {table.notes.length > 0 && (
        <Alert p="xs" color="yellow" role="note" icon={<IconAlertTriangle aria-hidden />}>
          {table.notes.map((note, at) => (
            <div key={at}>{say(note)}</div>
          ))}
        </Alert>
      )}
      <Grid table={table} before={before?.find(({ title }) => title.en === kind)} search={searchable ? search : null} />
    </Panel>
  );
}
