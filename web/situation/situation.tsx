import { Grid } from '@mantine/core';
import type { ReactNode } from 'react';
import { Counts } from '../counts/counts';
import { useForm } from '../forms/declaration';
import { useIncident } from '../incident/context';
import { Loaded } from '../parts/loaded';
import { NextStep } from '../status/next-step';
import { Assessments } from './assessments';
import { SituationEditor } from './situation-editor';

/** Where the facts behind the next ICS 209 are entered. A partner has the figures only. */
export default function Situation(): ReactNode {
  const { inCommand, may } = useIncident();
  const assessment = useForm('TRC').data;
  return (
    <Loaded reading={useForm('209')}>
      {(form) => (
        <>
          {may(['SITUATION_UNIT_LEADER']) && <NextStep entering />}
          <Counts />
          <Grid gutter="sm">
            <Grid.Col span={{ base: 12, md: inCommand ? 4 : 12 }}>
              {assessment && <Assessments form={assessment} />}
            </Grid.Col>
            {inCommand && (
              <Grid.Col span={{ base: 12, md: 8 }}>
                <SituationEditor form={form} />
              </Grid.Col>
            )}
          </Grid>
        </>
      )}
    </Loaded>
  );
}
