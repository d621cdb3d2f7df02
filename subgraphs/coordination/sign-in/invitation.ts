import { randomUUID } from 'node:crypto';
import { requireMember } from '../../../core/auth/actor';
import type { Instant } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { sendMail } from '../../../core/mail';
import { TIMEOUT } from '../../../core/net/failures';
import type { Agency } from '../agencies/agency';
import type { Member } from '../members/member';

/** In both languages, since the hub does not know which they read. It names who asks, since any agency can write to anyone. */
export async function mailInvitation(
  { actor, log, platform: { settings } }: Context,
  { id: memberId, name, email }: Member,
  agency: Agency,
  url: string,
  expiresAt: Instant,
): Promise<boolean> {
  if (!settings.SMTP_URL || !email) return false;
  const sender = requireMember(actor).name;
  const until = `${expiresAt.slice(0, 16).replace('T', ' ')} UTC`;
  const text = [
    `${sender} mengundang Anda masuk sebagai ${name}, ${agency.name}. Buka tautan ini untuk membuat kata sandi. ` +
      `Tautan hanya berlaku sekali, hingga ${until}. Jika Anda tidak mengenal instansi ini, abaikan pesan ini.`,
    url,
    `${sender} invites you to sign in as ${name}, of ${agency.name}. Open the link above to choose a password. ` +
      `It works once, until ${until}. If you do not know this agency, ignore this message.`,
  ].join('\n\n');
  const mail = { id: randomUUID(), subject: `Tautan masuk / Sign-in link: ${agency.name}`, text };
  const outcome = await sendMail(settings, email, mail, AbortSignal.timeout(TIMEOUT));
  if (outcome.result !== 'DELIVERED') log.warn({ memberId, ...outcome }, 'A sign-in link could not be mailed');
  return outcome.result === 'DELIVERED';
}
