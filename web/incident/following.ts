/** Tells the refresher what changes in the open incident, so that no screen within it has to. */
import { useEffect, useState } from 'react';
import { graphql } from '../hub/graphql';
import { useLive } from '../hub/reading';
import { EVERYTHING, SOMETHING } from '../hub/refresher';
import { useLinkState, useSession } from '../hub/session';
import { useCardMoves } from '../scene/moves';
import type { OpenIncident } from './context';
import { JOURNAL_END, JournalCursor } from './journal';

const ACCESS = graphql('subscription IncidentAccess { incidentAccessChanged { incidentId } }');
const REPORTS = graphql('subscription IncidentReports($ids: [ID!]) { ics209Published(filter: { ids: $ids }) { id } }');
const EDITS = graphql('subscription IncidentEdits { incidentChanged { id } }');

/** Every change to an open incident yields a snapshot. */
const SNAPSHOTS = graphql(
  'subscription IncidentChanges($ids: [ID!]) { incidentStatus(filter: { ids: $ids }) { incident { ...JournalEnd } } }',
  [JOURNAL_END],
);

/** This one is followed even while the viewer may not see the incident. */
export function useAccessChanges(id: string): void {
  const { refresher } = useSession();
  useLive(
    ACCESS,
    id,
    () => ({}),
    ({ incidentAccessChanged }) => {
      if (incidentAccessChanged.incidentId === id) refresher.changed([EVERYTHING]);
    },
  );
}

/** Command learns from the journal exactly what has changed. Everyone else goes by which stream has spoken. */
export function useIncidentChanges({ id, revision, inCommand, takesPart }: OpenIncident): void {
  const { refresher } = useSession();
  const connected = useLinkState().status === 'connected';
  const [journal] = useState(() => new JournalCursor(id, revision ?? 0));

  function onEvent(stream: string): void {
    if (inCommand) void journal.read().then((changes) => refresher.changed(changes));
    else refresher.changed([stream]);
  }

  useLive(
    SNAPSHOTS,
    id,
    () => ({ ids: [id] }),
    ({ incidentStatus }) => refresher.changed(inCommand ? journal.advance(incidentStatus.incident) : [SOMETHING]),
  );
  useLive(
    REPORTS,
    id,
    () => ({ ids: [id] }),
    () => onEvent('ics209Published'),
  );
  useLive(
    EDITS,
    id,
    () => ({}),
    ({ incidentChanged }) => {
      if (incidentChanged.id === id) onEvent('incidentChanged');
    },
  );
  useCardMoves(takesPart ? id : null, () => {
    if (!inCommand) refresher.changed(['deploymentMoved']);
  });

  // A closed incident has no snapshots, but its revision is polled with its name.
  useEffect(() => {
    if (journal.isBehind(revision ?? 0)) void journal.read().then((changes) => refresher.changed(changes));
  }, [journal, refresher, revision]);

  // Without the socket, the viewer's own moves are not streamed back, so everything is read after each.
  useEffect(() => {
    refresher.readJournal = inCommand && connected ? journal.read : null;
    return () => {
      refresher.readJournal = null;
    };
  }, [connected, inCommand, journal, refresher]);

  useEffect(() => () => refresher.expireAll(), [refresher]);
}
