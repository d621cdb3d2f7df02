import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage } from '../language/language';
import type { InputProps } from './field';
import { RegionInput } from './region-input';

const CHECK = graphql(
  'query RegionCheck($code: String!) { regionCheck(code: $code) { warning { wording { en id } } } }',
);

/** For a region that the hub will keep, and not only search by. What it would say of the code is said at once. */
export function KeptRegionInput(props: InputProps): ReactNode {
  const { say } = useLanguage();
  const code = typeof props.value === 'string' ? props.value : '';
  const { data } = useGraph(CHECK, { code }, { enabled: code.startsWith('ID.'), fixed: true });
  const doubt = data?.regionCheck.warning?.wording;
  return (
    <Stack gap={4}>
      <RegionInput
        {...props}
        note={
          doubt && (
            <Text size="sm" fw={600} role="alert" data-doubt>
              {say(doubt)}
            </Text>
          )
        }
      />
    </Stack>
  );
}
