/** The count table: the Situation tab's main view. */
import { Alert, Button, Group, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useMemo, useState, type ReactNode } from 'react';
import { useDraft } from '../hub/changing';
import { useGraph } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { DialogButton } from '../parts/dialog';
import { Loaded } from '../parts/loaded';
import { useNow } from '../parts/now';
import { Panel } from '../parts/panel';
import { FindArea } from './adding';
import type { Desk } from './cell';
import { ChooseColumns, useColumns } from './columns';
import './counts.css';
import { CountDialog, PASTE, WAITING, type Opened } from './dialogs';
import { Entries } from './entries';
import { Grid } from './grid';
import { Narrow, narrowed, UNNARROWED } from './narrowing';
import { pastedNow, usePastedBlock, type Pasted } from './pasting';
import { Phone } from './phone';
import { usePreview } from './preview';
import { Questions } from './questions';
import {
  areaCalled,
  nameOf,
  spotOf,
  TABLE,
  THE_WHOLE,
  WHOLE,
  withAreas,
  type Area,
  type Row,
  type Table,
} from './table';
import { useTyping, useUnsent } from './typing';
import { UnsentBar } from './unsent-bar';

// prettier-ignore
const SAID = {
  title: { en: 'Figures', id: 'Angka korban dan kerusakan' },
  note: { en: 'For each area, the latest accepted count stands. What nobody has reported is unknown, not 0.', id: 'Per wilayah, berlaku hitungan terbaru yang diterima. Yang belum dilaporkan berarti belum diketahui, bukan 0.' },
  ownOnly: { en: 'These are your own agency’s counts. They stand once the Situation Unit has accepted them.', id: 'Ini hitungan instansi Anda sendiri, yang berlaku setelah diterima Unit Situasi.' },
  pasted: { en: 'Finish the pasted sheet', id: 'Selesaikan lembar yang ditempel' },
  entries: { en: 'All entries', id: 'Semua isian' },
  vet: { en: 'Look at them', id: 'Tinjau' },
};

interface Props {
  readonly table: Table;
  readonly waiting: number;
  readonly lastReportAt: string | undefined;
}

function CountTable({ table, waiting, lastReportAt }: Props): ReactNode {
  const { say, number } = useLanguage();
  const { id, inCommand, mayContribute } = useIncident();
  const source = useSession().viewer?.agency.name ?? '';
  const onPhone = useMediaQuery('(width < 48em)', false, { getInitialValueInEffect: false });
  const choice = useColumns(table);
  const { all: figures } = choice;
  const typing = useTyping(figures);
  const [added, setAdded] = useState<readonly Area[]>([]);
  const [wanted, setWanted] = useState<Area | null>(null);
  const [narrowing, setNarrowing] = useState(UNNARROWED);
  const [dialog, setDialog] = useState<Opened | null>(null);
  const [pasted, setPasted] = useDraft<Pasted>(`pasted.${id}`);
  usePastedBlock((text) => {
    if (!mayContribute) return;
    setPasted(pastedNow(text));
    setDialog('pasting');
  });

  const rows = useMemo(() => withAreas(table.rows, [...added, ...typing.areas]), [table.rows, added, typing.areas]);
  const whole: Row = { area: areaCalled(say(THE_WHOLE), WHOLE), depth: 0, lastCountedAt: null, cells: table.totals };
  const reported = useMemo(
    () => [table.totals, ...table.rows.map(({ cells }) => cells)].flat().map(({ figure }) => figure),
    [table],
  );
  const held = new Set([...reported, ...typing.figures]);
  const columns = figures.filter(({ key }) => held.has(key) || choice.wishes.shown.includes(key));
  const raised =
    usePreview({
      source: typing.provenance?.source.trim() || source,
      asOf: null,
      cells: dialog === null ? typing.cells : [],
    }).preview?.questions ?? [];
  const desk: Desk = {
    columns,
    typing: mayContribute ? typing : null,
    unsent: useUnsent(),
    questions: new Map([...table.questions, ...raised].map((each) => [nameOf(spotOf(each)), say(each.wording)])),
    now: useNow(),
    open: setDialog,
  };
  const review = (): unknown => typing.cells.length > 0 && typing.faults.length === 0 && setDialog('sending');
  const View = onPhone ? Phone : Grid;

  return (
    <Panel
      title={say(SAID.title)}
      note={say(inCommand ? SAID.note : SAID.ownOnly)}
      actions={
        <>
          {mayContribute && (
            <Button variant="default" onClick={() => setDialog('pasting')}>
              {say(pasted?.text ? SAID.pasted : PASTE)}
            </Button>
          )}
          <ChooseColumns columns={choice} held={held} />
          <DialogButton words={SAID.entries} size="xl">
            {() => <Entries {...{ figures, columns }} rows={[whole, ...rows]} filter={{}} />}
          </DialogButton>
        </>
      }
    >
      {waiting > 0 && (
        <Alert p="xs" role="note">
          <Group gap="xs">
            <Text size="sm">
              {say(WAITING)}: {number(waiting)}
            </Text>
            <Button onClick={() => setDialog('waiting')}>{say(SAID.vet)}</Button>
          </Group>
        </Alert>
      )}
      <Questions questions={table.questions.filter(({ code }) => code !== 'UNACCEPTED_FIGURES')} onOpen={setDialog} />
      <Group gap="xs" align="flex-end" className="count-tools">
        <FindArea
          known={rows.map(({ area }) => area)}
          onFound={(area) => {
            setAdded((others) => [...others, area]);
            setNarrowing(UNNARROWED);
            setWanted({ ...area });
          }}
        />
        <Narrow {...{ rows, lastReportAt }} value={narrowing} onChange={setNarrowing} />
      </Group>
      <View
        {...{ whole, desk, wanted }}
        rows={narrowed(rows, narrowing)}
        onAdd={(areas) => setAdded((others) => [...others, ...areas])}
        onSend={review}
      />
      {mayContribute && <UnsentBar typing={typing} questions={raised} onReview={review} />}
      <CountDialog
        {...{ figures, columns, typing, pasted, setPasted }}
        opened={dialog}
        rows={[whole, ...rows]}
        questions={table.questions}
        fullScreen={onPhone}
        onClose={() => setDialog(null)}
      />
    </Panel>
  );
}

export function Counts(): ReactNode {
  return (
    <Loaded reading={useGraph(TABLE, { id: useIncident().id })}>
      {({ incident }) =>
        incident?.figureTable && (
          <CountTable
            table={incident.figureTable}
            waiting={incident.waiting?.totalCount ?? 0}
            lastReportAt={incident.latestIcs209?.asOf}
          />
        )
      }
    </Loaded>
  );
}
