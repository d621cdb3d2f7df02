import { Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Inner, type Reference } from '../../../core/graph/decorators';
import { count, id } from '../../../core/values/primitives';
import { list, optional } from '../../../core/values/value-type';
import { filedReports, type FiledReports } from '../../../formats/reports/import-protocol';
import { filingList, type Filing } from '../../../formats/reports/series';
import {
  compiledList,
  draftOwed,
  planningFacts,
  snapshot,
  type Compiled,
  type DraftOwed,
  type Facts,
  type Snapshot,
} from '../../../forms/planning/ics209/facts';
import { Incident } from '../references';
import { draftsOwed, planningFactsOf, saveDraft } from './compiling';
import { filedReportsOf, fileReports } from './filing';
import { compileLagSeconds, saveSnapshots, snapshotsOwed } from './snapshots';

@Resolver(() => Incident)
export class Ics209WorkerResolver {
  @Inner()
  @FieldResolver(() => planningFacts.output, { nullable: true, description: 'For compiling the ICS 209.' })
  planningFacts(@Ctx() context: Context, @Root() incident: Reference): Promise<Facts['planning']> {
    return planningFactsOf(context, incident.id);
  }

  @Inner()
  @Query(() => [ID], { description: 'The incidents whose live snapshot is out of date.' })
  snapshotsOwed(@Ctx() context: Context): Promise<string[]> {
    return snapshotsOwed(context);
  }

  @Inner()
  @Query(() => Number, { description: 'The age of the oldest change that no live snapshot covers, for metrics.' })
  compileLagSeconds(@Ctx() context: Context): Promise<number> {
    return compileLagSeconds(context);
  }

  @Inner()
  @Query(() => [draftOwed.output], { description: 'The drafts that have been asked for and not yet compiled.' })
  draftsOwed(
    @Ctx() context: Context,
    @Argument('id', optional(id), 'Only this one.') requestId?: string | null,
  ): Promise<DraftOwed[]> {
    return draftsOwed(context, requestId);
  }

  @Inner()
  @Mutation(() => Boolean, { description: 'Replaces each incident’s live snapshot, unless it has a newer one.' })
  async saveSnapshots(
    @Ctx() context: Context,
    @Argument('compiled', compiledList, 'One for each incident.') compiled: Compiled[],
  ): Promise<boolean> {
    await saveSnapshots(context, compiled);
    return true;
  }

  @Inner()
  @Mutation(() => ID, { description: 'Settles a request for a draft. CONFLICT where it must be compiled again.' })
  async saveDraft(
    @Ctx() context: Context,
    @Argument('id', id, 'The request.') requestId: string,
    @Argument('snapshot', snapshot, 'What the compiler made.') compiled: Snapshot,
    @Argument('revision', count, 'The incident’s revision that it covers.') revision: number,
  ): Promise<string> {
    return (await saveDraft(context, requestId, compiled, revision)).id;
  }

  @Inner()
  @Query(() => [filedReports.output], {
    description: 'What an import has to know of incidents that are already there.',
  })
  filedReports(
    @Ctx() context: Context,
    @Argument('incidentIds', list(id), 'The incidents.') incidentIds: string[],
  ): Promise<FiledReports[]> {
    return filedReportsOf(context, incidentIds);
  }

  @Inner()
  @Mutation(() => Boolean, { description: 'Publishes imported records as approved reports, all or none.' })
  async fileReports(
    @Ctx() context: Context,
    @Argument('records', filingList, 'In time order.') records: Filing[],
  ): Promise<boolean> {
    await fileReports(context, records);
    return true;
  }
}
