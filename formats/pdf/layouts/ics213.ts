import { correspondent, ics213, type Correspondent } from '../../../forms/planning/ics213';
import { blockHeading, blockPieces, fieldPiece } from '../blocks';
import { box, sideBySide } from '../boxes';
import { layoutOf } from '../layout';
import type { Pen } from '../pen';
import { columnsOf, inWords } from '../values';
import { filledBoxes } from './filled';

/** In points: room to answer by hand. */
const BLANK_REPLY = 150;

function named(pen: Pen, who: Correspondent | null | undefined): string {
  const parts = columnsOf(correspondent).map(({ name, type }) =>
    inWords(pen, type, who?.[name as keyof Correspondent]),
  );
  return parts.filter(Boolean).join(', ');
}

export const ics213Layout = layoutOf(ics213, {
  body(message) {
    const { to, from, writtenAt, replies } = message.values;
    const answers = (replies ?? []).flatMap((reply) => [
      box(blockHeading(message, 9), reply.text),
      box(blockHeading(message, 10), [named(message, reply.from), message.moment(reply.at)]),
    ]);
    const unanswered = [
      box(blockHeading(message, 9), { text: ' ', marginBottom: BLANK_REPLY }),
      box(blockHeading(message, 10), [' ', ' ']),
    ];
    return [
      ...filledBoxes(message, ['struckReason']),
      ...sideBySide([fieldPiece(message, 'incidentName'), ...filledBoxes(message, ['number'])], [2 / 3, 1 / 3]),
      box(blockHeading(message, 2), named(message, to)),
      box(blockHeading(message, 3), named(message, from)),
      ...sideBySide(blockPieces(message, 4, 4), [2 / 3]),
      box(blockHeading(message, 5), writtenAt ? message.date(writtenAt) : '', 1 / 6),
      box(blockHeading(message, 6), writtenAt ? message.time(writtenAt) : '', 1 / 6),
      fieldPiece(message, 'text'),
      ...blockPieces(message, 8, 8),
      ...(answers.length > 0 ? answers : unanswered),
    ];
  },
});
