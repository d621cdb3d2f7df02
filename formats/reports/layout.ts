import type { Layout, Table } from '../tables/table';
import type { ReportRecord } from './record';

/** One publisher's export. */
export interface ReportLayout extends Layout {
  /** One record for each row, in any order. */
  read: (table: Table) => ReportRecord[];
}
