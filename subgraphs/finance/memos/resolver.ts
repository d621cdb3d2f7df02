import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { count, id } from '../../../core/values/primitives';
import { Fund } from '../funds/fund';
import { fundOf } from '../funds/funds';
import { Obligation } from '../obligations/obligation';
import { obligationOf } from '../obligations/obligations';
import { Incident } from '../references';
import { DecisionMemo, memoInput, type MemoInput } from './memo';
import { draftMemo, editMemo, memosOn, signMemo } from './memos';

const DecisionMemoConnection = connectionOf('DecisionMemo', DecisionMemo);

const FOR_AUTHORS = 'For the Procurement Unit, the Cost Unit, the Logistics Section Chief or above.';

@Resolver(() => DecisionMemo)
export class DecisionMemoResolver {
  @FieldResolver(() => Fund, { nullable: true, description: 'The fund that it concerns.' })
  fund(@Ctx() context: Context, @Root() memo: DecisionMemo): Promise<Fund | null> {
    return fundOf(context, memo);
  }

  @FieldResolver(() => Obligation, { nullable: true, description: 'The obligation of the order that it concerns.' })
  obligation(@Ctx() context: Context, @Root() memo: DecisionMemo): Promise<Obligation | null> {
    return obligationOf(context, memo);
  }

  @FieldResolver(() => DecisionMemo, { nullable: true, description: 'The memo that it continues or amends.' })
  follows(@Ctx() context: Context, @Root() memo: DecisionMemo): Promise<DecisionMemo | null> {
    return rowById(context, DecisionMemo, memo.followsId);
  }

  @Mutation(() => DecisionMemo, { description: `Drafts a decision memo. ${FOR_AUTHORS}` })
  draftDecisionMemo(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', memoInput, 'The memo.') input: MemoInput,
  ): Promise<DecisionMemo> {
    return draftMemo(context, incidentId, input);
  }

  @Mutation(() => DecisionMemo, { description: `Replaces the text of a draft. ${FOR_AUTHORS}` })
  editDecisionMemo(
    @Ctx() context: Context,
    @Argument('id', id, 'The memo.') memoId: string,
    @Argument('version', count, 'The version that the edit was made on.') version: number,
    @Argument('input', memoInput, 'The memo as it is to read.') input: MemoInput,
  ): Promise<DecisionMemo> {
    return editMemo(context, memoId, version, input);
  }

  @Mutation(() => DecisionMemo, { description: 'Signs a memo, which freezes it. For the Incident Commander.' })
  signDecisionMemo(
    @Ctx() context: Context,
    @Argument('id', id, 'The memo.') memoId: string,
    @Argument('version', count, 'The version that was read.') version: number,
  ): Promise<DecisionMemo> {
    return signMemo(context, memoId, version);
  }
}

@Resolver(() => Incident)
export class IncidentMemosResolver {
  @FieldResolver(() => DecisionMemoConnection, {
    nullable: true,
    description: 'Its decision memos, oldest first. For command.',
  })
  decisionMemos(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<DecisionMemo> | null> {
    return memosOn(context, incident.id, page);
  }
}
