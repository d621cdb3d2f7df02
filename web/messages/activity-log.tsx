import { Group, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { usePositions } from '../language/positions';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Aside, dotted, Moment } from '../parts/particulars';
import { ACTIVITY, AddEntry, KEEPER, TIME } from './logging';
import { Strikable } from './strikable';

const ENTRIES = graphql(`
  query LogEntries($id: ID!, $position: Position, $after: String) {
    incident(id: $id) {
      logEntries(filter: { position: $position }, after: $after) {
        nodes {
          id
          at
          activity
          struckReason
          writtenByMe
          keeper {
            name
            position
            unit
            agency
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
const STRIKE = graphql(
  'mutation StrikeEntry($id: ID!, $reason: String!) { strikeLogEntry(id: $id, reason: $reason) { id } }',
);

const TITLE = { en: 'Activity log', id: 'Catatan kegiatan' };
const EMPTY = {
  en: 'Nothing is logged here. Note what happens, what is decided and what is passed on.',
  id: 'Belum ada catatan. Catat kejadian, keputusan, dan informasi yang diteruskan.',
};
const EVERYONE = { en: 'Every position', id: 'Semua posisi' };

export function ActivityLog(): ReactNode {
  const { id, may, inCommand } = useIncident();
  const writes = !useSession().viewer?.readOnly;
  const { say } = useLanguage();
  const { titleOf, above, options } = usePositions();
  const [position, setPosition] = useState<Named<'Position'> | null>(null);
  const pages = usePages(ENTRIES, { id, position }, ({ incident }) => incident?.logEntries);
  const oversees = (post: Named<'Position'> | null): boolean =>
    may(['DOCUMENTATION_UNIT_LEADER', post ? (above(post) ?? 'INCIDENT_COMMANDER') : 'LIAISON_OFFICER'], true);
  return (
    <Panel title={say(TITLE)} actions={writes && <AddEntry />}>
      {inCommand && (
        <Group>
          <NativeSelect
            size="xs"
            aria-label={say(KEEPER)}
            data={[{ value: '', label: say(EVERYONE) }, ...options.map(({ value, label }) => ({ value, label }))]}
            value={position ?? ''}
            onChange={({ target }) => setPosition(options.find(({ value }) => value === target.value)?.value ?? null)}
          />
        </Group>
      )}
      <Paged pages={pages} empty={EMPTY}>
        {(entries) => (
          <Listing
            rows={entries}
            keyOf={(entry) => entry.id}
            columns={[
              { label: TIME, cell: ({ at }) => <Moment at={at} /> },
              {
                label: ACTIVITY,
                cell: ({ activity, struckReason }) => <Strikable text={activity} struckReason={struckReason} />,
              },
              {
                label: KEEPER,
                cell: ({ keeper }) => (
                  <>
                    {keeper.name}
                    <Aside>{dotted(keeper.position ? titleOf(keeper.position) : keeper.agency, keeper.unit)}</Aside>
                  </>
                ),
              },
            ]}
            actions={(entry) =>
              entry.struckReason === null &&
              writes &&
              (entry.writtenByMe || oversees(entry.keeper.position)) && (
                <Action
                  words={WORDS.strike}
                  operation={STRIKE}
                  fields={REASON}
                  variables={({ reason }: { reason: string }) => ({ id: entry.id, reason })}
                />
              )
            }
          />
        )}
      </Paged>
    </Panel>
  );
}
