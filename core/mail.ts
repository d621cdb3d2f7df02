import { connectionFailure } from './net/failures';
import type { Outcome } from './net/outcome';
import type { Settings } from './settings';

export interface Mail {
  readonly subject: string;
  readonly text: string;
  /** The same at every attempt, so that a mailbox can tell a repeat. */
  readonly id: string;
  readonly pdf?: { readonly filename: string; readonly content: Buffer };
}

interface SmtpError {
  readonly command?: string;
  readonly responseCode?: number;
}

/** A lasting refusal of the recipient or of the message. One at sign-in or of the sender is the hub's, and no report's fault. */
function isRefusal({ command, responseCode = 0 }: SmtpError): boolean {
  const signInRequired = responseCode === 530;
  return responseCode >= 500 && !signInRequired && (command === 'RCPT TO' || command === 'DATA');
}

export async function sendMail(
  { SMTP_URL, MACS_MAIL_FROM }: Settings,
  address: string,
  { id, subject, text, pdf }: Mail,
  signal: AbortSignal,
): Promise<Outcome> {
  if (!SMTP_URL) return { result: 'FAILED', failure: 'E-mail is off, since the workers have no SMTP_URL.' };
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({ url: SMTP_URL, disableFileAccess: true, disableUrlAccess: true });
  const message = {
    from: { name: 'macs-hub', address: MACS_MAIL_FROM },
    to: { name: '', address },
    messageId: `<${id}${MACS_MAIL_FROM.slice(MACS_MAIL_FROM.lastIndexOf('@'))}>`,
    // So that nobody's out-of-office answers it.
    headers: { 'Auto-Submitted': 'auto-generated' },
    attachments: pdf ? [{ ...pdf, contentType: 'application/pdf' }] : [],
    ...{ subject, text, signal },
  };
  try {
    await transport.sendMail(message);
    return { result: 'DELIVERED' };
  } catch (error) {
    const { command = 'the greeting', responseCode } = error as SmtpError;
    if (responseCode === undefined) return connectionFailure('The mail server', error, signal);
    const failure = `The mail server answered ${responseCode} to ${command}.`;
    return { result: isRefusal(error as SmtpError) ? 'REFUSED' : 'FAILED', failure };
  } finally {
    transport.close();
  }
}
