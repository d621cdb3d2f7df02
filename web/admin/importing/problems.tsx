import { Alert, Button, Group } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useLanguage, type Label } from '../../language/language';
import { WORDS } from '../../language/words';
import { Listing, type Column } from '../../parts/listing';
import { ROW } from './sample';
import type { FileProblem } from './sending';

/** A wrong column makes a problem of every row, and there may be a hundred thousand. */
const SHOWN_AT_ONCE = 100;

const COUNT = { en: 'Problems', id: 'Jumlah masalah' };
const COLUMN: Column<FileProblem> = { label: { en: 'Column', id: 'Kolom' }, cell: ({ column }) => column };
const CAUSE: Column<FileProblem> = {
  label: { en: 'What is wrong', id: 'Masalahnya' },
  cell: ({ cause }) => (
    <span lang="en" className="prose">
      {cause}
    </span>
  ),
};

export function Problems({ headline, problems }: { headline: Label; problems: readonly FileProblem[] }): ReactNode {
  const { say, number } = useLanguage();
  const [shown, show] = useState(SHOWN_AT_ONCE);
  const rows = problems.slice(0, shown).map((problem, key) => ({ ...problem, key }));
  const placed = problems.some(({ row }) => row !== null);
  return (
    <>
      <Alert color="red" icon={<IconAlertTriangle aria-hidden />} title={say(headline)}>
        {say(COUNT)}: {number(problems.length)}
      </Alert>
      <Listing rows={rows} keyOf={({ key }) => key} columns={placed ? [ROW, COLUMN, CAUSE] : [CAUSE]} />
      {shown < problems.length && (
        <Group>
          <Button variant="default" onClick={() => show(shown * 2)}>
            {say(WORDS.more)}
          </Button>
        </Group>
      )}
    </>
  );
}
