import { call, post } from './request';
import { clearAllMemberStorage } from './storage';

const RETURN_TO = 'macs.returnTo';

type Proof =
  { token: string } | { link: string; password?: string } | { email: string; password: string; memberId?: string };

export interface MemberChoice {
  readonly memberId: string;
  readonly name: string;
  readonly agency: string;
}

const currentPath = (): string => window.location.hash.slice(1);

const isSigningIn = (): boolean => /^\/(sign-in|welcome)(\/|$)/.test(currentPath());

/** In place of this entry in the history, which may hold a link's secret. */
function reloadAt(path: string): void {
  window.history.replaceState(null, '', `#${path}`);
  window.location.reload();
}

/** Signing in and out. Each loads the page again, so that nothing of one person's can outlive them. */
export class Authentication {
  /** The hub closes the socket of a session that is being given up. That must not reload the page too soon. */
  private leaving = false;

  /** Returns whom to choose between, where the proof fits several members. Without a path, it goes back to where they were. */
  signIn(proof: Proof, path?: string): Promise<readonly MemberChoice[]> {
    return this.whileLeaving(async () => {
      const { choices = [] } = await post<{ choices?: MemberChoice[] }>('session', proof);
      if (choices.length > 0) this.leaving = false;
      else reloadAt(path ?? this.takePlace());
      return choices;
    });
  }

  /** Nothing is cleared unless the hub has ended the session: the person must not think that they are out. */
  signOut(): Promise<void> {
    return this.whileLeaving(async () => {
      await call('session', { method: 'DELETE' });
      clearAllMemberStorage();
      reloadAt('/');
    });
  }

  /** For a session that has ended by itself. What was typed stays, for when the same person signs in again. */
  async dropEnded(): Promise<void> {
    await call('session', { method: 'DELETE' });
    if (isSigningIn()) return;
    this.rememberPlace();
    window.location.hash = '/sign-in';
  }

  onRefused(): void {
    if (!this.leaving) window.location.reload();
  }

  rememberPlace(): void {
    try {
      if (!isSigningIn()) sessionStorage.setItem(RETURN_TO, currentPath());
    } catch {
      // They will start from the board.
    }
  }

  private takePlace(): string {
    try {
      const path = sessionStorage.getItem(RETURN_TO);
      sessionStorage.removeItem(RETURN_TO);
      return path?.startsWith('/') ? path : '/';
    } catch {
      return '/';
    }
  }

  private async whileLeaving<T>(work: () => Promise<T>): Promise<T> {
    this.leaving = true;
    try {
      return await work();
    } catch (error) {
      this.leaving = false;
      throw error;
    }
  }
}
