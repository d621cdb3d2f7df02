import { SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { Loaded } from '../parts/loaded';
import { Chart } from './chart';
import { Declarations } from './declarations';
import { Participants } from './participants';
import { Particulars } from './particulars';
import { ORGANIZATION } from './roster';
import { Sharing } from './sharing';

/** Each panel is there for those to whom the hub gives its facts. */
export default function Organization(): ReactNode {
  return (
    <Loaded reading={useGraph(ORGANIZATION, { id: useIncident().id })}>
      {({ incident: roster }) =>
        roster && (
          <Stack gap="sm">
            {roster.organization && <Chart holders={roster.organization} />}
            <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
              {roster.participants && <Participants participants={roster.participants} />}
              {roster.sharing && <Sharing sharing={roster.sharing} />}
              <Declarations roster={roster} />
              <Particulars roster={roster} />
            </SimpleGrid>
          </Stack>
        )
      }
    </Loaded>
  );
}
