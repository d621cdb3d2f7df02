/** What opens over the count table. */
import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { Dialog } from '../parts/dialog';
import { Entries } from './entries';
import { Pasting, type Pasted } from './pasting';
import { Questions } from './questions';
import { Sending } from './sending';
import { cellIn, placeInFull, spotOf, type Figure, type Question, type Row, type Spot } from './table';
import type { Typing } from './typing';

export const PASTE = { en: 'Paste from a spreadsheet', id: 'Tempel dari lembar kerja' };
export const WAITING = { en: 'Entries awaiting acceptance', id: 'Isian yang menunggu diterima' };
const REVIEW = { en: 'Check before sending', id: 'Periksa sebelum mengirim' };

export type Opened = Spot | 'pasting' | 'sending' | 'waiting';

interface Props {
  readonly opened: Opened | null;
  /** With the whole incident's. */
  readonly rows: readonly Row[];
  readonly figures: readonly Figure[];
  readonly columns: readonly Figure[];
  readonly questions: readonly Question[];
  readonly typing: Typing;
  readonly pasted: Pasted | undefined;
  readonly setPasted: (pasted: Pasted | undefined) => void;
  readonly fullScreen: boolean;
  /** Closing loses nothing that was typed or pasted. */
  readonly onClose: () => void;
}

export function CountDialog(props: Props): ReactNode {
  const { opened, rows, figures, columns, questions, typing, pasted, setPasted, fullScreen, onClose } = props;
  const { say } = useLanguage();
  const table = { rows, figures, columns };
  const closingAfter = (step: () => void) => (): void => {
    step();
    onClose();
  };

  function entriesAt(spot: Spot): [title: string, body: ReactNode] | null {
    const row = rows.find(({ area }) => area.key === spot.areaKey);
    const figure = figures.find(({ key }) => key === spot.figure);
    if (!row) return null;
    const about = questions.filter(
      (each) => spotOf(each).areaKey === spot.areaKey && (!figure || each.figure === figure.key),
    );
    return [
      [figure && say(figure.label), say(placeInFull(row.area))].filter(Boolean).join(': '),
      <Stack gap="xs">
        <Questions questions={about} />
        <Entries {...table} filter={spot} cell={figure && cellIn(row, figure.key)} />
      </Stack>,
    ];
  }

  function contents(): [title: string, body: ReactNode] | null {
    const { cells, typedAt: writtenAt, provenance, setProvenance: onProvenance } = typing;
    switch (opened) {
      case null:
        return null;
      case 'waiting':
        return [say(WAITING), <Entries {...table} filter={{ awaitingAcceptance: true }} />];
      case 'sending':
        return [
          say(REVIEW),
          <Sending
            {...{ rows, figures, cells, writtenAt, provenance, onProvenance }}
            onSent={closingAfter(typing.clear)}
            onCancel={onClose}
          />,
        ];
      case 'pasting':
        return [
          say(PASTE),
          <Pasting
            {...table}
            pasted={pasted}
            onChange={setPasted}
            onClose={closingAfter(() => setPasted(undefined))}
          />,
        ];
      default:
        return entriesAt(opened);
    }
  }

  const [title, body] = contents() ?? [];
  const size = opened === 'sending' || opened === 'pasting' ? '76rem' : 'xl';
  return (
    <Dialog {...{ title, size, fullScreen, onClose }} opened={body !== undefined} closeOnClickOutside={false}>
      {body}
    </Dialog>
  );
}
