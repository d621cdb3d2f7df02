import { Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import type { Context } from '../../../core/context';
import { Argument, Inner } from '../../../core/graph/decorators';
import { rowById } from '../../../core/lookups';
import { id, json, line } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import {
  existingIncident,
  importFile,
  importProblems,
  importProgress,
  type ExistingIncident,
  type ImportFile,
  type ImportProgress,
} from '../../../formats/reports/import-protocol';
import { seriesList, type Series } from '../../../formats/reports/series';
import { Agency } from '../agencies/agency';
import { Import } from './import';
import { findImport, importsOwed, recordProgress, refuseImport, requestImport, takeImport } from './imports';
import { existingIncidents, importIncidents } from './incidents';

const ImportId = (): ParameterDecorator => Argument('id', id, 'The import.');

@Resolver(() => Import)
export class ImportResolver {
  @Query(() => Import, {
    nullable: true,
    description: 'How an import is going. For the administrators of the agency that it is for.',
  })
  import(@Ctx() context: Context, @ImportId() importId: string): Promise<Import | null> {
    return findImport(context, importId);
  }

  @FieldResolver(() => Agency, {
    nullable: true,
    description: 'The agency that leads its incidents or owns its resources, once that is known.',
  })
  agency(@Ctx() context: Context, @Root() { agencyId }: Import): Promise<Agency | null> {
    return rowById(context, Agency, agencyId);
  }

  @Inner()
  @Mutation(() => Import, { description: 'What POST /imports calls, as its caller.' })
  requestImport(
    @Ctx() context: Context,
    @Argument('file', importFile, 'The file.') file: ImportFile,
    @Argument('agencyCode', optional(line), 'The lead.') agencyCode?: string | null,
  ): Promise<Import> {
    return requestImport(context, file, agencyCode);
  }

  @Inner()
  @Query(() => [ID], { description: 'The imports that have not ended.' })
  importsOwed(@Ctx() context: Context): Promise<string[]> {
    return importsOwed(context);
  }

  @Inner()
  @Mutation(() => importFile.output, {
    nullable: true,
    description: 'Begins an attempt. Null where the import has ended, or another is running.',
  })
  takeImport(@Ctx() context: Context, @ImportId() importId: string): Promise<ImportFile | null> {
    return takeImport(context, importId);
  }

  @Inner()
  @Query(() => [existingIncident.output], { description: 'The incidents that have any of these numbers.' })
  existingIncidents(
    @Ctx() context: Context,
    @ImportId() importId: string,
    @Argument('numbers', json(z.array(z.string())), 'The numbers.') numbers: string[],
  ): Promise<ExistingIncident[]> {
    return existingIncidents(context, importId, numbers);
  }

  @Inner()
  @Mutation(() => [ID], { description: 'Opens or updates incidents, and returns their ids in order.' })
  importIncidents(
    @Ctx() context: Context,
    @ImportId() importId: string,
    @Argument('series', seriesList, 'The incidents.') series: Series[],
  ): Promise<string[]> {
    return importIncidents(context, importId, series);
  }

  @Inner()
  @Mutation(() => Import, { description: 'Records progress. With every record done, it ends the import.' })
  recordImportProgress(
    @Ctx() context: Context,
    @ImportId() importId: string,
    @Argument('progress', importProgress, 'How far it has come.') progress: ImportProgress,
  ): Promise<Import> {
    return recordProgress(context, importId, progress);
  }

  @Inner()
  @Mutation(() => Import, { description: 'Ends an import that cannot go on.' })
  refuseImport(
    @Ctx() context: Context,
    @ImportId() importId: string,
    @Argument('problems', importProblems, 'Why.') problems: string[],
  ): Promise<Import> {
    return refuseImport(context, importId, problems);
  }
}
