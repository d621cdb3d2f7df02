import { unique } from '../../support/client';
import { change, joined, made, onIncident, TACTICS } from '../rule';
import { PARTNERS, type Scene } from '../scene';

const division = () => ({ input: { name: unique('Division'), kind: 'DIVISION' } });
const newDivision = (scene: Scene) => made(scene, 'addDivision', division());

export default joined({
  mutations: {
    addDivision: onIncident(TACTICS, division),
    reviseDivision: change(TACTICS, PARTNERS, async (s) => ({ id: await newDivision(s), version: 1, ...division() })),
    closeDivision: change(TACTICS, PARTNERS, async (s) => ({ id: await newDivision(s) })),
  },
  fields: { Incident: { divisions: PARTNERS } },
});
