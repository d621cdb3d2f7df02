import { SimpleGrid, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field, Values } from '../fields/field';
import { Revise } from '../forms/revise';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { useAdministered } from './context';
import { GRACE, RULE_PARTS } from './rule-fields';
import { Selection, SELECTION, SELECTION_FIELD } from './selection';
import { Stated } from './stated';

const RULE = graphql(
  `
    query ReportingRule($agencyId: ID!) {
      reportingRule(agencyId: $agencyId) {
        version
        inForce
        graceMinutes
        firstReport {
          anyCasualty
          resourcesCommitted
          hoursOpen
        }
        nextReports {
          interval
          dailyAt
          leastHoursApart
        }
        stop {
          percentContained
          resourcesBelow
        }
        filter {
          ...Selection
        }
      }
    }
  `,
  [SELECTION],
);
const SET = graphql(`
  mutation SetReportingRule($agencyId: ID!, $input: ReportingRuleInput!, $version: Int) {
    setReportingRule(agencyId: $agencyId, input: $input, version: $version) {
      version
    }
  }
`);
const WITHDRAW = graphql(
  'mutation WithdrawReportingRule($agencyId: ID!, $version: Int) { withdrawReportingRule(agencyId: $agencyId, version: $version) { version } }',
);

type Rule = NonNullable<ResultOf<typeof RULE>['reportingRule']>;

// prettier-ignore
const SAYS = {
  title: { en: 'Reporting rule', id: 'Aturan pelaporan' },
  note: { en: 'When your center wants an ICS 209. The hub prepares a draft and reminds the team, but never approves.', id: 'Kapan pusdalops Anda meminta ICS 209. Hub menyiapkan draf dan mengingatkan tim, tetapi tidak pernah menyetujui.' },
  none: { en: 'No rule is in force, so no report is ever due or overdue.', id: 'Tidak ada aturan yang berlaku, jadi tidak ada laporan yang jatuh tempo atau terlambat.' },
  notCenter: { en: 'This agency has no jurisdiction, so a rule covers only the incidents that are shared with it.', id: 'Instansi ini tidak memiliki wilayah kewenangan, jadi aturan hanya mencakup insiden yang dibagikan kepadanya.' },
  set: { en: 'Set the rule', id: 'Tetapkan aturan' },
  withdraw: { en: 'Withdraw the rule', id: 'Cabut aturan' },
  withdrawing: { en: 'Every deadline that it has set ends with it.', id: 'Semua tenggat dari aturan ini ikut berakhir.' },
  covers: { en: 'It covers', id: 'Cakupan' },
  final: { en: 'Only with the final report', id: 'Hanya dengan laporan akhir' },
};

const FIELDS: readonly Field[] = [...RULE_PARTS, GRACE, SELECTION_FIELD];
const USUAL = { firstReport: { anyCasualty: true }, nextReports: { interval: 'DAILY' }, graceMinutes: 60 };

function InForce({ rule }: { rule: Rule }): ReactNode {
  const { say } = useLanguage();
  return (
    <SimpleGrid cols={{ base: 1, sm: 2, lg: 4 }}>
      {RULE_PARTS.map(({ name, label, fields = [] }) => {
        const part = (rule as Values)[name] as Values | null;
        return (
          <div key={name}>
            <Title order={3}>{say(label)}</Title>
            {part ? <Stated fields={fields} values={part} /> : <Text size="sm">{say(SAYS.final)}</Text>}
          </div>
        );
      })}
      <div>
        <Title order={3}>{say(SAYS.covers)}</Title>
        <Text size="sm">
          <Selection filter={rule.filter} />
        </Text>
        <Stated fields={[GRACE]} values={rule} />
      </div>
    </SimpleGrid>
  );
}

export function ReportingRule(): ReactNode {
  const { say } = useLanguage();
  const { readOnly } = useViewer();
  const { id: agencyId, jurisdiction } = useAdministered();
  const reading = useGraph(RULE, { agencyId });
  const rule = reading.data?.reportingRule;
  const actions =
    reading.data &&
    !readOnly &&
    (rule?.inForce ? (
      <>
        <Action
          words={SAYS.withdraw}
          confirm={SAYS.withdrawing}
          operation={WITHDRAW}
          variables={() => ({ agencyId, version: rule.version })}
        />
        <Revise
          name={`agency.${agencyId}.rule-edit`}
          title={SAYS.title}
          fields={FIELDS}
          saved={{ version: rule.version, values: rule }}
          operation={SET}
          variables={({ version, whole }) => ({ agencyId, version, input: whole as Named<'ReportingRuleInput'> })}
        />
      </>
    ) : (
      <Action
        words={SAYS.set}
        operation={SET}
        fields={FIELDS}
        initial={rule ?? USUAL}
        variables={(input: Named<'ReportingRuleInput'>) => ({ agencyId, input, version: rule?.version ?? 0 })}
        draft={`agency.${agencyId}.rule`}
        submit={WORDS.save}
        button={{ variant: 'filled' }}
      />
    ));
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)} actions={actions}>
      {jurisdiction.length === 0 && <Text size="sm">{say(SAYS.notCenter)}</Text>}
      <Loaded reading={reading}>{() => (rule?.inForce ? <InForce rule={rule} /> : <Empty words={SAYS.none} />)}</Loaded>
    </Panel>
  );
}
