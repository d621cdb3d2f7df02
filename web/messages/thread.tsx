import { Box, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { usePositions } from '../language/positions';
import type { Marked } from '../language/resources';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Download } from '../parts/download';
import { Aside, dotted } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { Strikable } from './strikable';

export const MESSAGE = graphql(`
  fragment Thread on Message {
    id
    number
    state
    subject
    text
    writtenAt
    struckReason
    approver
    writtenByMe
    addressedToMe
    approval {
      name
    }
    from {
      name
      position
      agency
    }
    to {
      name
      position
      agency
    }
    replies {
      at
      text
      from {
        name
        position
        agency
      }
    }
  }
`);
type Message = ResultOf<typeof MESSAGE>;

const REPLY = graphql('mutation Reply($id: ID!, $text: String!) { replyToMessage(id: $id, text: $text) { id } }');
const APPROVE = graphql('mutation ApproveMessage($id: ID!) { approveMessage(id: $id) { id } }');
const STRIKE = graphql(
  'mutation StrikeMessage($id: ID!, $reason: String!) { strikeMessage(id: $id, reason: $reason) { id } }',
);

const REPLY_WORDS = { en: 'Reply', id: 'Balas' };
const APPROVAL = { en: 'Approval', id: 'Persetujuan' };
const FOR_YOU: Marked = { tone: 'caution', words: { en: 'For you, not answered', id: 'Untuk Anda, belum dibalas' } };
const STATES: Record<Named<'MessageState'>, Marked> = {
  AWAITING_APPROVAL: { tone: 'waiting', words: { en: 'Held for approval', id: 'Menunggu persetujuan' } },
  SENT: { tone: 'plain', words: { en: 'Sent', id: 'Terkirim' } },
  ANSWERED: { tone: 'good', words: { en: 'Answered', id: 'Dibalas' } },
  STRUCK: { tone: 'plain', words: { en: 'Struck out', id: 'Dicoret' } },
};

function Answering({ message }: { message: Message }): ReactNode {
  const { may, mayContribute } = useIncident();
  const { id, state, subject, approver, to, writtenByMe, addressedToMe } = message;
  const held = state === 'AWAITING_APPROVAL';
  const replies = writtenByMe || addressedToMe || may([to.position ?? 'INCIDENT_COMMANDER']);
  if (state === 'STRUCK') return null;
  return (
    <>
      {held && approver && may([approver]) && (
        <Action words={WORDS.approve} button={{ variant: 'filled' }} operation={APPROVE} variables={() => ({ id })} />
      )}
      {!held && mayContribute && replies && (
        <Action
          words={REPLY_WORDS}
          submit={WORDS.send}
          confirm={{ en: subject, id: subject }}
          operation={REPLY}
          fields={[{ name: 'text', label: { en: 'Your reply', id: 'Balasan Anda' }, kind: 'text', required: true }]}
          draft={`reply.${id}`}
          variables={({ text }: { text: string }) => ({ id, text })}
        />
      )}
      {((writtenByMe && mayContribute) || may([approver ?? 'INCIDENT_COMMANDER'], true)) && (
        <Action
          words={WORDS.strike}
          operation={STRIKE}
          fields={REASON}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
        />
      )}
    </>
  );
}

/** An ICS 213, with its replies. */
export function Thread({ message }: { message: Message }): ReactNode {
  const { timeZone } = useIncident();
  const { say, time } = useLanguage();
  const { titleOf } = usePositions();
  const { id, number, state, subject, from, to, approver, approval } = message;
  const named = ({ name, position, agency }: Message['from']): string =>
    [name, position ? titleOf(position) : agency].filter(Boolean).join(', ');
  return (
    <Paper component="article" aria-label={subject} withBorder p="xs" maw="60rem">
      <Stack gap={6}>
        <div>
          <Group gap={6}>
            <Title order={3}>{subject}</Title>
            <Tag {...(state === 'SENT' && message.addressedToMe ? FOR_YOU : STATES[state])} />
          </Group>
          <Aside>
            {dotted(
              number,
              `${named(from)} → ${named(to)}`,
              time(message.writtenAt, timeZone),
              approver && `${say(APPROVAL)}: ${approval?.name ?? titleOf(approver)}`,
            )}
          </Aside>
        </div>
        <Strikable text={message.text} struckReason={message.struckReason} />
        {message.replies.map((reply, index) => (
          <Box key={index} pl="xs" style={{ borderLeft: '3px solid var(--mantine-color-default-border)' }}>
            <Aside>{dotted(named(reply.from), time(reply.at, timeZone))}</Aside>
            <Text size="sm" className="prose">
              {reply.text}
            </Text>
          </Box>
        ))}
        <Group gap={4}>
          <Answering message={message} />
          <Download path={`records/213/${id}.pdf`} words="ICS 213" />
        </Group>
      </Stack>
    </Paper>
  );
}
