import { Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Form } from '../forms/declaration';
import { useIncident } from '../incident/context';
import { RESPONDER_CASUALTIES } from '../language/casualties';
import { useLanguage, type Label } from '../language/language';
import { Fact } from '../parts/tag';
import { changeText, furtherFiguresOf } from './figures';
import { progressIn } from './progress';
import { labelsIn, type Report } from './report';
import './reports.css';

// prettier-ignore
export const MEASURES = {
  size: { en: 'Size', id: 'Ukuran' },
  percentContained: { en: 'Contained', id: 'Teratasi' },
  percentCompleted: { en: 'Completed', id: 'Terselesaikan' },
  personnel: { en: 'Personnel', id: 'Personel' },
  cost: { en: 'Cost to date', id: 'Biaya hingga kini' },
};
const UNCHANGED = { en: 'No change', id: 'Tetap' };
const ESTIMATE = { en: 'Estimate', id: 'Perkiraan' };

/** These have a tile even when nobody has counted them, since that is news too. */
const ALWAYS_SHOWN = ['DEAD', 'INJURED', 'MISSING', 'EVACUATED'];

interface TileProps {
  readonly label: Label;
  readonly withheld: boolean;
  readonly value: number | null | undefined;
  readonly before: number | null | undefined;
  readonly write?: (value: number) => string;
  readonly estimated?: boolean;
}

function Tile({ label, withheld, value, before, estimated, ...props }: TileProps): ReactNode {
  const { say, number } = useLanguage();
  const { write = number } = props;
  const change = value != null && before != null ? value - before : null;
  const notes = [estimated && say(ESTIMATE), change === 0 && say(UNCHANGED), change && changeText(change, write)];
  return (
    <Paper role="group" aria-label={say(label)} className="tile" withBorder px="sm" py={6}>
      <Text size="xs" c="dimmed">
        {say(label)}
      </Text>
      <div>
        <div className="tile-value">
          <Fact withheld={withheld} value={value == null ? null : write(value)} />
        </div>
        <Text size="xs" mih="1.05rem">
          {notes.filter(Boolean).join(' · ')}
        </Text>
      </div>
    </Paper>
  );
}

interface Props {
  readonly form: Form;
  readonly report: Report;
  readonly previous: Report | null | undefined;
}

/** The figures that are asked for first, each with its change since the report before. */
export function Headline({ form, report, previous }: Props): ReactNode {
  const { number, money } = useLanguage();
  const from = (block: number, read: (each: Report) => number | null | undefined): Omit<TileProps, 'label'> => ({
    withheld: report.withheldBlocks.includes(block),
    value: read(report),
    before: previous && read(previous),
  });
  const rowOf = (each: Report, condition: string): { total: number; estimated: boolean } | undefined =>
    each.publicStatus?.rows.find((row) => row.condition === condition);
  const responders = (each: Report, condition: string): number | undefined =>
    each.responderStatus?.rows.find((row) => row.condition === condition)?.total;
  const [unit = '', currency = ''] = [report.size?.unit, report.costToDate?.currency];
  const progress = progressIn(report, useIncident().hazard);
  return (
    <div className="tiles">
      {Object.entries(labelsIn(form, 'Condition'))
        .filter(([condition]) => ALWAYS_SHOWN.includes(condition) || rowOf(report, condition))
        .map(([condition, label]) => (
          <Tile
            key={condition}
            label={label}
            estimated={rowOf(report, condition)?.estimated}
            {...from(31, (each) => rowOf(each, condition)?.total)}
          />
        ))}
      {RESPONDER_CASUALTIES.filter(([condition]) => responders(report, condition)).map(([condition, label]) => (
        <Tile key={condition} label={label} {...from(32, (each) => responders(each, condition))} />
      ))}
      {furtherFiguresOf(form, report).map((figure) => (
        <Tile
          key={figure.key}
          label={figure.label}
          write={(value) => `${number(value)} ${figure.unit ?? ''}`.trim()}
          {...from(figure.block, (each) => furtherFiguresOf(form, each).find(({ key }) => key === figure.key)?.value)}
        />
      ))}
      <Tile
        label={MEASURES.size}
        write={(value) => `${number(value)} ${unit}`}
        {...from(7, ({ size }) => (size?.unit === unit ? size.value : null))}
      />
      <Tile label={MEASURES[progress]} write={(value) => `${number(value)}%`} {...from(8, (each) => each[progress])} />
      <Tile label={MEASURES.personnel} {...from(52, (each) => each.totalPersonnel)} />
      <Tile
        label={MEASURES.cost}
        // A narrow tile then breaks after the currency, and not inside the amount.
        write={(value) => money({ amount: String(value), currency }, true).replace('\u00a0', ' ')}
        {...from(45, ({ costToDate }) => (costToDate?.currency === currency ? Number(costToDate.amount) : null))}
      />
    </div>
  );
}
