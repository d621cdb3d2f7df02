/** The entries behind the table, last to arrive first, with what can be done about each. */
import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Action, REASON } from '../parts/action';
import { Paged } from '../parts/loaded';
import { Tag } from '../parts/tag';
import { useMayAmend, Vetting } from '../situation/counting';
import { Entry } from '../situation/entry';
import { Choose, Correct, Place } from './amending';
import { AREA_FIELDS, cellIn, placeInFull, THE_WHOLE, WHOLE, type Cell, type Figure, type Row } from './table';

const ENTRIES = graphql(
  `
    query FigureReports($id: ID!, $filter: FigureReportFilter, $after: String) {
      incident(id: $id) {
        figureReports(filter: $filter, after: $after, first: 20) {
          nodes {
            id
            sheetId
            source
            area
            placed
            place {
              ...AreaFields
            }
            asOf
            accepted
            struckReason
            agency {
              id
              name
            }
            cells {
              figure
              total
              estimated
            }
            choices {
              figure
              reason
            }
            corrections {
              reason
              by
              at
              cells {
                figure
                total
                estimated
              }
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [AREA_FIELDS],
);
const ACCEPT = graphql('mutation AcceptFigures($id: ID!) { acceptFigures(id: $id) { id } }');
const STRIKE = graphql(
  'mutation StrikeFigures($id: ID!, $reason: String!) { strikeFigures(id: $id, reason: $reason) { id } }',
);
const ACCEPT_SHEET = graphql('mutation AcceptSheet($id: ID!) { acceptFigures(id: $id, wholeSheet: true) { id } }');
const STRIKE_SHEET = graphql(
  'mutation StrikeSheet($id: ID!, $reason: String!) { strikeFigures(id: $id, reason: $reason, wholeSheet: true) { id } }',
);

// prettier-ignore
const SAID = {
  none: { en: 'There are no such entries.', id: 'Tidak ada isian.' },
  now: { en: 'in place of', id: 'menggantikan' },
  stands: { en: 'Stands', id: 'Berlaku' },
  chosen: { en: 'Chosen to stand', id: 'Dipilih untuk berlaku' },
  corrected: { en: 'Corrected by', id: 'Dikoreksi oleh' },
  before: { en: 'Before', id: 'Sebelumnya' },
  acceptSheet: { en: 'Accept its whole sheet', id: 'Terima seluruh lembarnya' },
  strikeSheet: { en: 'Strike out its whole sheet', id: 'Coret seluruh lembarnya' },
  striking: { en: 'Every area that was sent together with this one stops counting.', id: 'Semua wilayah yang dikirim bersama isian ini tidak lagi dihitung.' },
};

export type FigureEntry = NonNullable<
  NonNullable<ResultOf<typeof ENTRIES>['incident']>['figureReports']
>['nodes'][number];

interface Props {
  readonly filter: Named<'FigureReportFilter'>;
  readonly figures: readonly Figure[];
  /** The table's. */
  readonly columns: readonly Figure[];
  /** The table's, with the whole incident's. */
  readonly rows: readonly Row[];
  /** Where they are the entries of one cell. */
  readonly cell?: Cell;
}

function Record({
  entry,
  figures,
  rows,
  cell,
}: Pick<Props, 'figures' | 'rows' | 'cell'> & { entry: FigureEntry }): ReactNode {
  const { say, number, time } = useLanguage();
  const { timeZone } = useIncident();
  const labelOf = (key: string): string => say(figures.find((each) => each.key === key)?.label ?? { en: key, id: key });
  const waits = !entry.accepted && entry.struckReason === null;
  const row = rows.find(({ area }) => area.key === (entry.place?.key ?? WHOLE));
  const standing = (figure: string): ReactNode => {
    const total = row && cellIn(row, figure)?.total;
    return total != null && ` (${say(SAID.now)} ${number(total)})`;
  };
  const counts = (cells: FigureEntry['cells']): ReactNode =>
    cells.map(({ figure, total, estimated }, index) => (
      <Text key={figure} span inherit fw={figure === cell?.figure ? 700 : undefined}>
        {index > 0 && ' · '}
        {labelOf(figure)} {estimated && '~'}
        {number(total)}
        {waits && cells === entry.cells && standing(figure)}
      </Text>
    ));
  return (
    <>
      <div>{counts(entry.cells)}</div>
      {entry.choices.map(({ figure, reason }) => (
        <Text key={figure} size="xs" c="dimmed" className="prose">
          {say(SAID.chosen)} ({labelOf(figure)}): {reason}
        </Text>
      ))}
      {entry.corrections.map(({ by, at, reason, cells }, index) => (
        <Text key={index} size="xs" c="dimmed" className="prose">
          {say(SAID.corrected)} {by}, {time(at, timeZone)}: {reason}. {say(SAID.before)}: {counts(cells)}
        </Text>
      ))}
    </>
  );
}

function WholeSheet({ entry: { id, accepted } }: { entry: FigureEntry }): ReactNode {
  const vets = useIncident().may(['SITUATION_UNIT_LEADER']);
  const button = { size: 'compact-xs' } as const;
  return (
    <>
      {vets && !accepted && (
        <Action words={SAID.acceptSheet} operation={ACCEPT_SHEET} variables={() => ({ id })} button={button} />
      )}
      <Action
        words={SAID.strikeSheet}
        confirm={SAID.striking}
        fields={REASON}
        operation={STRIKE_SHEET}
        variables={({ reason }: { reason: string }) => ({ id, reason })}
        button={button}
      />
    </>
  );
}

function OneEntry({
  entry,
  rows,
  figures,
  columns,
  cell,
  leadsSheet,
}: Omit<Props, 'filter'> & { entry: FigureEntry; leadsSheet: boolean }): ReactNode {
  const { say } = useLanguage();
  const { id, source, area, place, asOf, accepted, struckReason, agency, cells } = entry;
  const state = struckReason === null ? (accepted ? 'ACCEPTED' : 'AWAITING_ACCEPTANCE') : 'STRUCK';
  const vets = useIncident().may(['SITUATION_UNIT_LEADER']);
  const amends = useMayAmend(state, agency?.id);
  const stands = cell?.count?.figureReportId === id;
  const correctable = figures.filter(
    (each) => columns.includes(each) || cells.some(({ figure }) => figure === each.key),
  );
  return (
    <Entry
      title={source}
      place={[say(place ? placeInFull(place) : THE_WHOLE), agency?.name !== source && agency?.name]
        .filter(Boolean)
        .join(' · ')}
      {...{ asOf, struckReason }}
      aside={
        <Group gap={4}>
          {stands && <Tag tone="good" words={SAID.stands} />}
          <Vetting id={id} state={state} agencyId={agency?.id} accept={ACCEPT} strike={STRIKE} />
          {amends && <Correct entry={entry} figures={correctable} />}
          {vets && accepted && cell && (!stands || cell.rivals.length > 0) && <Choose id={id} figure={cell.figure} />}
          {vets && state !== 'STRUCK' && area && place && (place.standing !== 'PLACED' || entry.placed) && (
            <Place typed={area} area={place} />
          )}
          {amends && leadsSheet && <WholeSheet entry={entry} />}
        </Group>
      }
    >
      <Record {...{ entry, figures, rows, cell }} />
    </Entry>
  );
}

export function Entries({ filter, ...props }: Props): ReactNode {
  const pages = usePages(ENTRIES, { id: useIncident().id, filter }, (result) => result.incident?.figureReports);
  return (
    <Paged pages={pages} empty={SAID.none}>
      {(all) =>
        all.map((entry) => {
          const first = all.find(({ sheetId, struckReason }) => sheetId === entry.sheetId && struckReason === null);
          return (
            <OneEntry key={entry.id} {...props} entry={entry} leadsSheet={entry.sheetId !== null && first === entry} />
          );
        })
      }
    </Paged>
  );
}
