import { groupsOf } from '../../../core/collections';
import { listedName, officersOf } from '../../../domain/contracts/coordination/organization';
import { deployedTo, type Deployed } from '../../../domain/contracts/logistics/roster';
import { ics205a, type ListedContact } from '../../../forms/logistics/ics205a';
import { documentResolvers } from '../../../records/documents/resolver';
import { OperationalPeriod } from '../references';

/** Whoever leads each team, and each resource that has checked in with a leader or a contact. */
function leadersOf(roster: readonly Deployed[]): ListedContact[] {
  const onScene = roster.filter(({ checkedInAt }) => checkedInAt !== null);
  const teams = groupsOf(onScene, ({ team }) => team?.id).flatMap(([{ team, formation }]): ListedContact[] => {
    const position = formation === 'STRIKE_TEAM' ? 'STRIKE_TEAM_LEADER' : 'TASK_FORCE_LEADER';
    return team ? [{ position, unit: team.name, name: team.leaderName, contact: team.contact }] : [];
  });
  const resources = onScene
    .filter(({ leaderName, contact, category }) => (leaderName ?? contact) !== null || category === 'OVERHEAD')
    .map(({ name, kind, leaderName, owner, contact }) => ({
      unit: leaderName ? name : kind,
      name: leaderName ?? name,
      agency: owner,
      contact,
    }));
  return [...teams, ...resources];
}

export const contactList = documentResolvers(OperationalPeriod, {
  form: ics205a,
  async compile(context, { incident }) {
    const [officers, roster] = await Promise.all([officersOf(context, incident.id), deployedTo(context, incident.id)]);
    const holders = officers.map((officer) => {
      const { position, unit, agency, contact } = officer;
      return { position, unit, name: listedName(officer), agency, contact };
    });
    return {
      contacts: [...holders, ...leadersOf(roster)].sort((one, other) => one.name.localeCompare(other.name, 'en')),
    };
  },
  warn(_context, _scope, { contacts }) {
    const unreachable = new Set(contacts?.filter(({ contact }) => !contact).map(({ name }) => name));
    const message = `No way to reach them is on record: ${[...unreachable].join(', ')}.`;
    return unreachable.size > 0 ? [{ code: 'CONTACT_MISSING', block: 3, message }] : [];
  },
});
