import { Client, unique } from './client';
import type { Stream } from './stream';

export const ADMIN_TOKEN = 'the administrator token of a test hub';

/** A hub as its users meet it, however it is run. */
export class FrontDoor {
  url = '';
  readonly streams: Stream[] = [];
  readonly admin = new Client(this, ADMIN_TOKEN);
  readonly anonymous = new Client(this);

  /** Makes an agency, and returns its first member. */
  async agency(input: object = {}, member: object = {}): Promise<Client> {
    const code = unique('AG');
    const agency = await this.admin.call(
      'createAgency',
      { input: { code, name: `Agency ${code}`, ...input } },
      'id code',
    );
    return this.colleagueOf({ agencyId: agency.id, agencyCode: agency.code }, member);
  }

  /** A member of a new agency with this jurisdiction. */
  center(...jurisdiction: string[]): Promise<Client> {
    return this.agency({ jurisdiction });
  }

  async colleagueOf(
    { agencyId, agencyCode }: Pick<Client, 'agencyId' | 'agencyCode'>,
    input: object = {},
  ): Promise<Client> {
    const member = await this.admin.call(
      'addMember',
      { agencyId, input: { name: unique('Fulan'), ...input } },
      'id name',
    );
    return this.tokenFor({ agencyId, agencyCode, memberId: member.id, name: member.name });
  }

  /** The same member, with another token. */
  async tokenFor(
    member: Pick<Client, 'agencyId' | 'agencyCode' | 'memberId' | 'name'>,
    input: object = {},
  ): Promise<Client> {
    const { agencyId, agencyCode, memberId, name } = member;
    const { secret, token } = await this.admin.call(
      'issueToken',
      { memberId, input: { label: 'Test', ...input } },
      'secret token { id }',
    );
    return Object.assign(new Client(this, secret, name), { agencyId, agencyCode, memberId, tokenId: token.id });
  }

  /** A member of a new agency that the commander brings into the incident. */
  async partnerIn(incidentId: string, commander: Client, role = 'ASSISTING'): Promise<Client> {
    const partner = await this.agency();
    await commander.call('addParticipant', { incidentId, agencyId: partner.agencyId, role });
    return partner;
  }

  /** A new colleague of the commander's, in this position. */
  async holderOf(position: string, incidentId: string, commander: Client): Promise<Client> {
    const holder = await this.colleagueOf(commander);
    await commander.call('assignPosition', { incidentId, memberId: holder.memberId, position });
    return holder;
  }

  closeStreams(): void {
    for (const stream of this.streams.splice(0)) stream.close();
  }
}
