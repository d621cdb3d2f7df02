import { NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { EMAIL, ShortForm } from './parts';
import { PasswordField } from './password-field';
import { useAttempt } from './signing-in';

// prettier-ignore
const SAID = {
  password: { en: 'Password', id: 'Kata sandi' },
  wrong: { en: 'The e-mail address or the password is wrong.', id: 'Alamat e-mail atau kata sandi salah.' },
  malformed: { en: 'That is not a whole e-mail address.', id: 'Alamat e-mail itu tidak lengkap.' },
  as: { en: 'Sign in as', id: 'Masuk sebagai' },
  several: { en: 'Several members have this address and password.', id: 'Beberapa anggota memakai alamat dan kata sandi ini.' },
};

export function PasswordForm(): ReactNode {
  const { say } = useLanguage();
  const { authentication } = useSession();
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const [memberId, setMemberId] = useState<string>();
  const attempt = useAttempt(async () => {
    const offered = await authentication.signIn({ email, password, memberId });
    setMemberId(offered[0]?.memberId);
    return offered;
  });
  const choices = attempt.data ?? [];
  const retyping = (set: (text: string) => void, text: string): void => {
    set(text);
    setMemberId(undefined);
    attempt.reset();
  };

  return (
    <ShortForm
      submit={WORDS.signIn}
      attempt={attempt}
      onSubmit={() => attempt.mutate()}
      meanings={{ UNAUTHENTICATED: SAID.wrong, BAD_USER_INPUT: SAID.malformed }}
    >
      <TextInput
        required
        withAsterisk={false}
        type="email"
        autoComplete="username"
        label={say(EMAIL)}
        value={email}
        onChange={({ target }) => retyping(setEmail, target.value)}
      />
      <PasswordField label={SAID.password} value={password} onChange={(text) => retyping(setPassword, text)} />
      {choices.length > 0 && (
        <NativeSelect
          autoFocus
          label={say(SAID.as)}
          description={say(SAID.several)}
          data={choices.map((each) => ({ value: each.memberId, label: `${each.name}, ${each.agency}` }))}
          value={memberId}
          onChange={({ target }) => setMemberId(target.value)}
        />
      )}
    </ShortForm>
  );
}
