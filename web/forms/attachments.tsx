import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { STRUCK } from './file-link';
import { STATES } from './revision';
import { COMMAND_ONLY, PURPOSE, PURPOSES, Upload } from './upload';

const ATTACHMENTS = graphql(`
  query Attachments($id: ID!, $after: String) {
    incident(id: $id) {
      attachments(after: $after) {
        nodes {
          id
          title
          purpose
          audience
          attachedBy
          attachedAt
          struck
          struckReason
          agency {
            id
          }
          approval {
            name
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
const APPROVE = graphql('mutation ApproveAttachment($id: ID!) { approveAttachment(id: $id) { id } }');
const STRIKE = graphql(
  'mutation StrikeAttachment($id: ID!, $reason: String!) { strikeAttachment(id: $id, reason: $reason) { id } }',
);

type Attachment = NonNullable<NonNullable<ResultOf<typeof ATTACHMENTS>['incident']>['attachments']>['nodes'][number];

const TITLE = { en: 'Attachments', id: 'Lampiran' };
const NONE = {
  en: 'Nothing is attached yet. Maps, decrees, photographs and site safety plans go here.',
  id: 'Belum ada lampiran. Peta, surat keputusan, foto, dan rencana keselamatan lokasi disimpan di sini.',
};
const RELEASES = {
  en: 'Once approved, it may go into a plan, and out to its audience.',
  id: 'Setelah disetujui, berkas ini dapat dimasukkan ke rencana dan dibagikan kepada pembacanya.',
};

export function ApproveAttachment({ id }: { id: string }): ReactNode {
  return <Action words={WORDS.approve} confirm={RELEASES} operation={APPROVE} variables={() => ({ id })} />;
}

function Actions({ id, struck, approval, agency }: Attachment): ReactNode {
  const { may, mayContribute } = useIncident();
  const { viewer } = useSession();
  const mayApprove = may(['PLANNING_SECTION_CHIEF']);
  const mayWithdraw = may(['DOCUMENTATION_UNIT_LEADER']) || (mayContribute && agency?.id === viewer?.agency.id);
  if (struck) return null;
  return (
    <>
      {mayApprove && !approval && <ApproveAttachment id={id} />}
      {(mayApprove || (mayWithdraw && !approval)) && (
        <Action
          words={WORDS.strike}
          fields={REASON}
          draft={`attachment.strike.${id}`}
          operation={STRIKE}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
        />
      )}
    </>
  );
}

function Status({ struck, struckReason, approval, audience }: Attachment): ReactNode {
  return (
    <Group gap={4}>
      {struck ? <Tag tone="bad" words={STRUCK} /> : <Tag {...STATES[approval ? 'APPROVED' : 'SIGNED']} />}
      {audience === 'COMMAND' && <Tag tone="locked" words={COMMAND_ONLY} />}
      {struckReason}
    </Group>
  );
}

export function Attachments(): ReactNode {
  const { say, time } = useLanguage();
  const { id, timeZone, mayContribute } = useIncident();
  const pages = usePages(ATTACHMENTS, { id }, ({ incident }) => incident?.attachments);
  return (
    <Panel title={say(TITLE)} actions={mayContribute && <Upload />}>
      <Paged pages={pages} empty={NONE}>
        {(files) => (
          <Listing
            rows={files}
            keyOf={(file) => file.id}
            columns={[
              {
                label: { en: 'File', id: 'Berkas' },
                cell: (file) => (
                  <Anchor
                    href={`attachments/${file.id}`}
                    download
                    inherit
                    td={file.struck ? 'line-through' : undefined}
                  >
                    {file.title}
                  </Anchor>
                ),
              },
              { label: PURPOSE, cell: ({ purpose }) => say(PURPOSES[purpose]) },
              {
                label: { en: 'Attached', id: 'Dilampirkan' },
                cell: (file) => `${file.attachedBy} · ${time(file.attachedAt, timeZone)}`,
              },
              { label: WORDS.status, cell: (file) => <Status {...file} /> },
            ]}
            actions={mayContribute ? (file) => <Actions {...file} /> : undefined}
          />
        )}
      </Paged>
    </Panel>
  );
}
