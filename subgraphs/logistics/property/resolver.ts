import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { id, instant, text, yesNo } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Deployment, DeploymentId } from '../deployments/deployment';
import { Incident } from '../references';
import { issueProperty, propertyOf, returnProperty, writeOffProperty } from './property';
import { propertyInput, PropertyIssue, type PropertyInput } from './property-issue';

const PropertyIssueConnection = connectionOf('PropertyIssue', PropertyIssue);

const IssueId = (): ParameterDecorator => Argument('id', id, 'The issue of property.');
const OutOnly = (): ParameterDecorator => Argument('outOnly', optional(yesNo), 'Only what has not come back.');

const FOR_KEEPERS = 'For the Procurement Unit, the Supply Unit, or above.';

@Resolver(() => PropertyIssue)
export class PropertyResolver {
  @FieldResolver(() => Deployment, { description: 'The resource that it was issued to.' })
  holder(@Ctx() context: Context, @Root() issue: PropertyIssue): Promise<Deployment | null> {
    return rowById(context, Deployment, issue.deploymentId);
  }

  @Mutation(() => PropertyIssue, {
    description: `Hands property to a resource on scene, which cannot be released until it is back. ${FOR_KEEPERS}`,
  })
  issueProperty(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Argument('input', propertyInput, 'The property.') input: PropertyInput,
  ): Promise<PropertyIssue> {
    return issueProperty(context, deploymentId, input);
  }

  @Mutation(() => PropertyIssue, { description: `Takes property back, even if it was written off. ${FOR_KEEPERS}` })
  returnProperty(
    @Ctx() context: Context,
    @IssueId() issueId: string,
    @Argument('damage', optional(text), 'What is wrong with it, if anything.') damage?: string | null,
    @Argument('at', optional(instant), 'When it came back. Defaults to now.') at?: string | null,
  ): Promise<PropertyIssue> {
    return returnProperty(context, issueId, damage ?? null, at);
  }

  @Mutation(() => PropertyIssue, {
    description:
      'Records that property is lost or destroyed, so that its holder can leave. For the Procurement Unit or above.',
  })
  writeOffProperty(
    @Ctx() context: Context,
    @IssueId() issueId: string,
    @Reason() reason: string,
  ): Promise<PropertyIssue> {
    return writeOffProperty(context, issueId, reason);
  }
}

@Resolver(() => Deployment)
export class DeploymentPropertyResolver {
  @FieldResolver(() => PropertyIssueConnection, {
    nullable: true,
    description: 'The accountable property issued to it, oldest first. For command and partners.',
  })
  property(
    @Ctx() context: Context,
    @Root() deployment: Deployment,
    @OutOnly() outOnly: boolean | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<PropertyIssue> | null> {
    return propertyOf(context, deployment.incidentId, ['deploymentId', deployment.id], outOnly ?? false, page);
  }
}

@Resolver(() => Incident)
export class IncidentPropertyResolver {
  @FieldResolver(() => PropertyIssueConnection, {
    nullable: true,
    description: 'The accountable property that it has issued, oldest first. For command and partners.',
  })
  property(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @OutOnly() outOnly: boolean | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<PropertyIssue> | null> {
    return propertyOf(context, incident.id, ['incidentId', incident.id], outOnly ?? false, page);
  }
}
