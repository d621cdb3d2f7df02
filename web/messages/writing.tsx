import type { ReactNode } from 'react';
import type { Option } from '../fields/field';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useParties } from '../incident/parties';
import { usePositions } from '../language/positions';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { dotted } from '../parts/particulars';

const SEND = graphql(
  'mutation SendMessage($id: ID!, $input: MessageInput!) { sendMessage(incidentId: $id, input: $input) { id } }',
);

/** One list of everyone that can be written to. Each value is the addressee as the graph takes it. */
function useAddressees(): Option[] {
  const { agencies, officers } = useParties();
  const { options: positions } = usePositions();
  const to = (addressee: Named<'AddresseeInput'>, label: Option['label']): Option => ({
    value: JSON.stringify(addressee),
    label,
  });
  const posts = positions.map(({ value: position, label }) => {
    const holders = officers.filter((officer) => officer.position === position).map(({ member }) => member.name);
    return { held: holders.length > 0, option: to({ position }, dotted(label, holders.join(', '))) };
  });
  const members = new Map(officers.map(({ member }) => [member.id, member.name]));
  return [
    ...posts.filter(({ held }) => held).map(({ option }) => option),
    ...agencies.map(({ value: agencyId, label }) => to({ agencyId }, label)),
    ...[...members].map(([memberId, name]) => to({ memberId }, name)),
    ...posts.filter(({ held }) => !held).map(({ option }) => option),
  ];
}

export function WriteMessage(): ReactNode {
  const { id } = useIncident();
  const { options: positions } = usePositions();
  return (
    <Action
      words={{ en: 'Write a message', id: 'Tulis pesan' }}
      submit={WORDS.send}
      button={{ variant: 'filled' }}
      operation={SEND}
      fields={[
        { name: 'to', label: { en: 'To', id: 'Kepada' }, kind: 'choice', required: true, options: useAddressees() },
        { name: 'subject', label: { en: 'Subject', id: 'Perihal' }, kind: 'line', required: true },
        { name: 'text', label: { en: 'Message', id: 'Isi pesan' }, kind: 'text', required: true },
        {
          name: 'approver',
          label: { en: 'Hold it for the approval of', id: 'Tahan sampai disetujui oleh' },
          kind: 'choice',
          options: positions,
        },
      ]}
      draft={`message.${id}`}
      variables={({ to, ...input }: Omit<Named<'MessageInput'>, 'to'> & { to: string }) => ({
        id,
        input: { ...input, to: JSON.parse(to) as Named<'AddresseeInput'> },
      })}
    />
  );
}
