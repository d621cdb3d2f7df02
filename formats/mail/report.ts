/** A report as a mail: what has changed since the one before. The Indonesian is model-translated. */
import { canonicalJson } from '../../core/digest';
import type { Label, Language } from '../../core/language';
import { headingOf, linesOf, titleOf, withheldNote, type Line } from '../ics209/lines';
import type { WholeReport } from '../ics209/report';
import { exerciseTags, letter, type PlainMail } from './plain-mail';

const WORDS = {
  changed: { en: 'Changed since report', id: 'Perubahan sejak laporan' },
  nothing: {
    en: 'Nothing that you may see has changed since report',
    id: 'Tidak ada perubahan yang dapat Anda lihat sejak laporan',
  },
  nothingCompared: {
    en: 'Nothing that can be compared has changed since report',
    id: 'Tidak ada perubahan pada bagian yang dapat dibandingkan sejak laporan',
  },
  opened: { en: 'Withheld from you before, so not compared:', id: 'Sebelumnya dibatasi, jadi tidak dibandingkan:' },
  unchanged: { en: 'Unchanged:', id: 'Tidak berubah:' },
  was: { en: 'was', id: 'sebelumnya' },
  cleared: { en: 'no longer given', id: 'tidak lagi diisi' },
  redrawn: { en: 'changed', id: 'berubah' },
  areas: { en: 'FIGURES BY AREA (29-31)', id: 'ANGKA PER WILAYAH (29-31)' },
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

/** A correction's reason is about the report, and no fact that could have changed. */
const isReason = ({ block }: Line): boolean => block === 3;

/** By label, as a first report would give them: a figure's change is no part of the figure. */
function valuesOf(report: WholeReport, language: Language): Map<string, Line> {
  const lines = linesOf({ ...report, initial: true, corrects: null }, language);
  return new Map(lines.map((line) => [line.label, line]));
}

/** An outline has no line of text, but a fire that has spread is news. */
function perimeterNews(previous: WholeReport, { perimeter }: WholeReport, language: Language): string[] {
  if (previous.withheldBlocks.includes(27) || canonicalJson(perimeter) === canonicalJson(previous.perimeter)) return [];
  return [`- PERIMETER (27): ${WORDS[perimeter ? 'redrawn' : 'cleared'][language]}`];
}

/** Nor have the areas, whose figures can move while the totals stand. */
function areaNews(previous: WholeReport, report: WholeReport, language: Language): string[] {
  if (!previous.areas || !report.areas || String(previous.withheldBlocks) !== String(report.withheldBlocks)) return [];
  const [before, now] = [previous.areas, report.areas].map((areas) => areas.map(({ asOf, ...counts }) => counts));
  return canonicalJson(before) === canonicalJson(now) ? [] : [`- ${WORDS.areas[language]}: ${WORDS.redrawn[language]}`];
}

function changesSince(previous: WholeReport, report: WholeReport, language: Language): string[][] {
  const [before, now] = [valuesOf(previous, language), valuesOf(report, language)];
  const readable = linesOf(report, language).filter(({ block }) => !report.withheldBlocks.includes(block));
  const opened = readable.filter(({ block }) => previous.withheldBlocks.includes(block));
  const lines = readable.filter((line) => !opened.includes(line) && !isReason(line));
  const isSame = ({ label }: Line): boolean => String(before.get(label)?.items) === String(now.get(label)?.items);

  const changed = lines.flatMap((line) => {
    if (isSame(line)) return [];
    const old = before.get(line.label);
    const isBrief = old && valueOf(old).length <= LONGEST_OLD_VALUE;
    return isBrief ? [shown(line), `    ${WORDS.was[language]}: ${valueOf(old)}`] : shown(line);
  });
  const cleared = [...before.values()].filter(
    ({ block, label }) => !now.has(label) && !report.withheldBlocks.includes(block),
  );
  const news = [
    ...changed,
    ...perimeterNews(previous, report, language),
    ...areaNews(previous, report, language),
    ...cleared.map((line) => shown(line, WORDS.cleared[language])),
  ];
  const unchanged = lines.filter((line) => line.vital && isSame(line)).map((line) => shown(line));
  const number = previous.number ?? '';
  const nothing = opened.length > 0 ? WORDS.nothingCompared : WORDS.nothing;
  return [
    readable.filter(isReason).map((line) => shown(line)),
    news.length > 0 ? [`${WORDS.changed[language]} ${number}:`, ...news] : [`${nothing[language]} ${number}.`],
    opened.length > 0 ? [WORDS.opened[language], ...opened.map((line) => shown(line))] : [],
    unchanged.length > 0 ? [WORDS.unchanged[language], ...unchanged] : [],
  ];
}

/** Both reports must have been read as the recipient, so that the comparison shows nothing that either withholds. */
export function reportLetter(
  report: WholeReport,
  previous: WholeReport | null,
  { language, attached }: { language: Language; attached: boolean },
): PlainMail {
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
