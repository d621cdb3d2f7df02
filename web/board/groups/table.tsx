import './groups.css';
import { Table, Text, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useLanguage, type Label } from '../../language/language';
import { WORDS } from '../../language/words';
import { Fact } from '../../parts/tag';
import { WideTable } from '../../parts/wide-table';
import { Headcount } from '../figures';
import { INCIDENTS, isWithheld, measuresOf, type Group, type Measure, type Sums } from '../sums';

const KEY = {
  en: '– is not reported. ≥ is at least: some of the incidents do not give the figure, or withhold it.',
  id: '– berarti belum dilaporkan. ≥ berarti paling sedikit: sebagian insiden tidak memberi angkanya, atau menahannya.',
};

const COUNT: Measure = {
  label: INCIDENTS,
  read: ({ incidents }) => ({ total: incidents, counted: incidents, withheld: 0 }),
};

function Cell({ measure, sums }: { measure: Measure; sums: Sums }): ReactNode {
  const { say } = useLanguage();
  const { total, ...sum } = measure.read(sums);
  if (isWithheld(sum)) return <Fact value={null} withheld />;
  if (total === null) {
    return (
      <>
        <span aria-hidden>–</span>
        <VisuallyHidden>{say(WORDS.unknown)}</VisuallyHidden>
      </>
    );
  }
  return (
    <>
      {sum.counted < sums.incidents && <small>≥ </small>}
      <Headcount total={total} estimated={sum.estimated} />
    </>
  );
}

interface Props {
  /** What the rows are. */
  readonly heading: Label;
  readonly groups: readonly Group[];
  readonly nameOf: (group: Group) => ReactNode;
  /** Keeps the order given, until a column is chosen. Otherwise the most deaths come first. */
  readonly ordered?: boolean;
}

/** Groups down and figures across. The first column stays in view while the rest scroll. */
export function GroupTable({ heading, groups, nameOf, ordered }: Props): ReactNode {
  const { say } = useLanguage();
  const measures = measuresOf(groups);
  const columns = [COUNT, ...measures];
  const [chosen, choose] = useState(ordered ? undefined : measures[0]);
  const rank = (measure: Measure, { totals }: Group): number => measure.read(totals).total ?? -1;
  const rows = chosen
    ? [...groups].sort((one, other) => rank(chosen, other) - rank(chosen, one) || rank(COUNT, other) - rank(COUNT, one))
    : groups;
  return (
    <>
      <WideTable className="board-table" role="group" name={say(heading)}>
        <Table stickyHeader verticalSpacing={4} horizontalSpacing={6}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>{say(heading)}</Table.Th>
              {columns.map((measure) => (
                <Table.Th key={measure.label.en} aria-sort={measure === chosen ? 'descending' : undefined}>
                  <UnstyledButton onClick={() => choose(measure)}>{say(measure.label)}</UnstyledButton>
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map((group) => (
              <Table.Tr key={[group.region, group.within, group.hazard, group.day].join()}>
                <Table.Th scope="row">{nameOf(group)}</Table.Th>
                {columns.map((measure) => (
                  <Table.Td key={measure.label.en}>
                    <Cell measure={measure} sums={group.totals} />
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </WideTable>
      <Text size="xs" c="dimmed">
        {say(KEY)}
      </Text>
    </>
  );
}
