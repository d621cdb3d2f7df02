/** What every page says around its edges, since pages get parted from each other. */
import type { Content, Watermark } from 'pdfmake/interfaces';
import type { Instant } from '../../core/clock';
import { documentState } from '../../records/documents/versions';
import type { Margins } from './job';
import { INK } from './look';
import { MARGIN, type Pen } from './pen';
import { inWords } from './values';
import { WORDS } from './words';

/** A margin has room for one line. The page itself has the whole of the name. */
function shortened(text: string, most: number): string {
  const letters = Array.from(text.replace(/\s+/g, ' '));
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : letters.join('');
}

/** The reasons not to act on this page as it stands. */
function cautionsOf(pen: Pen, { incident, state, caution }: Margins): string[] {
  const cautions = [
    incident.exercise && pen.say(WORDS.exercise),
    state !== 'APPROVED' && inWords(pen, documentState, state),
    caution && pen.say(caution),
  ];
  return cautions.flatMap((each) => (each ? each.toUpperCase() : []));
}

export function headerOf(pen: Pen, margins: Margins): Content {
  const { incident, marking } = margins;
  const alert = { bold: true, color: INK.alert, fontSize: 8 };
  return {
    margin: [MARGIN.side, marking ? 16 : 28, MARGIN.side, 0],
    stack: [
      marking ? { ...alert, text: pen.say(marking), alignment: 'center', fontSize: 7.5, marginBottom: 2 } : [],
      {
        columns: [
          {
            text: `${shortened(incident.name, 46)} · ${shortened(incident.number, 24)}`,
            style: 'caption',
            width: '62%',
          },
          { ...alert, text: cautionsOf(pen, margins).join(' · '), alignment: 'right' },
        ],
      },
    ],
  };
}

export function footerOf(pen: Pen, { name }: Margins, printedAt: Instant, page: number, pages: number): Content {
  return {
    margin: [MARGIN.side, 8, MARGIN.side, 0],
    style: 'caption',
    columns: [
      { text: shortened(name, 56), bold: true, color: INK.text, width: '45%' },
      { text: `${pen.say(WORDS.printed)} ${pen.moment(printedAt)}`, width: '35%' },
      { text: `${pen.say(WORDS.page)} ${page} ${pen.say(WORDS.of)} ${pages}`, alignment: 'right', color: INK.text },
    ],
  };
}

export function watermarkOf(pen: Pen, margins: Margins): Watermark | null {
  const text = cautionsOf(pen, margins).join(' · ');
  return text ? { text, bold: true, opacity: 0.06, fontSize: Math.min(110, 1000 / text.length) } : null;
}
