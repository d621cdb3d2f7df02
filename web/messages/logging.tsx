import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { NOW_IF_EMPTY, useTimed } from '../fields/timed';
import { graphql, type Named } from '../hub/graphql';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useParties } from '../incident/parties';
import { usePositions } from '../language/positions';
import { Action } from '../parts/action';
import { dotted } from '../parts/particulars';

const LOG = graphql(
  'mutation LogActivity($id: ID!, $input: LogEntryInput!) { logActivity(incidentId: $id, input: $input) { id } }',
);

export const TIME = { en: 'Time', id: 'Waktu' };
export const ACTIVITY = { en: 'Activity', id: 'Kegiatan' };
export const KEEPER = { en: 'Log of', id: 'Catatan milik' };

type Post = Pick<Named<'LogEntryInput'>, 'position' | 'unit'>;

export function AddEntry(): ReactNode {
  const { id } = useIncident();
  const { viewer } = useSession();
  const timed = useTimed();
  const { titleOf } = usePositions();
  const posts = useParties()
    .officers.filter(({ member }) => member.id === viewer?.id)
    .map(({ position, unit }) => ({
      value: JSON.stringify({ position, unit }),
      label: dotted(titleOf(position), unit),
    }));
  const fields: Field[] = [
    { name: 'activity', label: ACTIVITY, kind: 'text', required: true },
    { name: 'at', label: TIME, kind: 'instant', hint: NOW_IF_EMPTY },
    { name: 'post', label: KEEPER, kind: 'choice', required: true, options: posts, hidden: posts.length < 2 },
  ];
  return (
    <Action
      words={{ en: 'Add to my log', id: 'Tambah catatan' }}
      button={{ variant: 'filled' }}
      operation={LOG}
      fields={fields}
      initial={{ post: posts[0]?.value }}
      draft={`log.${id}`}
      variables={({ post, activity, at }: { post: string | null; activity: string; at: string | null }) => ({
        id,
        input: { ...(JSON.parse(post ?? '{}') as Post), activity, at: timed(at) },
      })}
    />
  );
}
