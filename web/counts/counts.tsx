/** The count table: the Situation tab's main view. */
import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useMemo, useState, type ReactNode } from 'react';
import { hubNow } from '../hub/clock';
import { useGraph } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Dialog, DialogButton } from '../parts/dialog';
import { Loaded } from '../parts/loaded';
import { useNow } from '../parts/now';
import { Panel } from '../parts/panel';
import { FindArea } from './adding';
import type { Desk } from './cell';
import { ChooseColumns, useColumns } from './columns';
import './counts.css';
import { Entries } from './entries';
import { Grid } from './grid';
import { Narrow, narrowed, UNNARROWED } from './narrowing';
import { Pasting, usePastedBlock } from './pasting';
import { Phone } from './phone';
import { usePreview } from './preview';
import { Questions } from './questions';
import { Sending } from './sending';
import {
  areaCalled,
  cellIn,
  nameOf,
  placeInFull,
  spotOf,
  TABLE,
  THE_WHOLE,
  WHOLE,
  withAreas,
  type Area,
  type Row,
  type Spot,
  type Table,
} from './table';
import { useTyping, useUnsent } from './typing';
import { UnsentBar } from './unsent-bar';

/** Counts that were typed longer ago than this are not dated by their sending. */
const LEFT_LYING = 15 * 60_000;

// prettier-ignore
const SAID = {
  title: { en: 'Figures', id: 'Angka korban dan kerusakan' },
  note: { en: 'For each area, the latest accepted count stands. What nobody has reported is unknown, not 0.', id: 'Per wilayah, berlaku hitungan terbaru yang diterima. Yang belum dilaporkan berarti belum diketahui, bukan 0.' },
  ownOnly: { en: 'These are your own agency’s counts. They stand once the Situation Unit has accepted them.', id: 'Ini hitungan instansi Anda sendiri, yang berlaku setelah diterima Unit Situasi.' },
  paste: { en: 'Paste from a spreadsheet', id: 'Tempel dari lembar kerja' },
  entries: { en: 'All entries', id: 'Semua isian' },
  review: { en: 'Check before sending', id: 'Periksa sebelum mengirim' },
  vet: { en: 'Look at them', id: 'Tinjau' },
  waiting: { en: 'Entries awaiting acceptance', id: 'Isian yang menunggu diterima' },
};

interface Props {
  readonly table: Table;
  readonly waiting: number;
  readonly lastReportAt: string | undefined;
}

function CountTable({ table, waiting, lastReportAt }: Props): ReactNode {
  const { say, number } = useLanguage();
  const { inCommand, mayContribute } = useIncident();
  const source = useSession().viewer?.agency.name ?? '';
  const onPhone = useMediaQuery('(width < 48em)', false, { getInitialValueInEffect: false });
  const choice = useColumns(table);
  const { all: figures } = choice;
  const typing = useTyping(figures);
  const [added, setAdded] = useState<readonly Area[]>([]);
  const [wanted, setWanted] = useState<Area | null>(null);
  const [narrowing, setNarrowing] = useState(UNNARROWED);
  const [dialog, setDialog] = useState<Spot | { pasted: string } | 'sending' | 'waiting' | null>(null);
  const close = (): void => setDialog(null);
  usePastedBlock((pasted) => mayContribute && setDialog({ pasted }));

  const rows = useMemo(() => withAreas(table.rows, [...added, ...typing.areas]), [table.rows, added, typing.areas]);
  const whole: Row = { area: areaCalled(say(THE_WHOLE), WHOLE), depth: 0, lastCountedAt: null, cells: table.totals };
  const reported = useMemo(
    () => [table.totals, ...table.rows.map(({ cells }) => cells)].flat().map(({ figure }) => figure),
    [table],
  );
  const held = new Set([...reported, ...typing.figures]);
  const columns = figures.filter(({ key }) => held.has(key) || choice.wishes.shown.includes(key));
  const raised =
    usePreview({ source, asOf: null, cells: dialog === null ? typing.cells : [] }).preview?.questions ?? [];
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

  function opened(): [title: string, body: ReactNode] | null {
    const sheet = { rows: [whole, ...rows], figures };
    if (dialog === null) return null;
    if (dialog === 'waiting')
      return [say(SAID.waiting), <Entries {...{ figures, columns }} filter={{ awaitingAcceptance: true }} />];
    if (dialog === 'sending') {
      const { cells, typedAt } = typing;
      const countedAt = hubNow().getTime() - Date.parse(typedAt ?? '') > LEFT_LYING ? typedAt : undefined;
      const onSent = (): void => {
        typing.clear();
        close();
      };
      return [say(SAID.review), <Sending {...sheet} {...{ cells, countedAt, onSent }} onCancel={close} />];
    }
    if ('pasted' in dialog)
      return [say(SAID.paste), <Pasting {...sheet} {...dialog} columns={columns} onClose={close} />];
    const row = sheet.rows.find(({ area }) => area.key === dialog.areaKey);
    const figure = figures.find(({ key }) => key === dialog.figure);
    const about = table.questions.filter(
      (each) => spotOf(each).areaKey === dialog.areaKey && (!figure || each.figure === figure.key),
    );
    if (!row) return null;
    return [
      [figure && say(figure.label), say(placeInFull(row.area))].filter(Boolean).join(': '),
      <Stack gap="xs">
        <Questions questions={about} />
        <Entries {...{ figures, columns }} filter={dialog} cell={figure && cellIn(row, figure.key)} />
      </Stack>,
    ];
  }
  const [title, body] = opened() ?? [];

  return (
    <Panel
      title={say(SAID.title)}
      note={say(inCommand ? SAID.note : SAID.ownOnly)}
      actions={
        <>
          {mayContribute && (
            <Button variant="default" onClick={() => setDialog({ pasted: '' })}>
              {say(SAID.paste)}
            </Button>
          )}
          <ChooseColumns columns={choice} held={held} />
          <DialogButton words={SAID.entries} size="xl">
            {() => <Entries {...{ figures, columns }} filter={{}} />}
          </DialogButton>
        </>
      }
    >
      {waiting > 0 && (
        <Alert p="xs" role="note">
          <Group gap="xs">
            <Text size="sm">
              {say(SAID.waiting)}: {number(waiting)}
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
      <Dialog
        opened={body !== undefined}
        onClose={close}
        title={title}
        size={dialog === 'sending' || (dialog && dialog !== 'waiting' && 'pasted' in dialog) ? '76rem' : 'xl'}
        fullScreen={onPhone}
        closeOnClickOutside={false}
      >
        {body}
      </Dialog>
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
