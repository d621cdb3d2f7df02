import { Alert, Anchor, Progress as Bar, Text } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../../hub/graphql';
import { useGraph } from '../../hub/reading';
import { useLanguage } from '../../language/language';
import { Loaded } from '../../parts/loaded';
import { Panel } from '../../parts/panel';
import { Problems } from './problems';

const POLL_INTERVAL = 1000;

const IMPORT = graphql(`
  query ImportProgress($id: ID!) {
    import(id: $id) {
      fileName
      state
      records
      recordsDone
      newRecords
      updatedRecords
      newIncidents
      problems
    }
  }
`);

type Import = NonNullable<ResultOf<typeof IMPORT>['import']>;

// prettier-ignore
const SAYS = {
  WAITING: { en: 'Waiting its turn. The hub carries on even if you leave this page.', id: 'Menunggu giliran. Hub tetap melanjutkan meski halaman ini ditutup.' },
  RUNNING: { en: 'Importing. The hub carries on even if you leave this page.', id: 'Sedang diimpor. Hub tetap melanjutkan meski halaman ini ditutup.' },
  DONE: { en: 'Imported', id: 'Selesai diimpor' },
  REFUSED: { en: 'The hub refused the file. Nothing was imported.', id: 'Hub menolak berkas ini. Tidak ada yang diimpor.' },
  FAILED: { en: 'It stopped part of the way. Mend the cause, and import the file again for the rest.', id: 'Berhenti di tengah jalan. Perbaiki penyebabnya, lalu impor lagi untuk sisanya.' },
  added: { en: 'New', id: 'Baru' },
  updated: { en: 'Updated', id: 'Diperbarui' },
  known: { en: 'Already in the hub', id: 'Sudah ada di hub' },
  history: { en: 'See them on the board, with those that came in closed', id: 'Lihat di papan, termasuk yang masuk dalam keadaan ditutup' },
  incidents: { en: 'New incidents', id: 'Insiden baru' },
};

const hasEnded = ({ state }: Import): boolean => state !== 'WAITING' && state !== 'RUNNING';

function Standing({
  state,
  records,
  recordsDone,
  newRecords,
  updatedRecords,
  newIncidents,
  problems,
}: Import): ReactNode {
  const { say, number } = useLanguage();
  if (state === 'REFUSED' || state === 'FAILED') {
    return <Problems headline={SAYS[state]} problems={problems.map((cause) => ({ row: null, column: null, cause }))} />;
  }
  if (state === 'DONE') {
    const counts = [
      [SAYS.added, newRecords ?? 0],
      [SAYS.updated, updatedRecords],
      [SAYS.known, recordsDone - (newRecords ?? 0) - (updatedRecords ?? 0)],
      [SAYS.incidents, newIncidents === 0 ? null : newIncidents],
    ] as const;
    return (
      <Alert color="green" icon={<IconCheck aria-hidden />} title={say(SAYS.DONE)}>
        {counts.flatMap(([label, count]) => (count === null ? [] : `${say(label)}: ${number(count)}`)).join(' · ')}
        {Boolean(newIncidents) && (
          <Anchor href="?state=all#/" display="block" size="sm" underline="always">
            {say(SAYS.history)}
          </Anchor>
        )}
      </Alert>
    );
  }
  return (
    <>
      <Text size="sm">
        {say(SAYS[state])}{' '}
        {records !== null && (
          <b>
            {number(recordsDone)} / {number(records)}
          </b>
        )}
      </Text>
      <Bar value={records ? (100 * recordsDone) / records : 0} aria-label={say(SAYS[state])} />
    </>
  );
}

/** Follows an import to its end. */
export function Progress({ id }: { id: string }): ReactNode {
  const reading = useGraph(IMPORT, { id });
  const { data, error, dataUpdatedAt, refetch } = reading;
  const going = Boolean(data?.import && !hasEnded(data.import));
  useEffect(() => {
    const timer = going ? window.setTimeout(() => void refetch(), POLL_INTERVAL) : undefined;
    return () => window.clearTimeout(timer);
  }, [going, dataUpdatedAt, error, refetch]);
  return (
    <Loaded reading={reading}>
      {({ import: found }) =>
        found && (
          <Panel title={found.fileName}>
            <Standing {...found} />
          </Panel>
        )
      }
    </Loaded>
  );
}
