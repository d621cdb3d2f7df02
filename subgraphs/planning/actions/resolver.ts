import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { count, id } from '../../../core/values/primitives';
import { list, optional } from '../../../core/values/value-type';
import { actionStatus, type ActionStatus } from '../../../forms/planning/ics233';
import { Incident } from '../references';
import {
  actionEdit,
  actionInput,
  ActionItem,
  progressInput,
  type ActionEdit,
  type ActionInput,
  type ProgressInput,
} from './action-item';
import { actionItemsOf, addActionItem, reportOnActionItem, reviseActionItem } from './actions';

const ActionItemConnection = connectionOf('ActionItem', ActionItem);

const ItemId = (): ParameterDecorator => Argument('id', id, 'The action item.');
const Version = (): ParameterDecorator => Argument('version', count, 'The version that was read.');

const FROM_ABOVE = 'For the Documentation Unit or above, and anyone above the position that it is for.';

@Resolver(() => Incident)
export class ActionItemResolver {
  @FieldResolver(() => ActionItemConnection, {
    nullable: true,
    description: 'Its action items, by number. For command.',
  })
  actionItems(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('statuses', optional(list(actionStatus)), 'Only those in one of these.')
    statuses: ActionStatus[] | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<ActionItem> | null> {
    return actionItemsOf(context, incident.id, statuses, page);
  }

  @Mutation(() => ActionItem, { description: `Puts a task on the ICS 233. ${FROM_ABOVE}` })
  addActionItem(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', actionInput, 'The task.') input: ActionInput,
  ): Promise<ActionItem> {
    return addActionItem(context, incidentId, input);
  }

  @Mutation(() => ActionItem, { description: `Changes a task, whose it is, or its dates. ${FROM_ABOVE}` })
  reviseActionItem(
    @Ctx() context: Context,
    @ItemId() itemId: string,
    @Version() version: number,
    @Argument('input', actionEdit, 'What to change.') edit: ActionEdit,
  ): Promise<ActionItem> {
    return reviseActionItem(context, itemId, version, edit);
  }

  @Mutation(() => ActionItem, {
    description: `Says how a task stands. ${FROM_ABOVE} That position may too, but cannot cancel it.`,
  })
  reportOnActionItem(
    @Ctx() context: Context,
    @ItemId() itemId: string,
    @Version() version: number,
    @Argument('input', progressInput, 'How it stands.') input: ProgressInput,
  ): Promise<ActionItem> {
    return reportOnActionItem(context, itemId, version, input);
  }
}
