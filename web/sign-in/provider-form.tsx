import { NativeSelect } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { post } from '../hub/request';
import { useLanguage, type Label } from '../language/language';
import { ShortForm, Warning } from './parts';
import { useAttempt, type SignInOptions } from './signing-in';

// prettier-ignore
const SAID = {
  agency: { en: 'Agency', id: 'Instansi' },
  go: { en: 'Use your agency’s account', id: 'Pakai akun instansi Anda' },
  away: { en: 'Your agency’s provider cannot be reached. Use a password, or ask your administrator for a sign-in link.', id: 'Penyedia akun instansi Anda tidak terjangkau. Pakai kata sandi, atau minta tautan masuk kepada administrator.' },
};

/** By the path that the hub sends a browser back to. */
// prettier-ignore
const FAILURES: Partial<Record<string, Label>> = {
  '/interrupted': { en: 'The sign-in took too long, or was begun in another window. Try again.', id: 'Proses masuk terlalu lama, atau dimulai di jendela lain. Coba lagi.' },
  '/unverified': { en: 'Your agency’s provider has not verified your e-mail address. Ask whoever runs it.', id: 'Penyedia akun instansi belum memverifikasi alamat e-mail Anda. Hubungi pengelolanya.' },
  '/no-member': { en: 'No member of this agency has your e-mail address. Ask your administrator to add you.', id: 'Tidak ada anggota instansi ini dengan alamat e-mail Anda. Minta administrator menambahkan Anda.' },
  '/ambiguous': { en: 'Your address is that of several members, or of another account. Ask your administrator.', id: 'Alamat Anda dipakai beberapa anggota, atau akun lain. Hubungi administrator Anda.' },
  '/failed': { en: 'Your agency’s provider did not sign you in. Try again, or ask your administrator.', id: 'Penyedia akun instansi tidak mengizinkan Anda masuk. Coba lagi, atau hubungi administrator.' },
};

export function ProviderForm({ providers }: Pick<SignInOptions, 'providers'>): ReactNode {
  const { say } = useLanguage();
  const failure = FAILURES[useLocation()[0]];
  const [usual, choose] = useLocalStorage({ key: 'macs.provider', defaultValue: '' });
  const agencyId = (providers.find((each) => each.agencyId === usual) ?? providers[0])?.agencyId ?? '';
  const attempt = useAttempt(async () => {
    window.location.assign((await post<{ url: string }>(`session/providers/${agencyId}`, {})).url);
  });
  return (
    <ShortForm
      quiet
      submit={SAID.go}
      attempt={attempt}
      onSubmit={() => attempt.mutate()}
      meanings={{ UNAVAILABLE: SAID.away }}
    >
      <NativeSelect
        label={say(SAID.agency)}
        data={providers.map((each) => ({ value: each.agencyId, label: each.agency }))}
        value={agencyId}
        onChange={({ target }) => choose(target.value)}
      />
      {failure && attempt.isIdle && <Warning words={failure} />}
    </ShortForm>
  );
}
