import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';
import { RESPONDER_CASUALTIES } from '../language/casualties';
import { Fact } from '../parts/tag';
import type { Report } from './entries';

/** The rows of block 31 that a center asks about first. */
export const KEY_CONDITIONS = [
  ['DEAD', { en: 'Dead', id: 'Meninggal' }],
  ['MISSING', { en: 'Missing', id: 'Hilang' }],
  ['INJURED', { en: 'Injured', id: 'Cedera/sakit' }],
  ['EVACUATED', { en: 'Evacuated', id: 'Dievakuasi' }],
] as const;

export const PERSONNEL = { en: 'Personnel', id: 'Personel' };
export const PEOPLE = { en: 'People affected', id: 'Jiwa terdampak' };
/** Stands for all of them, where block 31 is withheld or empty. */
export const CASUALTIES = { en: 'Dead, missing, injured, evacuated', id: 'Meninggal, hilang, cedera, dievakuasi' };
const SIZE = { en: 'Size', id: 'Ukuran' };
const CONTAINED = { en: 'Contained', id: 'Teratasi' };
const COMPLETED = { en: 'Completed', id: 'Terselesaikan' };
const PROGRESS = { en: 'Progress', id: 'Kemajuan' };
const AFFECTED = { en: 'Affected', id: 'Terdampak' };
const ESTIMATED = { en: 'Estimated', id: 'Perkiraan' };
const CHANGE = { en: 'Since the report before', id: 'Sejak laporan sebelumnya' };

interface HeadcountProps {
  readonly total: number;
  readonly estimated?: boolean;
  readonly change?: number;
}

export function Headcount({ total, estimated, change }: HeadcountProps): ReactNode {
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
    <div className="board-figure" data-wide={wide} data-withheld={withheld || undefined}>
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

/** A change is shown only against a figure that this reader has from the report before. Unknown is not zero. */
function headcountIn(report: Report, block: 31 | 32, condition: string): HeadcountProps | undefined {
  const row = (block === 31 ? report.publicStatus : report.responderStatus)?.rows.find(
    (each) => each.condition === condition,
  );
  const isCompared =
    report.number !== 1 &&
    !report.uncomparedBlocks.includes(block) &&
    !report.uncomparedRows.some((each) => each.block === block && each.condition === condition);
  return row && { ...row, change: isCompared ? row.change : 0 };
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
  return (
    <dl className="board-figures">
      {!publicStatus ? (
        <Figure label={CASUALTIES} value={null} withheld={withheld(31)} wide />
      ) : (
        KEY_CONDITIONS.map(([condition, label]) => {
          const row = headcountIn(report, 31, condition);
          return <Figure key={condition} label={label} value={row && <Headcount {...row} />} />;
        })
      )}
      {RESPONDER_CASUALTIES.map(([condition, label]) => {
        const row = headcountIn(report, 32, condition);
        return row?.total ? <Figure key={condition} label={label} value={<Headcount {...row} />} /> : null;
      })}
      {affected !== null && <Figure label={AFFECTED} value={affected} />}
      <Figure label={SIZE} value={size && `${number(size.value)} ${size.unit}`} withheld={withheld(7)} />
      {contained !== null && <Figure label={CONTAINED} value={`${number(contained)}%`} />}
      {completed !== null && <Figure label={COMPLETED} value={`${number(completed)}%`} />}
      {contained === null && completed === null && <Figure label={PROGRESS} value={null} withheld={withheld(8)} />}
      <Figure label={PERSONNEL} value={totalPersonnel} withheld={withheld(52)} />
    </dl>
  );
}
