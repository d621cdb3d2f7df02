/** One thing that is wrong with a file. */
export interface Problem {
  /** As a spreadsheet numbers it. Null where the fault is the whole file's. */
  row: number | null;
  /** The heading as the file writes it. */
  column: string | null;
  /** A whole sentence. */
  cause: string;
}

/** A file that cannot be read as it stands, with everything that is wrong with it. */
export class BadFile extends Error {
  constructor(readonly problems: Problem[]) {
    const [first] = problems;
    const others = problems.length > 1 ? ` (${problems.length} problems in all)` : '';
    super(first ? describeProblem('File', first) + others : 'The file cannot be read.');
  }

  /** A file with one fault, which lies in no one column. */
  static because(cause: string, row: number | null = null): BadFile {
    return new BadFile([{ row, column: null, cause }]);
  }
}

/** A file that is over a limit, and may be sound in every other way. */
export class FileTooLarge extends BadFile {}

/** A cell that its column cannot take. The message follows the cell's value: `is not a date.` */
export class BadCell extends Error {}

/** `laporan.csv, row 14, "Tanggal Kejadian": 31/02/2024 is not a date.` */
export function describeProblem(fileName: string, { row, column, cause }: Problem): string {
  const place = [fileName];
  if (row !== null) place.push(`row ${row}`);
  if (column !== null) place.push(`"${column}"`);
  return `${place.join(', ')}: ${cause}`;
}
