/** One figure in one area: the count that stands, what is behind it, and a box to type the next one over it. */
import { IconAlertTriangle } from '@tabler/icons-react';
import { useId, type InputHTMLAttributes, type ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { amountIn } from './amount';
import { cellIn, nameOf, type Area, type Cell, type Figure, type Row, type Spot } from './table';
import type { Typing } from './typing';

// prettier-ignore
const SAID = {
  was: { en: 'was', id: 'semula' },
  sum: { en: 'sum of areas', id: 'dijumlahkan' },
  rival: { en: 'or', id: 'atau' },
  waiting: { en: 'waits:', id: 'menunggu:' },
  unsent: { en: 'in the outbox:', id: 'di kotak keluar:' },
  since: { en: 'since the last report', id: 'sejak laporan terakhir' },
  unknown: { en: 'not reported', id: 'belum dilaporkan' },
  questioned: { en: 'To check', id: 'Perlu diperiksa' },
};

/** What every cell is drawn with. */
export interface Desk {
  readonly columns: readonly Figure[];
  /** Null for someone who only reads. */
  readonly typing: Typing | null;
  readonly unsent: (area: Area, figure: string) => number | undefined;
  /** The wording of each question, by its spot's name. */
  readonly questions: ReadonlyMap<string, string>;
  readonly now: number;
  readonly open: (spot: Spot) => void;
}

function Provenance({ cell, now }: { cell: Cell; now: number }): ReactNode {
  const { say, number, age } = useLanguage();
  const { count, total, rivals, waiting } = cell;
  const others = [
    ...rivals.map((each) => ({ ...each, lead: SAID.rival })),
    ...waiting.slice(-1).map((each) => ({ ...each, lead: SAID.waiting })),
  ];
  return (
    <>
      {count && (
        <span className="count-source" title={count.source}>
          <span>{count.source}</span> <span>· {age(count.asOf, now)}</span>
        </span>
      )}
      {!count && total !== null && <span>{say(SAID.sum)}</span>}
      {others.map(({ lead, total: other, source }, index) => (
        <b key={index}>
          {say(lead)} {number(other)} ({source})
        </b>
      ))}
    </>
  );
}

interface Props {
  readonly row: Row;
  readonly figure: Figure;
  readonly desk: Desk;
  readonly input?: InputHTMLAttributes<HTMLInputElement>;
}

export function CountCell({ row, figure, desk, input }: Props): ReactNode {
  const { say, number, language } = useLanguage();
  const id = useId();
  const { area } = row;
  const { typing, now, open } = desk;
  const spot = { areaKey: area.key, figure: figure.key };
  const cell = cellIn(row, figure.key);
  const standing = cell?.total == null ? null : `${cell.estimated ? '~' : ''}${number(cell.total)}`;
  const text = typing?.textIn(area, figure.key) ?? '';
  const amount = text.trim() ? amountIn(text, figure, language) : null;
  const fault = amount && !('total' in amount) ? amount : null;
  const question = desk.questions.get(nameOf(spot));
  const unsent = desk.unsent(area, figure.key);
  const change = text ? null : cell?.change;

  return (
    <div className="count" data-typed={text !== '' || undefined} data-questioned={question && ''} title={question}>
      <div className="count-box">
        <span id={`${id}-total`} className="count-total" data-summed={!cell?.count || undefined}>
          {question && <IconAlertTriangle size={14} role="img" aria-label={say(SAID.questioned)} />}
          {Boolean(change) && (
            <small title={say(SAID.since)}>
              {Number(change) > 0 ? '+' : '−'}
              {number(Math.abs(Number(change)))}
            </small>
          )}
          <span>{standing ?? <span title={say(SAID.unknown)}>–</span>}</span>
        </span>
        {typing && (
          <input
            {...input}
            inputMode={figure.unit === null ? 'numeric' : 'decimal'}
            autoComplete="off"
            data-count
            aria-label={`${say(figure.label)}: ${area.name}`}
            aria-describedby={`${id}-total ${id}-behind`}
            aria-invalid={fault !== null}
            value={text}
            // As in a spreadsheet, what is typed next replaces what is there.
            onFocus={({ target }) => target.select()}
            onClick={({ currentTarget }) => currentTarget.select()}
            onChange={({ target }) => {
              typing.type(area, figure.key, target.value);
              // Clear of the bar that typing brings up.
              target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
            }}
          />
        )}
      </div>
      <div id={`${id}-behind`} className="count-behind">
        {fault && <b data-fault>{say(fault)}</b>}
        {!fault && text && standing && (
          <span>
            {say(SAID.was)} {standing}
          </span>
        )}
        {!text && cell && (
          <button type="button" tabIndex={typing ? -1 : 0} onClick={() => open(spot)}>
            <Provenance cell={cell} now={now} />
          </button>
        )}
        {unsent !== undefined && (
          <b>
            {say(SAID.unsent)} {number(unsent)}
          </b>
        )}
      </div>
    </div>
  );
}
