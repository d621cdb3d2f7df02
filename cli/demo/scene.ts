import type { Instant } from '../../core/clock';
import { named, type Cast, type Player } from './cast';

/** What a story is given. */
export interface Stage {
  readonly cast: Cast;
  /** Tells the viewer what is happening. */
  readonly narrate: (line: string) => void;
  /** By the hub's clock, which the play moves on. */
  readonly hoursFromNow: (hours: number) => Instant;
  /** Shows the viewer a PDF, as this reader gets it. */
  readonly handOut: (reader: Player, route: string, fileName: string) => Promise<void>;
  /** Waits until the center has received the report with this cursor. */
  received(cursor: string): Promise<void>;
}

export function counts(totals: Readonly<Record<string, number>>, estimated: readonly string[] = []): object[] {
  return Object.entries(totals).map(([condition, total]) => ({
    condition: named(condition),
    total,
    estimated: estimated.includes(condition),
  }));
}

/** Registers one of the owner's resources, and promises `quantity` of it to the incident. Returns the deployment. */
export async function send(
  owner: Player,
  incidentId: string,
  resource: { category: string } & Record<string, unknown>,
  quantity = 1,
): Promise<string> {
  const resourceId = await owner.does('registerResource', {
    input: { shared: true, ...resource, category: named(resource.category) },
  });
  return owner.does('commitResource', { incidentId, resourceId, quantity });
}
