import { Button, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import type { RackColumn } from './columns';
import { peopleIn } from './roster';
import { TCard, type OwnMove } from './t-card';

/** A phone cannot draw thousands of cards. */
const PAGE_SIZE = 50;

interface Props extends Omit<RackColumn, 'key'> {
  /** Its card is shown, however far down a column it has gone. */
  readonly moved: OwnMove | null;
  readonly onMoved: (move: OwnMove) => void;
}

export function Column({ title, cards, moved, onMoved }: Props): ReactNode {
  const { say, number } = useLanguage();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const shown = cards.filter(({ id }, index) => index < limit || id === moved?.id);
  return (
    <section aria-label={say(title)}>
      <Group justify="space-between" gap={4} fz="xs">
        <h3>{say(title)}</h3>
        {say({
          en: `Cards ${number(cards.length)} · people ${number(peopleIn(cards))}`,
          id: `${number(cards.length)} kartu · ${number(peopleIn(cards))} personel`,
        })}
      </Group>
      <ul>
        {shown.map((card) => (
          <TCard key={card.id} card={card} moved={moved} onMoved={onMoved} />
        ))}
      </ul>
      {shown.length < cards.length && (
        <Button variant="default" fullWidth onClick={() => setLimit(limit + PAGE_SIZE)}>
          {`${say(WORDS.more)} (${number(cards.length - shown.length)})`}
        </Button>
      )}
    </section>
  );
}
