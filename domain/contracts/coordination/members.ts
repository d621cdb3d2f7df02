import type { Context } from '../../../core/context';

/** A member's address as it is now, and null once it has been erased. It checks no access. */
export async function emailOf(context: Context, memberId: string): Promise<string | null> {
  const load = async (ids: string[]): Promise<Map<string, string | null>> => {
    const members = await context.db.query<{ id: string; email: string | null }[]>(
      'SELECT id, email FROM coordination.published_member_email WHERE id = ANY($1)',
      [ids],
    );
    return new Map(members.map(({ id, email }) => [id, email]));
  };
  return (await context.batch('memberEmail', memberId, load)) ?? null;
}
