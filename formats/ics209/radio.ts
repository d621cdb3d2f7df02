/** A report as plain ASCII, short enough to read out or to send by packet radio. */
import type { Language } from '../../core/language';
import { toAscii } from './ascii';
import { blockRanges, headingOf, inBlockOrder, linesOf, lineText, markingOf, withheldNote, type Line } from './lines';
import type { WholeReport } from './report';
import { WORDS } from './words';

const MOST_BYTES = 1499;

/** The lengths that are tried for a line, when the whole report does not fit. The first leaves room for other lines. */
const LENGTHS = [240, 160, 100, 60];

/** A list of needs matters more than any prose, so it may run longer. */
const VITAL_LENGTHS = [400, ...LENGTHS];

/** Casualties are never cut. */
const UNCUT_BLOCKS = [31, 32];

/** Whole items while they fit: half of "2 x boat within 12 h" would mislead. Only prose is cut inside, between words. */
function shortened(line: Line, length: number, mark: string): Line {
  const text = line.items.join('; ');
  if (text.length <= length || UNCUT_BLOCKS.includes(line.block)) return line;
  const room = text.slice(0, length - mark.length);
  const [itemEnd, wordEnd] = [room.lastIndexOf('; '), room.lastIndexOf(' ')];
  const end = itemEnd > 0 && (line.vital || itemEnd > length / 2) ? itemEnd : Math.max(wordEnd, 0);
  return { ...line, items: [`${room.slice(0, end)} ${mark}`.trim()] };
}

/**
 * Under 1,500 bytes, unless the heading and the vital figures alone are longer. What does not fit is shortened or left
 * out, the least needed first, and the last lines name those blocks.
 */
export function radioText(report: WholeReport, language: Language, marked = false): string {
  const whole = linesOf(report, language)
    .filter(({ detail }) => !detail)
    .map((line) => ({ ...line, items: line.items.map(toAscii) }));
  const heading = [...markingOf(report, { language, marked }), ...headingOf(report, language)].map(toAscii);

  const message = (sent: readonly Line[]): string => {
    const cut = blockRanges(whole.filter((line) => !sent.includes(line)).map(({ block }) => block));
    const ending = [...withheldNote(report, language), ...(cut ? [`${WORDS.cutBlocks[language]} ${cut}`] : [])];
    return [...heading, ...inBlockOrder(sent).map(lineText), ...ending, WORDS.end[language], ''].join('\n');
  };
  const fits = (sent: readonly Line[]): boolean => message(sent).length <= MOST_BYTES;
  if (fits(whole)) return message(whole);

  const sent: Line[] = [];
  for (const line of whole) {
    const lengths = line.vital ? VITAL_LENGTHS : LENGTHS;
    const versions = lengths.map((length) => shortened(line, length, WORDS.cut[language]));
    const version = versions.find((each) => fits([...sent, each])) ?? (line.vital ? versions.at(-1) : undefined);
    if (version) sent.push(version);
  }
  return message(sent);
}
