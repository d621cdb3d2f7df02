import { Alert, Anchor } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { spotOf, type Question, type Spot } from './table';

const TITLE = { en: 'To check', id: 'Perlu diperiksa' };
const OPEN = { en: 'Open', id: 'Buka' };

interface Props {
  readonly questions: readonly Question[];
  readonly onOpen?: (spot: Spot) => void;
}

/** What the hub doubts about some counts. It holds nothing back. */
export function Questions({ questions, onOpen }: Props): ReactNode {
  const { say, number } = useLanguage();
  if (questions.length === 0) return null;
  const title = `${say(TITLE)} (${number(questions.length)})`;
  return (
    <Alert color="yellow" p="xs" role="status" icon={<IconAlertTriangle aria-hidden />} title={title}>
      <ul className="count-questions" tabIndex={0} aria-label={title}>
        {questions.map((question, index) => (
          <li key={index}>
            {say(question.wording)}{' '}
            {onOpen && (
              <Anchor
                component="button"
                type="button"
                inherit
                underline="always"
                onClick={() => onOpen(spotOf(question))}
              >
                {say(OPEN)}
              </Anchor>
            )}
          </li>
        ))}
      </ul>
    </Alert>
  );
}
