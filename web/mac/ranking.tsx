import { Alert, Button, Divider, Group, Stack, Text } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { useDraft } from '../hub/changing';
import { graphql, type ResultOf } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Detail } from '../parts/detail';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { CANDIDATE, type Candidate } from './candidate';
import { RankedList } from './ranked-list';
import { Unranked } from './unranked';

const RANKING = graphql(
  'query Ranking { incidentRanking { version reason rankedBy rankedAt incidents { ...Candidate } } }',
  [CANDIDATE],
);
const RANK = graphql(
  'mutation Rank($input: IncidentRankingInput!, $version: Int) { rankIncidents(input: $input, version: $version) { version } }',
);

type Saved = ResultOf<typeof RANKING>['incidentRanking'];

/** An order that has not been saved, and the version that it was begun from. */
interface Draft {
  readonly version: number;
  readonly incidents: readonly Candidate[];
}

// prettier-ignore
const SAYS = {
  title: { en: 'Order of priority', id: 'Urutan prioritas' },
  note: { en: 'Who gets scarce resources first. Only your center sees it.', id: 'Siapa yang didahulukan saat sumber daya terbatas. Hanya pusdalops Anda yang melihatnya.' },
  none: { en: 'No incident is ranked. Rank them from the list below, the most pressing first.', id: 'Belum ada insiden yang diurutkan. Urutkan dari daftar di bawah, yang paling mendesak dahulu.' },
  unsaved: { en: 'Not saved', id: 'Belum disimpan' },
  save: { en: 'Save the order', id: 'Simpan urutan' },
  theirs: { en: 'Another order was saved meanwhile', id: 'Sementara itu urutan lain telah disimpan' },
  keepMine: { en: 'Go on with mine', id: 'Lanjutkan urutan saya' },
};

const idsOf = (incidents: readonly Candidate[]): string[] => incidents.map(({ id }) => id);

function Grounds({ saved }: { saved: NonNullable<Saved> }): ReactNode {
  const { time } = useLanguage();
  return (
    <div>
      <Text size="sm" className="prose">
        {saved.reason}
      </Text>
      <Detail parts={[saved.rankedBy, time(saved.rankedAt)]} />
    </div>
  );
}

function Editor({ saved }: { saved: Saved }): ReactNode {
  const { say } = useLanguage();
  const { readOnly } = useViewer();
  const [kept, setDraft] = useDraft<Draft>('ranking');
  const { version, incidents: standing } = saved ?? { version: 0, incidents: [] };
  // A draft is over once the hub has the same order, whether it was sent now or waited in the outbox.
  const over = kept !== undefined && idsOf(kept.incidents).join() === idsOf(standing).join();
  useEffect(() => {
    if (over) setDraft(undefined);
  });
  const draft = over ? undefined : kept;
  const incidents = draft?.incidents ?? standing;
  const overtaken = draft && draft.version !== version;
  const change = readOnly
    ? undefined
    : (changed: Draft['incidents']) => setDraft({ version: draft?.version ?? version, incidents: changed });
  return (
    <>
      {incidents.length > 0 ? (
        <RankedList name={SAYS.title} incidents={incidents} onChange={change} />
      ) : (
        <Empty words={SAYS.none} />
      )}
      {saved && !draft && <Grounds saved={saved} />}
      {saved && overtaken && (
        <Alert color="yellow" title={say(SAYS.theirs)}>
          <Stack gap="xs">
            <RankedList name={SAYS.theirs} incidents={standing} />
            <Grounds saved={saved} />
          </Stack>
        </Alert>
      )}
      {draft && (
        <Group gap="xs" justify="flex-end">
          <Tag tone="caution" words={SAYS.unsaved} />
          <Button variant="default" onClick={() => setDraft(undefined)}>
            {say(WORDS.discard)}
          </Button>
          {overtaken ? (
            <Button onClick={() => setDraft({ version, incidents })}>{say(SAYS.keepMine)}</Button>
          ) : (
            <Action
              words={SAYS.save}
              operation={RANK}
              fields={REASON}
              variables={({ reason }: { reason: string }) => ({
                input: { incidentIds: idsOf(incidents), reason },
                version,
              })}
              draft="ranking.reason"
              submit={WORDS.save}
              button={{ variant: 'filled' }}
            />
          )}
        </Group>
      )}
      <Divider />
      <Unranked ranked={incidents} onRank={change && ((incident) => change([...incidents, incident]))} />
    </>
  );
}

export function Ranking(): ReactNode {
  const { say } = useLanguage();
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)}>
      <Loaded reading={useGraph(RANKING, {})}>{({ incidentRanking }) => <Editor saved={incidentRanking} />}</Loaded>
    </Panel>
  );
}
