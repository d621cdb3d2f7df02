import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Reason, type Reference } from '../../../core/graph/decorators';
import { PageArgs, type Page } from '../../../core/graph/paging';
import { count, instant, text } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { checkOutUnit, type CheckOutUnit } from '../../../forms/logistics/ics221';
import { Deployment, DeploymentConnection, DeploymentId } from '../deployments/deployment';
import { Incident } from '../references';
import { checkOutInput, type CheckOutInput } from './check-out';
import { reviseCheckOut, signCheckOut, startCheckOut } from './check-outs';
import { declareSurplus, planOf, retainResource } from './plan';
import { releaseResource } from './release';
import { checkOutSheet, ics221Of } from './sheet';

const FOR_DEMOBILIZATION = 'For the Demobilization Unit or above.';

@Resolver(() => Deployment)
export class DemobilizationResolver {
  @FieldResolver(() => checkOutSheet.type, { nullable: true, description: 'Its check-out, once one is started.' })
  ics221(@Ctx() context: Context, @Root() deployment: Deployment): Promise<object | null> {
    return ics221Of(context, deployment);
  }

  @Mutation(() => Deployment, {
    description:
      'Puts a resource on the demobilization plan, or moves it there. For the Demobilization Unit, the Resources Unit, the Operations Section Chief, or above.',
  })
  declareSurplus(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Argument('leavesAt', instant, 'When it is to leave.') leavesAt: string,
  ): Promise<Deployment> {
    return declareSurplus(context, deploymentId, new Date(leavesAt));
  }

  @Mutation(() => Deployment, {
    description: `Takes a resource off the demobilization plan, and cancels its ICS 221. ${FOR_DEMOBILIZATION}`,
  })
  retainResource(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Reason() reason: string,
  ): Promise<Deployment> {
    return retainResource(context, deploymentId, reason);
  }

  @Mutation(() => Deployment, {
    description: `Starts a resource’s ICS 221. If it is not on the plan, it goes on it to leave now. ${FOR_DEMOBILIZATION}`,
  })
  startCheckOut(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Argument('input', optional(checkOutInput), 'What is known so far.') input?: CheckOutInput | null,
  ): Promise<Deployment> {
    return startCheckOut(context, deploymentId, input ?? {});
  }

  @Mutation(() => Deployment, {
    description: `Edits an ICS 221. A signed box stays. CONFLICT where someone else has since. ${FOR_DEMOBILIZATION}`,
  })
  reviseCheckOut(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', checkOutInput, 'What to change.') input: CheckOutInput,
  ): Promise<Deployment> {
    return reviseCheckOut(context, deploymentId, version, input);
  }

  @Mutation(() => Deployment, { description: 'Signs one ticked box of an ICS 221. For that unit’s leader or above.' })
  signCheckOut(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Argument('unit', checkOutUnit, 'Whose box.') unit: CheckOutUnit,
    @Argument('remarks', optional(text), 'What to note beside it.') remarks?: string | null,
  ): Promise<Deployment> {
    return signCheckOut(context, deploymentId, unit, remarks ?? null);
  }

  @Mutation(() => Deployment, {
    description:
      'Gives a resource back to its owner, once its ICS 221, if it has one, is signed and its property is back. A reassignment is carried out with it where the caller could commit the resource there. For the Demobilization Unit, the Resources Unit, or above.',
  })
  releaseResource(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Argument('at', optional(instant), 'When it left: not before its last change of status. Defaults to now.')
    at?: string | null,
  ): Promise<Deployment> {
    return releaseResource(context, deploymentId, at);
  }
}

@Resolver(() => Incident)
export class DemobilizationPlanResolver {
  @FieldResolver(() => DeploymentConnection, {
    nullable: true,
    description: 'What is surplus and has not left, first to leave first. For command and partners.',
  })
  demobilizationPlan(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Deployment> | null> {
    return planOf(context, incident.id, page);
  }
}
