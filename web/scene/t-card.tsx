import { Group } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { kindAndType } from '../language/resources';
import { Aside, dotted, Moment } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { CheckIn } from './arriving';
import type { Card } from './card';
import { ownerOf, peopleIn, TRACKERS } from './roster';
import { ChangeStatus } from './status-change';
import { CARD_COLOURS, OUT_OF_SERVICE_REASONS, SCENE } from './words';

/** The viewer's last move. A card that changes column is drawn afresh, so the keyboard has to be brought after it. */
export interface OwnMove {
  readonly id: string;
  /** The card as it was, until the hub has streamed the new one and that has the focus. */
  readonly awaited: Card | null;
}

interface Props {
  readonly card: Card;
  readonly moved: OwnMove | null;
  readonly onMoved: (move: OwnMove) => void;
}

export function TCard({ card, moved, onMoved }: Props): ReactNode {
  const { may } = useIncident();
  const { say, number } = useLanguage();
  const { id, resource, quantity, assignment, outOfServiceReason, backInServiceAt, team } = card;
  const link = useRef<HTMLAnchorElement>(null);
  const justMoved = moved?.awaited?.id === id && moved.awaited !== card;
  useEffect(() => {
    if (!justMoved) return;
    link.current?.focus();
    onMoved({ id, awaited: null });
  }, [id, justMoved, onMoved]);

  const people = peopleIn([card]);
  const Move = card.status === 'EN_ROUTE' ? CheckIn : ChangeStatus;
  return (
    <li data-colour={card.cardColour} aria-label={resource.name}>
      <div className="t-card-head">
        <Link ref={link} href={`/${id}`}>
          {resource.name}
        </Link>
        <small>{say(CARD_COLOURS[card.cardColour])}</small>
      </div>
      <div className="t-card-stem">
        <div>{`${number(quantity)} × ${kindAndType(resource)}`}</div>
        {assignment && <strong>{assignment}</strong>}
        {outOfServiceReason && <strong>{say(OUT_OF_SERVICE_REASONS[outOfServiceReason])}</strong>}
        <Aside>{dotted(ownerOf(card), people > 0 && `${say(SCENE.people)} ${number(people)}`, card.orderLine)}</Aside>
        <Aside>
          {say(backInServiceAt ? SCENE.backAt : SCENE.since)} <Moment at={backInServiceAt ?? card.statusSince} />
        </Aside>
        {team && <Aside>{`${say(SCENE.team)}: ${team.name}`}</Aside>}
        <Group gap={4}>
          {may(TRACKERS) && (
            <Move card={card} button={{ size: 'compact-sm', fz: 'xs' }} onDone={() => onMoved({ id, awaited: card })} />
          )}
          {card.plannedReleaseAt && <Tag tone="waiting" words={SCENE.surplus} />}
        </Group>
      </div>
    </li>
  );
}
