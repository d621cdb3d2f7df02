import type { ReactNode } from 'react';
import { RegionName } from '../fields/region-input';
import type { Form } from '../forms/declaration';
import { graphql, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { labelsIn } from '../reports/report';
import { Vetting } from './counting';
import { Entry } from './entry';
import { GROUPS, ReportFigures } from './report-figures';

const FIGURES = graphql(`
  query FigureReports($id: ID!, $after: String) {
    incident(id: $id) {
      figureReports(after: $after, first: 15) {
        nodes {
          id
          source
          area
          asOf
          accepted
          struckReason
          agency {
            id
          }
          public {
            condition
            total
            estimated
          }
          responders {
            condition
            total
            estimated
          }
          structures {
            category
            state
            total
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
const ACCEPT = graphql('mutation AcceptFigures($id: ID!) { acceptFigures(id: $id) { id } }');
const STRIKE = graphql(
  'mutation StrikeFigures($id: ID!, $reason: String!) { strikeFigures(id: $id, reason: $reason) { id } }',
);

// prettier-ignore
const SAID = {
  title: { en: 'Figures', id: 'Angka korban dan kerusakan' },
  note: { en: 'For each area, the latest accepted count stands.', id: 'Per wilayah, berlaku hitungan terbaru yang diterima.' },
  none: { en: 'No figures have been reported. Until they are, reports say “unknown”.', id: 'Belum ada angka yang dilaporkan. Sampai ada, laporan menyebut “belum diketahui”.' },
  whole: { en: 'The whole incident', id: 'Seluruh insiden' },
};

type Figures = NonNullable<NonNullable<ResultOf<typeof FIGURES>['incident']>['figureReports']>['nodes'][number];

function Counts({ form, figures }: { form: Form; figures: Figures }): ReactNode {
  const { say, number } = useLanguage();
  const named = (type: string, value: string): string => {
    const label = labelsIn(form, type)[value];
    return label ? say(label) : '';
  };
  const lines = [
    ...(['public', 'responders'] as const).map((group) => ({
      heading: say(GROUPS[group]),
      counts: figures[group].map(
        ({ condition, total, estimated }) => `${named('Condition', condition)} ${estimated ? '~' : ''}${number(total)}`,
      ),
    })),
    ...Object.entries(labelsIn(form, 'StructureCategory')).map(([category, label]) => ({
      heading: say(label),
      counts: figures.structures
        .filter((each) => each.category === category)
        .map(({ state, total }) => `${named('StructureState', state)} ${number(total)}`),
    })),
  ];
  return lines
    .filter(({ counts }) => counts.length > 0)
    .map(({ heading, counts }) => (
      <div key={heading}>
        {heading}: {counts.join(' · ')}
      </div>
    ));
}

export function FigureReports({ form }: { form: Form }): ReactNode {
  const { say } = useLanguage();
  const incident = useIncident();
  const pages = usePages(FIGURES, { id: incident.id }, (result) => result.incident?.figureReports);
  return (
    <Panel
      title={say(SAID.title)}
      note={say(SAID.note)}
      actions={incident.mayContribute && <ReportFigures form={form} />}
    >
      <Paged pages={pages} empty={SAID.none}>
        {(all) =>
          all.map((figures) => {
            const { id, source, area, asOf, accepted, struckReason, agency } = figures;
            const state = struckReason === null ? (accepted ? 'ACCEPTED' : 'AWAITING_ACCEPTANCE') : 'STRUCK';
            return (
              <Entry
                key={id}
                title={source}
                place={area ? <RegionName code={area} /> : say(SAID.whole)}
                {...{ asOf, struckReason }}
                aside={<Vetting id={id} state={state} agencyId={agency?.id} accept={ACCEPT} strike={STRIKE} />}
              >
                <Counts form={form} figures={figures} />
              </Entry>
            );
          })
        }
      </Paged>
    </Panel>
  );
}
