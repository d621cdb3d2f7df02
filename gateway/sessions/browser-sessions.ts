import type { Request, Response } from 'express';
import type { Platform } from '../../core/platform';
import type { OpenedSession } from '../../domain/contracts/coordination/sign-in';
import type { Accounts } from './accounts';
import { cookieIn, cookieOptions, SESSION_COOKIE } from './cookie';

/** A browser holds one session. One that it lets go of is revoked, which also closes its streams. */
export class BrowserSessions {
  constructor(
    private readonly platform: Platform,
    private readonly accounts: Accounts,
  ) {}

  async give(request: Request, response: Response, { secret, expiresAt }: OpenedSession): Promise<void> {
    const { settings, clock } = this.platform;
    await this.revokeHeld(request);
    const maxAge = Date.parse(expiresAt) - clock().getTime();
    response.cookie(SESSION_COOKIE, secret, { ...cookieOptions(request, settings), maxAge });
  }

  async takeBack(request: Request, response: Response): Promise<void> {
    await this.revokeHeld(request);
    response.clearCookie(SESSION_COOKIE, cookieOptions(request, this.platform.settings));
  }

  private async revokeHeld(request: Request): Promise<void> {
    const held = cookieIn(request, SESSION_COOKIE);
    if (held) await this.accounts.endSession(held);
  }
}
