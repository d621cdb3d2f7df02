/** A report as a mail: what has changed since the one before. The Indonesian is model-translated. */
import { canonicalJson } from '../../core/digest';
import type { Label, Language } from '../../core/vocabulary/words';
import { headingOf, linesOf, titleOf, withheldNote, type Line } from '../ics209/lines';
import type { WholeReport } from '../ics209/report';
import { exerciseTags, letter, type Letter } from './letter';

const WORDS = {
  changed: { en: 'Changed since report', id: 'Perubahan sejak laporan' },
  nothing: {
    en: 'Nothing that you may see has changed since report',
    id: 'Tidak ada perubahan yang dapat Anda lihat sejak laporan',
  },
  unchanged: { en: 'Unchanged:', id: 'Tidak berubah:' },
  was: { en: 'was', id: 'sebelumnya' },
  cleared: { en: 'no longer given', id: 'tidak lagi diisi' },
  redrawn: { en: 'changed', id: 'berubah' },
  attached: { en: 'The whole report is in the attached PDF.', id: 'Laporan lengkap ada dalam PDF terlampir.' },
  notAttached: {
    en: 'The PDF could not be made. The whole report is on the hub.',
    id: 'PDF tidak dapat dibuat. Laporan lengkap tersedia di hub.',
  },
  reference: { en: 'Report id', id: 'Id laporan' },
} as const satisfies Record<string, Label>;

/** A figure is clearer beside its old value. A paragraph is not. */
const LONGEST_OLD_VALUE = 120;

const valueOf = ({ items }: Line): string => items.join('; ');

const shown = (line: Line, value = valueOf(line)): string => `- ${line.label} (${line.block}): ${value}`;

/** By block, as a first report would give them: a figure's change is no part of the figure. */
function valuesOf(report: WholeReport, language: Language): Map<number, Line> {
  return new Map(linesOf({ ...report, initial: true }, language).map((line) => [line.block, line]));
}

/** An outline has no line of text, but a fire that has spread is news. */
function perimeterNews(previous: WholeReport, { perimeter }: WholeReport, language: Language): string[] {
  if (canonicalJson(perimeter) === canonicalJson(previous.perimeter)) return [];
  return [`- PERIMETER (27): ${WORDS[perimeter ? 'redrawn' : 'cleared'][language]}`];
}

function changesSince(previous: WholeReport, report: WholeReport, language: Language): string[][] {
  const [before, now] = [valuesOf(previous, language), valuesOf(report, language)];
  const lines = linesOf(report, language).filter(({ block }) => !report.withheldBlocks.includes(block));
  const isSame = ({ block }: Line): boolean => String(before.get(block)?.items) === String(now.get(block)?.items);

  const changed = lines.flatMap((line) => {
    if (isSame(line)) return [];
    const old = before.get(line.block);
    const isBrief = old && valueOf(old).length <= LONGEST_OLD_VALUE;
    return isBrief ? [shown(line), `    ${WORDS.was[language]}: ${valueOf(old)}`] : shown(line);
  });
  const cleared = [...before.values()].filter(({ block }) => !now.has(block) && !report.withheldBlocks.includes(block));
  const news = [
    ...changed,
    ...perimeterNews(previous, report, language),
    ...cleared.map((line) => shown(line, WORDS.cleared[language])),
  ];
  const unchanged = lines.filter((line) => line.vital && isSame(line)).map((line) => shown(line));
  const number = previous.number ?? '';
  return [
    news.length > 0 ? [`${WORDS.changed[language]} ${number}:`, ...news] : [`${WORDS.nothing[language]} ${number}.`],
    unchanged.length > 0 ? [WORDS.unchanged[language], ...unchanged] : [],
  ];
}

/** Both reports must have been read as the recipient, so that the comparison shows nothing that either withholds. */
export function reportLetter(
  report: WholeReport,
  previous: WholeReport | null,
  { language, attached }: { language: Language; attached: boolean },
): Letter {
  const { id, exercise, incidentName, incidentNumber } = report;
  return letter(
    [...exerciseTags(exercise, [language]), `${titleOf(report, language)}: ${incidentName} (${incidentNumber})`],
    [
      headingOf(report, language),
      ...(previous ? changesSince(previous, report, language) : [linesOf(report, language).map((line) => shown(line))]),
      withheldNote(report, language),
      [WORDS[attached ? 'attached' : 'notAttached'][language], `${WORDS.reference[language]}: ${id}`],
    ],
  );
}
