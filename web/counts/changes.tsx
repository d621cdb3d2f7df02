import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { PlacingTag } from './area-name';
import type { Change, Preview } from './preview';
import { nameOf, placeInFull, spotOf, THE_WHOLE, WHOLE } from './table';

// prettier-ignore
const SAID = {
  title: { en: 'What will change', id: 'Yang akan berubah' },
  area: { en: 'Area', id: 'Wilayah' },
  unused: { en: 'is not used: another count stands', id: 'tidak dipakai: hitungan lain berlaku' },
};

function Becoming({ change: { before, given, after } }: { change: Change }): ReactNode {
  const { say, number } = useLanguage();
  const shown = (total: number | null): string => (total === null ? '–' : number(total));
  return (
    <>
      {before === after ? (
        shown(after)
      ) : (
        <span className="count-becoming">
          {shown(before)} → <b>{shown(after)}</b>
        </span>
      )}
      {given !== null && given !== after && (
        <small>
          {number(given)} {say(SAID.unused)}
        </small>
      )}
    </>
  );
}

/** A sheet's counts beside those that they replace. On a phone, each area's are listed under its name. */
export function Changes({ preview: { figures, rows, totals, questions } }: { preview: Preview }): ReactNode {
  const { say } = useLanguage();
  const questioned = new Set(questions.map(spotOf).map(nameOf));
  const cellsOf = (areaKey: string, changes: readonly Change[]): ReactNode =>
    figures.map(({ key: figure, label }) => {
      const change = changes.find((each) => each.figure === figure);
      return (
        <td
          key={figure}
          data-label={say(label)}
          data-questioned={questioned.has(nameOf({ areaKey, figure })) || undefined}
        >
          {change && <Becoming change={change} />}
        </td>
      );
    });
  return (
    <div className="count-scroller" data-changes tabIndex={0} role="group" aria-label={say(SAID.title)}>
      <table className="count-grid">
        <thead>
          <tr>
            <th scope="col">{say(SAID.area)}</th>
            {figures.map(({ key, label }) => (
              <th key={key} scope="col">
                {say(label)}
              </th>
            ))}
          </tr>
          {totals.length > 0 && (
            <tr data-whole>
              <th scope="row">{say(THE_WHOLE)}</th>
              {cellsOf(WHOLE, totals)}
            </tr>
          )}
        </thead>
        <tbody>
          {rows.map(({ area, changes }) => (
            <tr key={area.key}>
              <th scope="row">
                {say(placeInFull(area))} <PlacingTag area={area} />
              </th>
              {cellsOf(area.key, changes)}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
