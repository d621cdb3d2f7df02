/** Cards as the hub streams them. They are laid over the roster that was read, so a move costs no request. */
import { useEffect, useRef, useSyncExternalStore } from 'react';
import { graphql } from '../hub/graphql';
import { useLive } from '../hub/reading';
import { useLinkState, useSession } from '../hub/session';
import { Store } from '../hub/store';
import { CARD, type Card } from './card';

const MOVED = graphql('subscription CardMoves($id: ID!) { deploymentMoved(incidentId: $id) { ...Card } }', [CARD]);

/** The changes that `deploymentMoved` sends a card for. */
export const STREAMED = [
  'deploymentMoved',
  'deployment.committed',
  'deployment.checkedIn',
  'deployment.statusChanged',
  'deployment.released',
  'deployment.withdrawn',
];

interface Move {
  readonly incidentId: string;
  readonly card: Card;
  /** By `performance.now`. */
  readonly heardAt: number;
}

/** Each card's latest. */
const moves = new Store<ReadonlyMap<string, Move>>(new Map());

export const useMoves = (): ReadonlyMap<string, Move> => useSyncExternalStore(moves.subscribe, moves.get);

/** Follows an incident's cards; with null, none. */
export function useCardMoves(incidentId: string | null, onMove: () => void): void {
  const { refresher } = useSession();
  const id = incidentId ?? '';
  useLive(
    MOVED,
    incidentId,
    () => ({ id }),
    ({ deploymentMoved: card }) => {
      moves.set(new Map(moves.get()).set(card.id, { incidentId: id, card, heardAt: performance.now() }));
      onMove();
    },
  );

  // A roster that was read before the socket first opened has missed the moves in between.
  const connecting = useLinkState().status === 'connecting';
  const late = useRef(connecting);
  useEffect(() => {
    if (late.current && !connecting) refresher.changed(['deployment']);
  }, [connecting, refresher]);
}

/** The cards of a read that began at `beganAt`, as they are now. */
export function withMoves(read: readonly Card[], beganAt: number, since: Iterable<Move>): Card[] {
  const cards = new Map(read.map((card) => [card.id, card]));
  for (const { card, heardAt } of since) if (heardAt >= beganAt) cards.set(card.id, card);
  return [...cards.values()];
}
