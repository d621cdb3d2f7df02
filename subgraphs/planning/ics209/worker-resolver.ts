import { Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Inner, type Reference } from '../../../core/graph/decorators';
import { count, id } from '../../../core/values/primitives';
import { list, optional } from '../../../core/values/value-type';
import { filedReports, type FiledReports } from '../../../formats/reports/import-protocol';
import { filingList, type Filing } from '../../../formats/reports/series';
import {
  draftOwed,
  planningFacts,
  snapshot,
  type DraftOwed,
  type Facts,
  type Snapshot,
} from '../../../forms/planning/ics209/facts';
import { Incident } from '../references';
import { compileLagSeconds, draftsOwed, planningFactsOf, saveDraft, saveSnapshot, snapshotsOwed } from './compiling';
import { filedReportsOf, fileReports } from './filing';

const Compiled = (): ParameterDecorator => Argument('snapshot', snapshot, 'What the compiler made.');
const Revision = (): ParameterDecorator => Argument('revision', count, 'The incident’s revision that it covers.');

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
  @Mutation(() => ID, { description: 'Replaces an incident’s live snapshot, unless it has a newer one.' })
  async saveSnapshot(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Compiled() compiled: Snapshot,
    @Revision() revision: number,
  ): Promise<string> {
    return (await saveSnapshot(context, incidentId, compiled, revision)).id;
  }

  @Inner()
  @Mutation(() => ID, { description: 'Settles a request for a draft. CONFLICT where it must be compiled again.' })
  async saveDraft(
    @Ctx() context: Context,
    @Argument('id', id, 'The request.') requestId: string,
    @Compiled() compiled: Snapshot,
    @Revision() revision: number,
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
