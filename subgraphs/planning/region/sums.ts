import { keysOf, mapValues, sumOf } from '../../../core/collections';
import { Exact } from '../../../core/values/exact';
import { condition, structureCategory, structureState } from '../../../forms/planning/ics209/figures';
import type { Part } from './parts';
import { structureRow, SUBJECTS, type Subject } from './shares';
import type { Coverage, PeopleTotals, Totals } from './totals';

interface Cell {
  total: number;
  /** For money, in place of `total`. */
  amount?: InstanceType<typeof Exact>;
  incidents: number;
  estimates: number;
}

interface Column {
  counted: number;
  withheld: number;
  readonly rows: Map<string, Cell>;
}

const NAMES = keysOf(SUBJECTS);

function cellIn({ rows }: Column, row: string): Cell {
  const cell = rows.get(row) ?? { total: 0, incidents: 0, estimates: 0 };
  rows.set(row, cell);
  return cell;
}

/** Running totals. A part can be taken out again, so a day costs only as much as its own reports. */
export class Sums {
  private incidents = 0;
  private readonly columns = mapValues(SUBJECTS, (): Column => ({ counted: 0, withheld: 0, rows: new Map() }));

  add({ shares, withheldBlocks }: Part, sign: 1 | -1 = 1): void {
    this.incidents += sign;
    // An incident counts once, however many areas it gives a figure for.
    const touched = new Set<Cell | Column>();
    for (const { subject, row, total, estimated } of shares) {
      const column = this.columns[subject];
      const cell = cellIn(column, row);
      if (typeof total === 'number') cell.total += sign * total;
      else cell.amount = new Exact(total).times(sign).plus(cell.amount ?? 0);
      if (estimated) cell.estimates += sign;
      if (!touched.has(cell)) cell.incidents += sign;
      if (!touched.has(column)) column.counted += sign;
      touched.add(cell).add(column);
    }
    for (const subject of NAMES) {
      if (withheldBlocks.includes(SUBJECTS[subject])) this.columns[subject].withheld += sign;
    }
  }

  merge(other: Sums): void {
    this.incidents += other.incidents;
    for (const subject of NAMES) {
      const [column, { counted, withheld, rows }] = [this.columns[subject], other.columns[subject]];
      column.counted += counted;
      column.withheld += withheld;
      for (const [row, { total, amount, incidents, estimates }] of rows) {
        const cell = cellIn(column, row);
        cell.total += total;
        cell.incidents += incidents;
        cell.estimates += estimates;
        if (amount) cell.amount = amount.plus(cell.amount ?? 0);
      }
    }
  }

  /** As they now stand. */
  totals(): Totals {
    return {
      incidents: this.incidents,
      public: this.people('public'),
      responders: this.people('responders'),
      structures: { rows: this.structures(), coverage: this.coverage('structures') },
      affected: this.single('affected'),
      affectedCoverage: this.coverage('affected'),
      affectedHouseholds: this.single('affectedHouseholds'),
      affectedHouseholdsCoverage: this.coverage('affectedHouseholds'),
      displacedHouseholds: this.single('displacedHouseholds'),
      displacedHouseholdsCoverage: this.coverage('displacedHouseholds'),
      personnel: this.single('personnel'),
      personnelCoverage: this.coverage('personnel'),
      costs: this.costs(),
      costCoverage: this.coverage('costs'),
    };
  }

  /** Unknown, and not 0, once every incident that gave it has been taken out. */
  private cell(subject: Subject, row: string): Cell | undefined {
    const cell = this.columns[subject].rows.get(row);
    return cell?.incidents ? cell : undefined;
  }

  private single(subject: Subject): number | null {
    return this.cell(subject, '')?.total ?? null;
  }

  private coverage(subject: Subject): Coverage {
    const { counted, withheld } = this.columns[subject];
    return { counted, withheld, unknown: this.incidents - counted - withheld };
  }

  private people(subject: 'public' | 'responders'): PeopleTotals {
    const rows = condition.options.flatMap((name) => {
      const cell = this.cell(subject, name);
      return cell
        ? { condition: name, total: cell.total, estimated: cell.estimates > 0, incidents: cell.incidents }
        : [];
    });
    const total = rows.length > 0 ? sumOf(rows, (row) => row.total) : null;
    return { rows, total, coverage: this.coverage(subject) };
  }

  private structures(): Totals['structures']['rows'] {
    return structureCategory.options.flatMap((category) =>
      structureState.options.flatMap((state) => {
        const cell = this.cell('structures', structureRow(category, state));
        return cell ? { category, state, total: cell.total, incidents: cell.incidents } : [];
      }),
    );
  }

  private costs(): Totals['costs'] {
    return [...this.columns.costs.rows.keys()].sort().flatMap((currency) => {
      const amount = this.cell('costs', currency)?.amount;
      return amount ? { currency, amount: amount.toFixed() } : [];
    });
  }
}
