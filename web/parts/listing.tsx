import { Group, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';

export interface Column<R> {
  readonly label: Label;
  readonly cell: (row: R) => ReactNode;
  readonly numeric?: boolean;
}

interface Props<R> {
  readonly rows: readonly R[];
  readonly keyOf: (row: R) => string | number;
  readonly columns: readonly Column<R>[];
  readonly actions?: (row: R) => ReactNode;
}

const ACTIONS = { en: 'Actions', id: 'Tindakan' };

/** A table, whose rows become cards on a phone, each headed by its first cell. */
export function Listing<R>({ rows, keyOf, columns, actions }: Props<R>): ReactNode {
  const { say } = useLanguage();
  return (
    <Table className="listing" verticalSpacing={4} highlightOnHover>
      <Table.Thead>
        <Table.Tr>
          {columns.map(({ label, numeric }) => (
            <Table.Th key={label.en} data-numeric={numeric}>
              {say(label)}
            </Table.Th>
          ))}
          {actions && <Table.Th data-numeric>{say(ACTIONS)}</Table.Th>}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row) => (
          <Table.Tr key={keyOf(row)}>
            {columns.map(({ label, cell, numeric }, index) => (
              <Table.Td
                key={label.en}
                {...(index === 0 && !numeric ? { 'data-heading': true } : { 'data-label': say(label) })}
                data-numeric={numeric}
              >
                <div>{cell(row)}</div>
              </Table.Td>
            ))}
            {actions && (
              <Table.Td>
                <Group gap={4} justify="flex-end" className="listing-actions">
                  {actions(row)}
                </Group>
              </Table.Td>
            )}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
