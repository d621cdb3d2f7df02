/** The table on a wide screen. Only the rows in view are drawn. */
import { Text } from '@mantine/core';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { ListVillages } from './adding';
import { LastHeard, PlacingTag } from './area-name';
import { CountCell, type Desk } from './cell';
import { WHOLE, type Area, type Row } from './table';

const ROW_HEIGHT = 50;

/** The totals lie above the first area. Only the up arrow or a click leads there: a count typed in replaces the areas'. */
const WHOLE_ROW = -1;

// prettier-ignore
const SAID = {
  table: { en: 'Figures by area', id: 'Angka per wilayah' },
  area: { en: 'Area', id: 'Wilayah' },
  keys: {
    en: 'Type a running total over the last one: 0 for nobody, ~ before an estimate. Arrows and Enter move, Esc undoes, Alt+Enter opens a cell’s entries, and Ctrl+Enter sends.',
    id: 'Ketik jumlah kumulatif di atas angka terakhir: 0 jika nihil, ~ di depan perkiraan. Panah dan Enter berpindah, Esc membatalkan, Alt+Enter membuka riwayat sel, Ctrl+Enter mengirim.',
  },
};

/** Rows and columns to move by. Inside a number that is being typed, left and right move the caret. */
function stepFor({ key, shiftKey, currentTarget: box }: KeyboardEvent<HTMLInputElement>): [number, number] | null {
  if (key === 'Enter') return [shiftKey ? -1 : 1, 0];
  if (key === 'ArrowDown' || key === 'ArrowUp') return [key === 'ArrowUp' ? -1 : 1, 0];
  if (key === 'ArrowLeft' && box.selectionStart === 0) return [0, -1];
  return key === 'ArrowRight' && box.selectionEnd === box.value.length ? [0, 1] : null;
}

export interface ViewProps {
  readonly rows: readonly Row[];
  readonly whole: Row;
  readonly desk: Desk;
  /** An area that has just been asked for. */
  readonly wanted: Area | null;
  readonly onAdd: (areas: readonly Area[]) => void;
  readonly onSend: () => void;
}

export function Grid({ rows, whole, desk, wanted, onAdd, onSend }: ViewProps): ReactNode {
  const { say } = useLanguage();
  const { columns, typing, now, open } = desk;
  const scroller = useRef<HTMLDivElement>(null);
  const drawn = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => rows[index]?.area.key ?? index,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const items = drawn.getVirtualItems();

  /** A cell to move to, once its row has been drawn. */
  const goal = useRef<readonly [row: number, column: number] | null>(null);
  function reach(): void {
    const [row, column = 0] = goal.current ?? [];
    const box = scroller.current?.querySelectorAll<HTMLInputElement>(`[data-index="${row}"] input`)[column];
    if (!box) return;
    goal.current = null;
    // Someone who has typed on while an area was being found must not have only the last digits land in its cell.
    const { activeElement: active } = document;
    if (active instanceof HTMLInputElement && active.value && !active.matches('[data-count]')) return;
    box.focus();
  }
  function moveTo(row: number, column: number): void {
    if (row < WHOLE_ROW || row >= rows.length || !columns[column]) return;
    goal.current = [row, column];
    if (row !== WHOLE_ROW && !items.some(({ index }) => index === row)) drawn.scrollToIndex(row, { align: 'center' });
    reach();
  }
  const shown = useRef(wanted);
  useEffect(() => {
    const index = wanted === shown.current ? -1 : rows.findIndex(({ area }) => area.key === wanted?.key);
    if (index >= 0) moveTo(index, 0);
    shown.current = wanted;
    reach();
  });

  function onKey(event: KeyboardEvent<HTMLInputElement>, { area }: Row, index: number, column: number): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const figure = columns[column]?.key ?? '';
    const step = stepFor(event);
    if (key === 'Enter' && (ctrlKey || metaKey)) onSend();
    else if (key === 'Enter' && altKey) open({ areaKey: area.key, figure });
    else if (key === 'Escape') typing?.type(area, figure, '');
    else if (step && !altKey) moveTo(index + step[0], column + step[1]);
    else return;
    event.preventDefault();
  }

  const cellsOf = (row: Row, index: number): ReactNode => (
    <>
      <th scope="row" style={{ paddingLeft: `${0.5 + row.depth}rem` }}>
        <button type="button" tabIndex={typing ? -1 : 0} onClick={() => open({ areaKey: row.area.key, figure: null })}>
          {row.area.name}
        </button>{' '}
        <PlacingTag area={row.area} />
        <div>
          {row.area.key !== WHOLE && <LastHeard row={row} now={now} />}
          {typing && row.area.level === 'DISTRICT' && <ListVillages district={row.area} onAdd={onAdd} />}
        </div>
      </th>
      {columns.map((figure, column) => (
        <td key={figure.key}>
          <CountCell
            {...{ row, figure, desk }}
            input={{
              tabIndex: index === WHOLE_ROW && rows.length > 0 ? -1 : 0,
              onKeyDown: (event) => onKey(event, row, index, column),
            }}
          />
        </td>
      ))}
    </>
  );

  const [above, below] = [items[0]?.start ?? 0, drawn.getTotalSize() - (items.at(-1)?.end ?? 0)];
  return (
    <>
      <div ref={scroller} className="count-scroller">
        <table
          className="count-grid"
          aria-label={say(SAID.table)}
          aria-rowcount={rows.length + 2}
          style={{ minWidth: `${12 + 7.75 * columns.length}rem` }}
        >
          <thead>
            <tr aria-rowindex={1}>
              <th scope="col">{say(SAID.area)}</th>
              {columns.map(({ key, label }) => (
                <th key={key} scope="col">
                  {say(label)}
                </th>
              ))}
            </tr>
            <tr data-index={WHOLE_ROW} data-whole aria-rowindex={2}>
              {cellsOf(whole, WHOLE_ROW)}
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: above }} />
            {items.map(({ index, key }) => {
              const row = rows[index];
              return (
                <tr
                  key={key}
                  ref={drawn.measureElement}
                  data-index={index}
                  data-depth={row?.depth}
                  aria-rowindex={index + 3}
                >
                  {row && cellsOf(row, index)}
                </tr>
              );
            })}
            <tr aria-hidden style={{ height: below }} />
          </tbody>
        </table>
      </div>
      {typing && (
        <Text size="xs" c="dimmed">
          {say(SAID.keys)}
        </Text>
      )}
    </>
  );
}
