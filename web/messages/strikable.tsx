import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { Aside } from '../parts/particulars';

const STRUCK = { en: 'Struck out', id: 'Dicoret' };

/** What someone wrote. If it has been struck out it stays legible, with the reason. */
export function Strikable({ text, struckReason }: { text: string; struckReason: string | null }): ReactNode {
  const { say } = useLanguage();
  return (
    <div>
      <Text size="sm" className="prose">
        {struckReason === null ? text : <s>{text}</s>}
      </Text>
      {struckReason !== null && <Aside>{`${say(STRUCK)}: ${struckReason}`}</Aside>}
    </div>
  );
}
