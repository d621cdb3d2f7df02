import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { countFrom, id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Incident } from '../references';
import { Audit, auditDue, auditResult, type AuditDue, type AuditResult } from './audit';
import { auditsOn, completeAudit, drawAudit, nextAuditDue, sampleOf } from './audits';
import { RequestFile } from './files';

const AuditConnection = connectionOf('Audit', Audit);

@Resolver(() => Audit)
export class AuditResolver {
  @FieldResolver(() => [RequestFile], { description: 'The files that were drawn, oldest first.' })
  sample(@Ctx() context: Context, @Root() audit: Audit): Promise<RequestFile[]> {
    return sampleOf(context, audit);
  }

  @Mutation(() => Audit, {
    description: 'Starts an audit, by drawing its sample at random. For the Cost Unit or above.',
  })
  drawAuditSample(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('size', optional(countFrom(1, 200)), 'How many files. Defaults to a tenth, and at least three.')
    size?: number | null,
  ): Promise<Audit> {
    return drawAudit(context, incidentId, size);
  }

  @Mutation(() => Audit, { description: 'Records and signs an audit’s result. For the Cost Unit or above.' })
  completeAudit(
    @Ctx() context: Context,
    @Argument('id', id, 'The audit.') auditId: string,
    @Argument('input', auditResult, 'The result.') input: AuditResult,
  ): Promise<Audit> {
    return completeAudit(context, auditId, input);
  }
}

@Resolver(() => Incident)
export class IncidentAuditsResolver {
  @FieldResolver(() => AuditConnection, { nullable: true, description: 'Its audits, oldest first. For command.' })
  audits(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Audit> | null> {
    return auditsOn(context, incident.id, page);
  }

  @FieldResolver(() => auditDue.output, {
    nullable: true,
    description: 'Null while no file waits for an audit, and once it is closed. For command.',
  })
  auditDue(@Ctx() context: Context, @Root() incident: Reference): Promise<AuditDue | null> {
    return nextAuditDue(context, incident.id);
  }
}
