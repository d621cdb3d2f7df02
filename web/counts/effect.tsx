/** What a correction or a placing would do to the totals, shown before it is made. */
import { Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { graphql, type Operation } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage } from '../language/language';
import { Problem } from '../parts/problem';
import { Changes } from './changes';
import { PREVIEW_FIELDS, type Preview } from './preview';
import { Questions } from './questions';

export const OF_CORRECTION = graphql(
  `
    query CorrectionEffect($incidentId: ID!, $id: ID!, $input: FiguresCorrectionInput!) {
      incident(id: $incidentId) {
        effect: figureCorrectionPreview(id: $id, input: $input) {
          ...PreviewFields
        }
      }
    }
  `,
  [PREVIEW_FIELDS],
);

export const OF_PLACING = graphql(
  `
    query PlacingEffect($incidentId: ID!, $area: String!, $region: String!, $inside: Boolean) {
      incident(id: $incidentId) {
        effect: figurePlacingPreview(area: $area, region: $region, inside: $inside) {
          ...PreviewFields
        }
      }
    }
  `,
  [PREVIEW_FIELDS],
);

const NO_EFFECT = { en: 'The incident’s totals stay as they are.', id: 'Jumlah untuk seluruh insiden tidak berubah.' };

interface Props<V> {
  readonly query: Operation<{ incident: { effect: Preview | null } | null }, V>;
  readonly variables: V;
}

export function Effect<V>({ query, variables }: Props<V>): ReactNode {
  const { say } = useLanguage();
  const [settled] = useDebouncedValue(JSON.stringify(variables), 300);
  const { data, error } = useGraph(query, JSON.parse(settled) as V);
  const effect = data?.incident?.effect;
  if (error) return !error.passing && <Problem error={error} />;
  return (
    effect && (
      <>
        <Questions questions={effect.questions} />
        {effect.totals.length > 0 ? <Changes preview={effect} /> : <Text size="sm">{say(NO_EFFECT)}</Text>}
      </>
    )
  );
}
