import { byId, HUB, read, type Area } from '../rule';
import { LEAD } from '../scene';

export default {
  queries: { member: read([...LEAD, ...HUB], (s) => byId(s.cast.leadMember.memberId)) },
} satisfies Area;
