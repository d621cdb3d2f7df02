import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { FORMATIONS, kindAndType } from '../language/resources';
import type { Ics215, Work } from './worksheet-query';

type Line = Pick<Ics215['totals'][number], 'required' | 'have' | 'need'>;

const FIGURES = [
  ['required', { en: 'Req.', id: 'Butuh' }],
  ['have', { en: 'Have', id: 'Ada' }],
  ['need', { en: 'Need', id: 'Kurang' }],
] as const;

const GRID = { en: 'Work and the resources that it takes', id: 'Tugas dan sumber daya yang dibutuhkannya' };
const WORK = { en: 'Work assignment', id: 'Tugas kerja' };
const TOTAL = { en: 'Total', id: 'Total' };

function Figures({ lines }: { lines: readonly Line[] }): ReactNode {
  const { number } = useLanguage();
  return FIGURES.map(([figure]) => {
    const sum = lines.reduce((total, line) => total + line[figure], 0);
    return (
      <Table.Td key={figure} data-figure={figure} data-short={(figure === 'need' && sum > 0) || undefined}>
        {lines.length > 0 && number(sum)}
      </Table.Td>
    );
  });
}

interface Props {
  readonly sheet: Ics215;
  /** What each row says of its work. */
  readonly children: (work: Work) => ReactNode;
}

/** The ICS 215: work down, kinds of resource across. */
export function Grid({ sheet: { assignments, totals }, children }: Props): ReactNode {
  const { say } = useLanguage();
  return (
    // It scrolls sideways by itself, so a keyboard must be able to reach it.
    <div className="worksheet" role="region" aria-label={say(GRID)} tabIndex={0}>
      <Table withTableBorder verticalSpacing={4} horizontalSpacing={6}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th rowSpan={2} scope="col" data-work>
              {say(WORK)}
            </Table.Th>
            {totals.map((total) => (
              <Table.Th key={total.kindKey} colSpan={FIGURES.length} scope="colgroup" data-kind>
                {kindAndType(total)}
                {total.formation !== 'SINGLE' && <div className="form-label">{say(FORMATIONS[total.formation])}</div>}
              </Table.Th>
            ))}
          </Table.Tr>
          <Table.Tr>
            {totals.flatMap(({ kindKey }) =>
              FIGURES.map(([figure, label]) => (
                <Table.Th key={kindKey + figure} scope="col" data-figure={figure} className="form-label">
                  {say(label)}
                </Table.Th>
              )),
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {assignments.map((work) => (
            <Table.Tr key={work.id}>
              <Table.Th scope="row" data-work>
                {children(work)}
              </Table.Th>
              {totals.map(({ kindKey }) => (
                <Figures key={kindKey} lines={work.requirements.filter((line) => line.kindKey === kindKey)} />
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
        <Table.Tfoot>
          <Table.Tr>
            <Table.Th scope="row" data-work>
              {say(TOTAL)}
            </Table.Th>
            {totals.map((total) => (
              <Figures key={total.kindKey} lines={[total]} />
            ))}
          </Table.Tr>
        </Table.Tfoot>
      </Table>
    </div>
  );
}
