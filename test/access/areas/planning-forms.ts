import { unique } from '../../support/client';
import { documentRules } from '../documents';
import { byId, change, COMMANDERS, joined, made, onIncident, PLANNING, read, SITUATION, type Names } from '../rule';
import { COMMAND, PARTNER_AGENCY, PARTNERS, type Scene } from '../scene';

const RESOURCES: Names = [...PLANNING, 'resourcesUnit'];
const FINANCE: Names = [...PLANNING, 'financeChief'];
const WITH_PARTNER: Names = [...COMMAND, ...PARTNER_AGENCY];
const reason = 'A mistake';

const byPartner = async ({ cast, incidentId }: Scene, mutation: string, input: object): Promise<string> =>
  (await cast.partner.call(mutation, { incidentId, input })).id;

const assessment = { team: 'TRC Contoh', localCapacity: 'Two boats' };
const assessed = (s: Scene) => byPartner(s, 'reportRapidAssessment', assessment);

const meeting = { at: '2026-01-05T10:00:00Z', name: 'Tactics' };
const scheduled = async ({ commander, periodId }: Scene) => ({
  id: (await commander.call('scheduleMeeting', { periodId, input: meeting })).id,
});

const task = { action: 'Total the fuel', position: 'COST_UNIT_LEADER' };
const tasked = async (s: Scene) => ({ id: await made(s, 'addActionItem', { input: task }), version: 1 });

const message = { to: { position: 'RESOURCES_UNIT_LEADER' }, subject: 'Boats', text: 'Two more are coming.' };
const sent = (s: Scene, more = {}) => byPartner(s, 'sendMessage', { ...message, ...more });

async function logOfResourcesUnit({ cast, incidentId }: Scene) {
  return cast.resourcesUnit.call('logActivity', { incidentId, input: { activity: 'On duty' } }, 'logId');
}

// prettier-ignore
export default joined(
  {
    mutations: {
      setPositionContact: onIncident(RESOURCES, ({ cast }) => ({ memberId: cast.resourcesUnit.memberId, position: 'RESOURCES_UNIT_LEADER', contact: unique('Channel') })),

      reportRapidAssessment: onIncident(PARTNERS, () => ({ input: assessment })),
      acceptRapidAssessment: change(SITUATION, WITH_PARTNER, async (s) => ({ id: await assessed(s) })),
      strikeRapidAssessment: change([...SITUATION, ...PARTNER_AGENCY], WITH_PARTNER, async (s) => ({ id: await assessed(s), reason })),

      logActivity:    onIncident(PARTNERS, () => ({ input: { activity: 'On duty' } })),
      strikeLogEntry: change([...PLANNING, 'liaison', 'partner'], WITH_PARTNER, async (s) => ({ id: await byPartner(s, 'logActivity', { activity: 'On duty' }), reason })),

      scheduleMeeting: change(SITUATION, PARTNERS, ({ periodId }) => ({ periodId, input: meeting })),
      reviseMeeting:   change(SITUATION, PARTNERS, async (s) => ({ ...(await scheduled(s)), version: 1, input: { location: 'Posko' } })),
      cancelMeeting:   change(SITUATION, PARTNERS, async (s) => ({ ...(await scheduled(s)), reason })),

      addActionItem:      onIncident(FINANCE, () => ({ input: task })),
      reviseActionItem:   change(FINANCE, COMMAND, async (s) => ({ ...(await tasked(s)), input: { briefed: true } })),
      reportOnActionItem: change([...FINANCE, 'outsideCostUnit'], COMMAND, async (s) => ({ ...(await tasked(s)), input: { status: 'DONE' } })),

      sendMessage:    onIncident(PARTNERS, () => ({ input: message })),
      approveMessage: change([...COMMANDERS, 'liaison'], WITH_PARTNER, async (s) => ({ id: await sent(s, { approver: 'LIAISON_OFFICER' }) })),
      replyToMessage: change([...RESOURCES, 'partner'], WITH_PARTNER, async (s) => ({ id: await sent(s), text: 'Understood.' })),
      strikeMessage:  change([...COMMANDERS, 'partner'], WITH_PARTNER, async (s) => ({ id: await sent(s), reason })),
    },
    queries: {
      rapidAssessment: read(WITH_PARTNER, async (s) => byId(await assessed(s))),
      message:         read(WITH_PARTNER, async (s) => byId(await sent(s))),
    },
    subscriptions: {
      myMessageChanged: { gets: ['partner', 'resourcesUnit'], event: (s) => sent(s), select: 'id', needsToken: true },
    },
    fields: {
      Incident: { rapidAssessments: PARTNERS, logEntries: PARTNERS, actionItems: COMMAND, messages: PARTNERS },
      OperationalPeriod: { meetings: PARTNERS },
    },
  },
  documentRules('Ics201', { prepares: PLANNING, reads: COMMAND, typed: 'safetyBriefing' }),
  documentRules('Ics202', { per: 'period', prepares: PLANNING, approves: [...COMMANDERS, 'operationsChief'], typed: 'commandEmphasis' }),
  documentRules('Ics203', { per: 'period', prepares: RESOURCES }),
  documentRules('Ics207', { per: 'period', prepares: RESOURCES }),
  documentRules('Ics214', { per: 'period', part: logOfResourcesUnit, prepares: RESOURCES, reads: COMMAND }),
  documentRules('Ics230', { per: 'period', prepares: SITUATION }),
  documentRules('Ics233', { prepares: PLANNING, reads: COMMAND }),
);
