import type { Values } from '../fields/field';
import { fieldsOf, selectionOf } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { useGraph, usePages, type Pages, type Reading } from '../hub/reading';
import { useIncident } from '../incident/context';
import type { Label } from '../language/language';

const SERIES = graphql(`
  query ReportSeries($id: ID!, $after: String) {
    incident(id: $id) {
      ics209s(after: $after, newestFirst: true) {
        nodes {
          id
          number
          final
          asOf
          submittedAt
          withheldBlocks
          significantEvents
          totalPersonnel
          affected
          affectedHouseholds
          displacedHouseholds
          corrects {
            id
            number
            reason
          }
          correctedBy {
            id
            number
          }
          measures {
            name
            unit
            value
          }
          approval {
            name
          }
          size {
            value
            unit
          }
          costToDate {
            amount
            currency
          }
          publicStatus {
            rows {
              condition
              total
              estimated
            }
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const ENDED = graphql('query FinalReportSent($id: ID!) { incident(id: $id) { finalIcs209Sent } }');

/** An approved report's leading figures. */
export type Summary = NonNullable<NonNullable<ResultOf<typeof SERIES>['incident']>['ics209s']>['nodes'][number];

export interface Warning {
  readonly block: number | null;
  readonly code: string;
  readonly message: string;
  readonly wording: Label | null;
}

/** A whole report. Its other blocks are known only by the form's declaration. */
export type Report = Values &
  Summary & {
    readonly state: Named<'Ics209State'>;
    readonly audience: Named<'Audience'>;
    readonly uncomparedBlocks: readonly number[];
    readonly responderStatus: Summary['publicStatus'];
    readonly structures: readonly { category: string; state: string; total: number }[] | null;
    readonly breakdown: readonly { figure: string; group: string; total: number }[] | null;
    readonly percentContained: number | null;
    readonly percentCompleted: number | null;
    readonly previous: { readonly id: string } | null;
    readonly warnings: readonly Warning[];
  };

const wholeOf = (form: Form): string =>
  `id state asOf audience withheldBlocks uncomparedBlocks previous { id } correctedBy { id number }
   warnings { block code message wording { en id } } ${selectionOf(fieldsOf(form))}`;

/** The incident's approved reports, the latest first. */
export function useSeries(): Pages<Summary> {
  return usePages(SERIES, { id: useIncident().id }, ({ incident }) => incident?.ics209s);
}

/** Whichever report now holds that place, so that the next one takes over without the screen emptying. */
export function useCurrentReport(
  form: Form,
  place: 'latestIcs209' | 'liveIcs209' | 'draftIcs209',
): Reading<Report | null> {
  const { data, error, dataUpdatedAt, refetch } = useGraph<{ incident: { report: Report | null } | null }, object>(
    `query CurrentReport($id: ID!) { incident(id: $id) { report: ${place} { ${wholeOf(form)} } } }`,
    { id: useIncident().id },
  );
  return { data: data && (data.incident?.report ?? null), error, dataUpdatedAt, refetch };
}

/** With `seenBy`, the hub withholds what it would from that audience. With no id, nothing is read. */
export function useReport(form: Form, id: string | undefined, seenBy?: Named<'Audience'>): Reading<Report | null> {
  const { data, error, dataUpdatedAt, refetch } = useGraph<{ ics209: Report | null }, object>(
    `query Report($id: ID!, $seenBy: Audience) { ics209(id: $id, seenBy: $seenBy) { ${wholeOf(form)} } }`,
    { id, seenBy },
    { enabled: id !== undefined },
  );
  return { data: data?.ics209, error, dataUpdatedAt, refetch };
}

/** Undefined until it is known, so that nothing is offered that would be refused. */
export function useFinalSent(): boolean | null | undefined {
  return useGraph(ENDED, { id: useIncident().id }).data?.incident?.finalIcs209Sent;
}

export function reportName(number: number | null): Label {
  return { en: `Report ${number ?? ''}`, id: `Laporan ${number ?? ''}` };
}

/** The labels of one of the form's choices, by value. */
export function labelsIn(form: Form, type: string): Record<string, Label> {
  const options = form.types.find(({ name }) => name === type)?.options ?? [];
  return Object.fromEntries(options.flatMap(({ value, label }) => (label ? [[value, label]] : [])));
}
