import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { graphql } from '../hub/graphql';
import type { Viewer } from '../hub/session';
import { Action } from '../parts/action';
import { Acknowledged, useReceipts } from '../reports/receipts';

const ACKNOWLEDGE = graphql(`
  mutation AcknowledgeReport($id: ID!, $note: String) {
    acknowledgeIcs209(id: $id, note: $note) {
      id
    }
  }
`);

const WORDS = { en: 'Acknowledge', id: 'Konfirmasi terima' };
const NOTE: readonly Field[] = [
  { name: 'note', kind: 'text', label: { en: 'A note for command, if any', id: 'Catatan untuk komando, jika ada' } },
];

/** For a member of a center, whose agency then has a receipt for the report. */
export function Acknowledging({ id, viewer }: { id: string; viewer: Viewer }): ReactNode {
  const receipt = useReceipts(id).data?.find(({ agency }) => agency.id === viewer.agency.id);
  if (!receipt) return null;
  if (receipt.acknowledgement || viewer.readOnly) return <Acknowledged acknowledgement={receipt.acknowledgement} />;
  return (
    <Action
      words={WORDS}
      fields={NOTE}
      draft={`acknowledgement.${id}`}
      operation={ACKNOWLEDGE}
      variables={({ note }: { note: string | null }) => ({ id, note })}
      button={{ variant: 'filled' }}
    />
  );
}
