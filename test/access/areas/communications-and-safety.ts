import { unique } from '../../support/client';
import { TestDocument } from '../../support/paperwork';
import { documentRules } from '../documents';
import { byId, change, COMMANDERS, joined, onIncident, read, RESPONDERS, type Names } from '../rule';
import { COMMAND, MEMBERS, PARTNER_AGENCY, PARTNERS, work, type Scene } from '../scene';

const SAFETY: Names = [...COMMANDERS, 'safetyOfficer'];
/** The commander's read-only token knows what they know. */
const KNOW_OF_MISHAP: Names = [...SAFETY, 'readOnly', 'partner'];

const hazard = { hazard: 'Swift water', mitigation: 'Life jackets' };
const slip = { kind: 'INJURY', narrative: 'Slipped on the ramp.' };

const channel = () => ({ name: unique('Net'), rxFrequency: '155.16 N' });

const registered = async ({ cast }: Scene, input = channel()): Promise<string> =>
  (await cast.partner.call('registerRadioChannel', { input })).id;
const planned = async ({ commander, periodId }: Scene): Promise<string> =>
  (await commander.call('planWorkAssignment', { periodId, input: work() })).id;
const analyzed = async (scene: Scene): Promise<string> =>
  (await scene.commander.call('addWorkHazard', { workAssignmentId: await planned(scene), input: hazard })).id;
const reported = async ({ cast, incidentId }: Scene): Promise<string> =>
  (await cast.partner.call('reportMishap', { incidentId, input: slip })).id;

export default joined(
  {
    mutations: {
      editIcs205A: change(COMMANDERS, PARTNERS, async ({ commander, periodId }) => ({
        periodId,
        ...(await new TestDocument('Ics205A', { periodId }).read(commander, 'version')),
        input: { otherContacts: [{ name: unique('Clinic'), contact: '119' }] },
      })),
      registerRadioChannel: change(RESPONDERS, MEMBERS, () => ({ input: channel() })),
      reviseRadioChannel: change(PARTNER_AGENCY, [], async (scene) => ({
        id: await registered(scene),
        version: 1,
        input: channel(),
      })),
      retireRadioChannel: change(PARTNER_AGENCY, [], async (scene) => ({ id: await registered(scene) })),
      addWorkHazard: change(SAFETY, COMMAND, async (scene) => ({
        workAssignmentId: await planned(scene),
        input: hazard,
      })),
      reviseWorkHazard: change(SAFETY, COMMAND, async (scene) => ({
        id: await analyzed(scene),
        version: 1,
        input: hazard,
      })),
      strikeWorkHazard: change(SAFETY, COMMAND, async (scene) => ({ id: await analyzed(scene), reason: 'Gone' })),
      reportMishap: onIncident(PARTNERS, () => ({ input: slip })),
      correctMishap: change(KNOW_OF_MISHAP, KNOW_OF_MISHAP, async (scene) => ({
        id: await reported(scene),
        version: 1,
        input: slip,
      })),
      strikeMishap: change(SAFETY, KNOW_OF_MISHAP, async (scene) => ({ id: await reported(scene), reason: 'Twice' })),
      eraseMishapDetails: change(SAFETY, KNOW_OF_MISHAP, async (scene) => ({ id: await reported(scene) })),
    },
    queries: {
      radioChannels: read(
        PARTNER_AGENCY,
        async (scene) => {
          const input = channel();
          return { args: { text: input.name }, select: 'nodes { id }', shows: await registered(scene, input) };
        },
        true,
      ),
      mishap: read(KNOW_OF_MISHAP, async (scene) => byId(await reported(scene))),
    },
    fields: { Incident: { mishaps: PARTNERS, radioChannels: COMMAND } },
  },
  documentRules('Ics205', { per: 'period', prepares: COMMANDERS, typed: 'specialInstructions' }),
  documentRules('Ics205A', { per: 'period', prepares: COMMANDERS, reads: COMMAND }),
  documentRules('Ics217A', { prepares: COMMANDERS, reads: COMMAND, typed: 'description' }),
  documentRules('Ics206', { per: 'period', prepares: COMMANDERS, approves: SAFETY, typed: 'procedures' }),
  documentRules('Ics208', { per: 'period', prepares: SAFETY, typed: 'message' }),
  documentRules('Ics208HM', {
    per: 'period',
    prepares: [...COMMANDERS, 'operationsChief'],
    approves: SAFETY,
    typed: 'location',
  }),
  documentRules('Ics215A', { per: 'period', prepares: SAFETY, approves: [...COMMANDERS, 'operationsChief'] }),
);
