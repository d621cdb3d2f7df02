import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { workingPath } from '../forms/paths';
import { Warnings } from '../forms/warnings';
import type { Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Checklist } from './checklist';
import { CYCLE, type PlanningCycle } from './cycle-query';
import { periodName, type Period } from './periods';
import { StartPlan } from './scheduling';

const LETTERS = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'];

const REASONS: Record<Named<'WrittenPlanReason'>, Label> = {
  JURISDICTIONS: { en: 'Two or more jurisdictions are involved', id: 'Melibatkan dua yurisdiksi atau lebih' },
  LATER_PERIOD: { en: 'The incident has gone past its first period', id: 'Insiden melampaui periode pertama' },
  GENERAL_STAFF: { en: 'The general staff is staffed', id: 'Staf umum telah diisi' },
  HAZMAT: { en: 'Hazardous materials are involved', id: 'Melibatkan bahan berbahaya' },
  POLICY: { en: 'The lead agency’s policy requires one', id: 'Diwajibkan oleh kebijakan instansi' },
  EMERGENCY_DECLARED: { en: 'An emergency has been declared', id: 'Status darurat telah ditetapkan' },
};

const STAGE = { en: 'Stage', id: 'Tahap' };
const CALLED_FOR = { en: 'A written plan is called for', id: 'Rencana tertulis diperlukan' };
const SPOKEN = { en: 'Spoken orders are enough so far', id: 'Perintah lisan masih memadai' };
const OPTIONAL = { en: 'A plan may still be written.', id: 'Rencana tertulis tetap boleh disusun.' };
const STARTED_FROM = { en: 'Started from', id: 'Dimulai dari' };
const RECOMMENDED = { en: 'The last debrief recommends', id: 'Rekomendasi evaluasi terakhir' };
const BRIEFING = { en: 'Start with the incident briefing, ICS 201', id: 'Mulai dengan taklimat insiden, ICS 201' };

function Stage({ cycle: { stage, icsStage, bpbdLetter, bpbdStage } }: { cycle: PlanningCycle }): ReactNode {
  const { say } = useLanguage();
  const { id } = useIncident();
  return (
    <Panel title={`${say(STAGE)}: ${say(icsStage)}`} note={`BPBD ${bpbdLetter}: ${say(bpbdStage)}`}>
      <div className="stages" aria-hidden>
        {LETTERS.map((letter) => (
          <span key={letter} data-done={letter < bpbdLetter || undefined} data-now={letter === bpbdLetter || undefined}>
            {letter}
          </span>
        ))}
      </div>
      {stage === 'INITIAL_RESPONSE' && (
        <Anchor component={Link} href={workingPath(id, { ics: '201', ownerId: id })} size="sm">
          {say(BRIEFING)}
        </Anchor>
      )}
    </Panel>
  );
}

/** Where a period's planning stands, and what its plan still lacks. */
export function Cycle({ period }: { period: Period }): ReactNode {
  const { say } = useLanguage();
  const { may } = useIncident();
  return (
    <Loaded reading={useGraph(CYCLE, { id: period.id })}>
      {({ operationalPeriod }) => {
        const { cycle, startedFrom, operationsWarnings } = operationalPeriod ?? {};
        if (!cycle) return null;
        const origin = startedFrom?.fromPeriodId ? say(periodName({ number: period.number - 1 })) : startedFrom?.name;
        const mayStart = !startedFrom && !cycle.plan && may(['PLANNING_SECTION_CHIEF']);
        return (
          <div className="cycle">
            <Stack gap="sm">
              <Stage cycle={cycle} />
              <Panel
                title={say(cycle.writtenPlanCalledFor ? CALLED_FOR : SPOKEN)}
                note={origin && `${say(STARTED_FROM)}: ${origin}`}
              >
                <Text component="ul" size="sm" className="form-items">
                  {cycle.reasons.map((reason) => (
                    <li key={reason}>{say(REASONS[reason])}</li>
                  ))}
                  {!cycle.writtenPlanCalledFor && <li>{say(OPTIONAL)}</li>}
                </Text>
                {mayStart && (
                  <Group gap="xs">
                    <StartPlan period={period} />
                  </Group>
                )}
              </Panel>
              {cycle.recommendations && (
                <Panel title={say(RECOMMENDED)}>
                  <Text size="sm" className="prose">
                    {cycle.recommendations}
                  </Text>
                </Panel>
              )}
              <Warnings warnings={operationsWarnings ?? []} />
            </Stack>
            <Checklist period={period} cycle={cycle} />
          </div>
        );
      }}
    </Loaded>
  );
}
