import { Alert, Button, Group, Modal, Stack, Text, type ButtonProps } from '@mantine/core';
import { IconMailCheck } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useChange } from '../hub/changing';
import { graphql, type ResultOf } from '../hub/graphql';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Problem } from '../parts/problem';
import { Copyable, hubUrl } from './copyable';

export const ISSUE_LINK = graphql(`
  mutation IssueSignInLink($memberId: ID!, $mail: Boolean) {
    issueSignInLink(memberId: $memberId, mail: $mail) {
      secret
      url
      expiresAt
      mailed
    }
  }
`);

// prettier-ignore
const SAID = {
  invite: { en: 'Sign-in link', id: 'Tautan masuk' },
  explanation: { en: 'The link lets them choose a password, or replace one that they have forgotten. Someone with no e-mail address is just signed in by it. Any earlier link stops working.', id: 'Tautan ini dipakai untuk membuat kata sandi, atau mengganti yang terlupa. Anggota tanpa alamat e-mail langsung masuk dengannya. Tautan sebelumnya tidak berlaku lagi.' },
  make: { en: 'Make the link', id: 'Buat tautan' },
  link: { en: 'Link', id: 'Tautan' },
  once: { en: 'It is shown only now. Give it to them alone. It works once, until', id: 'Hanya ditampilkan kali ini. Berikan hanya kepada yang bersangkutan. Berlaku sekali, hingga' },
  mailed: { en: 'It has also been mailed to them.', id: 'Tautan juga sudah dikirim lewat e-mail.' },
  local: { en: 'This address works only on this computer. For others to reach the hub, start it with “npm start -- --host 0.0.0.0” and open it by this computer’s network address.', id: 'Alamat ini hanya berfungsi di komputer ini. Agar terjangkau orang lain, jalankan hub dengan “npm start -- --host 0.0.0.0” dan buka lewat alamat jaringan komputer ini.' },
};

function Issued({ link }: { link: ResultOf<typeof ISSUE_LINK>['issueSignInLink'] }): ReactNode {
  const { say, time } = useLanguage();
  const url = link.url ?? `${hubUrl()}/#/welcome/${link.secret}`;
  return (
    <>
      <Copyable label={SAID.link} value={url} note={`${say(SAID.once)} ${time(link.expiresAt)}.`} />
      {link.mailed && <Alert color="green" icon={<IconMailCheck aria-hidden />} title={say(SAID.mailed)} />}
      {/^(localhost|127\..*|\[::1\])$/.test(new URL(url).hostname) && (
        <Text size="sm" c="dimmed">
          {say(SAID.local)}
        </Text>
      )}
    </>
  );
}

interface Props {
  readonly member: { readonly id: string; readonly name: string };
  readonly button?: ButtonProps;
}

/** Invites an active member, or lets them reset their password. For their administrators. */
export function InviteButton({ member, button }: Props): ReactNode {
  const { say } = useLanguage();
  const change = useChange(ISSUE_LINK);
  const [opened, setOpened] = useState(false);
  const [issued, setIssued] = useState<ResultOf<typeof ISSUE_LINK> | null>(null);
  const title = `${say(SAID.invite)}: ${member.name}`;

  function close(): void {
    setOpened(false);
    setIssued(null);
    change.reset();
  }

  async function issue(): Promise<void> {
    const outcome = await change.send({ memberId: member.id });
    if (outcome?.sent) setIssued(outcome.data);
  }

  return (
    <>
      <Button variant="default" aria-label={title} onClick={() => setOpened(true)} {...button}>
        {say(SAID.invite)}
      </Button>
      <Modal
        {...{ opened, title }}
        onClose={close}
        closeOnClickOutside={!issued}
        closeButtonProps={{ 'aria-label': say(WORDS.close) }}
      >
        <Stack gap="sm">
          {issued ? <Issued link={issued.issueSignInLink} /> : <Text>{say(SAID.explanation)}</Text>}
          <Problem error={change.error} />
          {!issued && (
            <Group justify="flex-end">
              <Button data-autofocus loading={change.sending} onClick={() => void issue()}>
                {say(SAID.make)}
              </Button>
            </Group>
          )}
        </Stack>
      </Modal>
    </>
  );
}
