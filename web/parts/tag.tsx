import { Badge } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconClock, IconExclamationCircle, IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';

/** Each has a shape as well as a colour. */
const TONES = {
  plain: { color: 'gray', Icon: null },
  good: { color: 'green', Icon: IconCheck },
  waiting: { color: 'blue', Icon: IconClock },
  caution: { color: 'yellow', Icon: IconAlertTriangle },
  bad: { color: 'red', Icon: IconExclamationCircle },
  locked: { color: 'gray', Icon: IconLock },
} as const;

export type Tone = keyof typeof TONES;

export function Tag({ tone = 'plain', words }: { tone?: Tone; words: Label | string }): ReactNode {
  const { say } = useLanguage();
  const { color, Icon } = TONES[tone];
  return (
    <Badge component="span" color={color} leftSection={Icon && <Icon size={13} aria-hidden />}>
      {typeof words === 'string' ? words : say(words)}
    </Badge>
  );
}

interface FactProps {
  readonly value: ReactNode;
  readonly withheld?: boolean;
}

/** A value that may be withheld or unknown. Neither can be taken for the other, nor for zero. */
export function Fact({ value, withheld }: FactProps): ReactNode {
  const { say, number } = useLanguage();
  if (withheld) return <Tag tone="locked" words={WORDS.withheld} />;
  if (value == null) return <span className="unknown">{say(WORDS.unknown)}</span>;
  return typeof value === 'number' ? number(value) : value;
}
