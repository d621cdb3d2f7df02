import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';
import { Fact } from '../parts/tag';
import type { Report } from './entries';

/** The rows of block 31 that a center asks about first. */
export const KEY_CONDITIONS = [
  ['DEAD', { en: 'Dead', id: 'Meninggal' }],
  ['MISSING', { en: 'Missing', id: 'Hilang' }],
  ['INJURED', { en: 'Injured', id: 'Luka/sakit' }],
  ['EVACUATED', { en: 'Evacuated', id: 'Dievakuasi' }],
] as const;

export const PERSONNEL = { en: 'Personnel', id: 'Personel' };
export const PEOPLE = { en: 'People affected', id: 'Warga terdampak' };
const SIZE = { en: 'Size', id: 'Luas' };
const CONTAINED = { en: 'Contained', id: 'Teratasi' };
const ESTIMATED = { en: 'Estimated', id: 'Perkiraan' };
const CHANGE = { en: 'Since the report before', id: 'Sejak laporan sebelumnya' };

export function Headcount({
  total,
  estimated,
  change,
}: {
  total: number;
  estimated: boolean;
  change?: number;
}): ReactNode {
  const { say, number } = useLanguage();
  return (
    <>
      {estimated && <abbr title={say(ESTIMATED)}>~</abbr>}
      {number(total)}
      {change ? <small title={say(CHANGE)}>{` ${change > 0 ? '+' : '−'}${number(Math.abs(change))}`}</small> : null}
    </>
  );
}

interface FigureProps {
  readonly label: Label;
  readonly value: ReactNode;
  readonly withheld?: boolean;
  /** It stands in for all the key conditions. */
  readonly wide?: boolean;
  readonly note?: string;
}

export function Figure({ label, value, withheld, wide, note }: FigureProps): ReactNode {
  const { say } = useLanguage();
  return (
    <div className="board-figure" data-wide={wide}>
      <dt>{say(label)}</dt>
      <dd>
        <Fact value={value} withheld={withheld} />
      </dd>
      {note && <dd className="board-note">{note}</dd>}
    </div>
  );
}

export function KeyFigures({ report }: { report: Report }): ReactNode {
  const { number } = useLanguage();
  const { size, percentContained: contained, publicStatus, totalPersonnel } = report;
  const withheld = (block: number): boolean => report.withheldBlocks.includes(block);
  return (
    <dl className="board-figures">
      {withheld(31) || !publicStatus ? (
        <Figure label={PEOPLE} value={null} withheld={withheld(31)} wide />
      ) : (
        KEY_CONDITIONS.map(([condition, label]) => {
          const row = publicStatus.rows.find((each) => each.condition === condition);
          const change = report.number === 1 ? 0 : row?.change;
          return <Figure key={condition} label={label} value={row && <Headcount {...row} change={change} />} />;
        })
      )}
      <Figure label={SIZE} value={size && `${number(size.value)} ${size.unit}`} withheld={withheld(7)} />
      <Figure label={CONTAINED} value={contained === null ? null : `${number(contained)}%`} withheld={withheld(8)} />
      <Figure label={PERSONNEL} value={totalPersonnel} withheld={withheld(52)} />
    </dl>
  );
}
