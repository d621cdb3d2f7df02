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
const COMPLETED = { en: 'Completed', id: 'Terselesaikan' };
const PROGRESS = { en: 'Progress', id: 'Kemajuan' };
const AFFECTED = { en: 'Affected', id: 'Terdampak' };
const ESTIMATED = { en: 'Estimated', id: 'Perkiraan' };
const CHANGE = { en: 'Since the report before', id: 'Sejak laporan sebelumnya' };

export function Headcount({
  total,
  estimated,
  change,
}: {
  total: number;
  estimated?: boolean;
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
  readonly notes?: readonly string[];
}

export function Figure({ label, value, withheld, wide, notes }: FigureProps): ReactNode {
  const { say } = useLanguage();
  return (
    <div className="board-figure" data-wide={wide}>
      <dt>{say(label)}</dt>
      <dd>
        <Fact value={value} withheld={withheld} />
      </dd>
      {notes?.map((note) => (
        <dd key={note} className="board-note">
          {note}
        </dd>
      ))}
    </div>
  );
}

export function KeyFigures({ report }: { report: Report }): ReactNode {
  const { number } = useLanguage();
  const {
    size,
    percentContained: contained,
    percentCompleted: completed,
    publicStatus,
    affected,
    totalPersonnel,
  } = report;
  const withheld = (block: number): boolean => report.withheldBlocks.includes(block);
  const isCompared = report.number !== 1 && !report.uncomparedBlocks.includes(31);
  return (
    <dl className="board-figures">
      {!publicStatus ? (
        <Figure label={PEOPLE} value={affected} withheld={withheld(31)} wide />
      ) : (
        KEY_CONDITIONS.map(([condition, label]) => {
          const row = publicStatus.rows.find((each) => each.condition === condition);
          const change = isCompared ? row?.change : 0;
          return <Figure key={condition} label={label} value={row && <Headcount {...row} change={change} />} />;
        })
      )}
      {publicStatus && affected !== null && <Figure label={AFFECTED} value={affected} />}
      <Figure label={SIZE} value={size && `${number(size.value)} ${size.unit}`} withheld={withheld(7)} />
      {contained !== null && <Figure label={CONTAINED} value={`${number(contained)}%`} />}
      {completed !== null && <Figure label={COMPLETED} value={`${number(completed)}%`} />}
      {contained === null && completed === null && <Figure label={PROGRESS} value={null} withheld={withheld(8)} />}
      <Figure label={PERSONNEL} value={totalPersonnel} withheld={withheld(52)} />
    </dl>
  );
}
