import { listedName, officersOf } from '../../../domain/contracts/coordination/organization';
import { requireAttachments } from '../../../domain/contracts/planning/attachments';
import type { Position } from '../../../domain/vocabulary/positions';
import { dialOf, ics205, type ChannelFunction, type ChannelUse } from '../../../forms/logistics/ics205';
import { ics208hm } from '../../../forms/operations/ics208hm';
import type { DocumentValues } from '../../../records/documents/kind';
import { documentResolvers } from '../../../records/documents/resolver';
import { standingVersion } from '../../../records/documents/versions';
import type { Warning } from '../../../records/warning';
import { OperationalPeriod } from '../references';

function gapsIn(plan: DocumentValues<typeof ics208hm>): Warning[] {
  const entering = plan.entryTeam ?? [];
  const unprotected = entering.filter(({ ppeLevel }) => !ppeLevel).map(({ name }) => name);
  const gaps = [
    entering.length === 1 && { code: 'ENTRY_WITHOUT_BUDDY', block: 17, message: 'One person is to enter alone.' },
    unprotected.length > 0 && {
      code: 'PPE_LEVEL_MISSING',
      block: 17,
      message: `No level of protection is given for ${unprotected.join(', ')}.`,
    },
    entering.length > 0 &&
      !plan.decontaminationTeam?.length && {
        code: 'ENTRY_WITHOUT_DECONTAMINATION',
        block: 18,
        message: 'A team is to enter, and nobody is named to decontaminate them.',
      },
  ];
  return gaps.filter((gap) => gap !== false);
}

/** "Tac 2 (Hazmat Group): 155.3000 N" */
function inBrief(use: ChannelUse): string {
  const name = use.assignment ? `${use.name ?? ''} (${use.assignment})` : use.name;
  return [name, dialOf(use)].filter(Boolean).join(': ');
}

export const sitePlan = documentResolvers(OperationalPeriod, {
  form: ics208hm,
  async compile(context, { incident, period }, typed) {
    const [officers, radioPlan] = await Promise.all([
      officersOf(context, incident.id),
      standingVersion(context, ics205, { incidentId: incident.id, periodId: period.id }),
    ]);
    const named = (post: Position): string | null =>
      officers
        .filter(({ position }) => position === post)
        .map(listedName)
        .join(', ') || null;
    const tunedFor = (use: ChannelFunction): string | null =>
      (radioPlan?.values.channels ?? [])
        .filter((channel) => channel.function === use)
        .map(inBrief)
        .join('\n') || null;
    return {
      commander: named('INCIDENT_COMMANDER'),
      groupSupervisor: named('HAZMAT_GROUP_SUPERVISOR'),
      safetyOfficer: named('SAFETY_OFFICER'),
      assistantSafetyOfficer: typed.assistantSafetyOfficer ?? named('ASSISTANT_SAFETY_OFFICER'),
      commandFrequency: typed.commandFrequency ?? tunedFor('COMMAND'),
      tacticalFrequency: typed.tacticalFrequency ?? tunedFor('TACTICAL'),
    };
  },
  async checkEdit(context, { incident }, { siteMap }) {
    await requireAttachments(context, incident.id, [siteMap], { drawable: true });
  },
  warn: (_context, _scope, values) => gapsIn(values),
});
