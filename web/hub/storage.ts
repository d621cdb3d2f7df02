/** What the browser keeps for whoever is signed in. A browser that refuses to keep anything still works. */
const PREFIX = 'macs.kept.';

export class MemberStorage {
  constructor(private readonly memberId: string) {}

  private key(name: string): string {
    return `${PREFIX}${this.memberId}.${name}`;
  }

  read(name: string): unknown {
    try {
      return JSON.parse(localStorage.getItem(this.key(name)) ?? 'null') ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Returns whether it was kept. `undefined` removes it. */
  write(name: string, value: unknown): boolean {
    try {
      if (value === undefined) localStorage.removeItem(this.key(name));
      else localStorage.setItem(this.key(name), JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  }

  /** Hears of writes by other tabs, until the function that it returns is called. */
  watch(name: string, listener: () => void): () => void {
    const onWrite = ({ key }: StorageEvent): void => {
      if (key === null || key === this.key(name)) listener();
    };
    window.addEventListener('storage', onWrite);
    return () => window.removeEventListener('storage', onWrite);
  }
}

/** Everyone's, since a command post's laptop is shared. */
export function clearAllMemberStorage(): void {
  for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key);
}
