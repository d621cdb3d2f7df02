import { Ctx, Mutation, Resolver } from 'type-graphql';
import { Any, Between } from 'typeorm';
import type { Context } from '../../core/context';
import { IncidentId, Inner } from '../../core/graph/decorators';
import { JournalEntry } from '../../core/journal/entry';
import { markDone, offsetsBehind } from '../../core/journal/offsets';
import type { SubgraphName } from '../../core/roles';
import { changeIncident, type OpenChange } from './incident-change';
import type { Reaction, Reactor } from './reactor';

type Handler = (details: object, reaction: Reaction) => Promise<void>;

/**
 * Reacts to whatever is still owed. Workers do this moments after each event; a change whose outcome depends on those
 * reactions calls it first, and so never acts on an out-of-date copy.
 */
export async function catchUp(
  { subgraph, handlers }: Reactor,
  { transaction, db, incident, journal }: OpenChange,
): Promise<void> {
  const offset = (await offsetsBehind(db, incident.id)).find((each) => each.subgraph === subgraph);
  if (!offset) return;
  const entries = await db.find(JournalEntry, {
    where: {
      subjectId: incident.id,
      revision: Between(offset.done + 1, offset.owed),
      type: Any(Object.keys(handlers)),
    },
    order: { revision: 'ASC' },
  });
  for (const { type, content, occurredAt, revision } of entries) {
    const handle = (handlers as Partial<Record<string, Handler>>)[type];
    await handle?.(content.details, { transaction, db, incident, occurredAt, revision, journal: journal.asHub() });
  }
  await markDone(db, offset);
}

/** The inner mutation by which workers have a subgraph catch up. */
export function reactionField(subgraph: SubgraphName): string {
  return `${subgraph}CatchUp`;
}

export function reactionResolver(reactor: Reactor): new () => object {
  @Resolver()
  class ReactionResolver {
    @Inner()
    @Mutation(() => Boolean, {
      name: reactionField(reactor.subgraph),
      description: 'Reacts to an incident’s new journal entries.',
    })
    async catchUp(@Ctx() context: Context, @IncidentId() incidentId: string): Promise<boolean> {
      await changeIncident(context, incidentId, { by: 'workers', whenClosed: true }, async (change) => {
        await catchUp(reactor, change);
        return change.incident;
      });
      return true;
    }
  }
  return ReactionResolver;
}
