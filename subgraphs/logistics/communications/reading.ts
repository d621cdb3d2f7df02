import { requireMember } from '../../../core/auth/actor';
import { admits } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { pageOf, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowsBy } from '../../../core/lookups';
import { readAs } from '../../../domain/access/standing';
import { readGrants, type AgencyIdentity } from '../../../domain/contracts/coordination/directory';
import { agenciesById } from '../../../domain/contracts/coordination/identities';
import { RadioChannel } from './channel';

export interface AgencyList {
  readonly agency: AgencyIdentity;
  /** With those retired, in the order that they were listed. */
  readonly channels: RadioChannel[];
}

/** The lead agency and those that take part, by name. */
async function agenciesOn(context: Context, incidentId: string): Promise<AgencyIdentity[]> {
  const { db } = context;
  const grants = (await context.batch('grants', incidentId, (ids) => readGrants(db, ids))) ?? {};
  const principals = Object.entries(grants).flatMap(([id, audience]) => (admits('PARTNER', audience) ? id : []));
  // Some principals are members, who are no agency.
  const agencies = await agenciesById(context, principals);
  return agencies.sort((one, other) => one.name.localeCompare(other.name, 'en'));
}

/** The lists that an incident draws on. It checks no access. */
export async function listsOn(context: Context, incidentId: string): Promise<AgencyList[]> {
  const lists = (await agenciesOn(context, incidentId)).map(async (agency) => ({
    agency,
    channels: await rowsBy(context, RadioChannel, ['agencyId', agency.id], { order: { sequence: 'ASC' } }),
  }));
  return Promise.all(lists);
}

export interface ChannelSearch {
  readonly text?: string | null;
  readonly page: PageArgs;
}

const SEARCHED = ['section', 'number', 'name', 'displayName', 'rxFrequency', 'txFrequency', 'remarks'];

function search(context: Context, agencyIds: string[], { text, page }: ChannelSearch): Promise<Page<RadioChannel>> {
  const columns = SEARCHED.map((column) => `item.${column}`).join(', ');
  const where = {
    sql: `item.agencyId = ANY(:agencyIds) AND NOT item.retired AND strpos(lower(concat_ws(' ', ${columns})), lower(:text)) > 0`,
    values: { agencyIds, text: text ?? '' },
  };
  return pageOf(context, { entity: RadioChannel, order: 'sequence', where }, page);
}

export function ownChannels(context: Context, wanted: ChannelSearch): Promise<Page<RadioChannel>> {
  return search(context, [requireMember(context.actor).agencyId], wanted);
}

export function channelsOn(
  context: Context,
  incidentId: string,
  wanted: ChannelSearch,
): Promise<Page<RadioChannel> | null> {
  return readAs(context, incidentId, 'COMMAND', async () => {
    const agencyIds = (await agenciesOn(context, incidentId)).map(({ id }) => id);
    return search(context, agencyIds, wanted);
  });
}
