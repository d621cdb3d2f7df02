import { Button, PasswordInput, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { post, type HubError } from '../hub/request';
import { reloadAt } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Screen } from '../parts/panel';
import { Problem } from '../parts/problem';

export default function SignIn(): ReactNode {
  const { say } = useLanguage();
  const [token, setToken] = useState('');
  const [error, setError] = useState<HubError | null>(null);
  return (
    <Screen title={say(WORDS.signIn)}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          post('session', { token }).then(() => reloadAt('/'), setError);
        }}
      >
        <Stack maw={400}>
          <PasswordInput label="Token" required value={token} onChange={({ target }) => setToken(target.value)} />
          <Problem error={error} />
          <Button type="submit">{say(WORDS.signIn)}</Button>
        </Stack>
      </form>
    </Screen>
  );
}
