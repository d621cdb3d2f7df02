import { Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from '../forms/declaration';
import { useIncident } from '../incident/context';
import { Loaded } from '../parts/loaded';
import { NextStep } from '../status/next-step';
import { Assessments } from './assessments';
import { FigureReports } from './figures';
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
          <Grid gutter="sm">
            <Grid.Col span={{ base: 12, md: inCommand ? 5 : 12 }}>
              <Stack gap="sm">
                <FigureReports form={form} />
                {assessment && <Assessments form={assessment} />}
              </Stack>
            </Grid.Col>
            {inCommand && (
              <Grid.Col span={{ base: 12, md: 7 }}>
                <SituationEditor form={form} />
              </Grid.Col>
            )}
          </Grid>
        </>
      )}
    </Loaded>
  );
}
