import { PasswordInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';
import type { Meanings } from './parts';

const SHORTEST = 12;

// prettier-ignore
const SAID = {
  show: { en: 'Show what is typed', id: 'Tampilkan isian' },
  fresh: { en: 'New password', id: 'Kata sandi baru' },
  rule: { en: `${SHORTEST} characters or more. A few unrelated words make a good one.`, id: `Minimal ${SHORTEST} karakter. Beberapa kata yang tidak berkaitan sudah cukup kuat.` },
};

export const WEAK_PASSWORD: Meanings = {
  BAD_USER_INPUT: {
    en: 'That password is too short, or too easy to guess. Choose another.',
    id: 'Kata sandi itu terlalu pendek atau mudah ditebak. Pilih yang lain.',
  },
};

interface Props {
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function PasswordField(props: Props & { label: Label; fresh?: boolean; autoComplete?: string }): ReactNode {
  const { label, value, onChange, fresh, autoComplete = fresh ? 'new-password' : 'current-password' } = props;
  const { say } = useLanguage();
  return (
    <PasswordInput
      required
      withAsterisk={false}
      label={say(label)}
      {...{ value, autoComplete }}
      {...(fresh && { description: say(SAID.rule), minLength: SHORTEST })}
      visibilityToggleButtonProps={{ 'aria-label': say(SAID.show), 'aria-hidden': false, tabIndex: 0 }}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** The hidden address tells a password manager whose password this is. */
export function NewPassword({ email, ...field }: Props & { email: string }): ReactNode {
  return (
    <>
      <input hidden readOnly autoComplete="username" value={email} />
      <PasswordField fresh label={SAID.fresh} {...field} />
    </>
  );
}
