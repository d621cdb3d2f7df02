import type { Reaction, Reactor } from '../../domain/changes/reactor';
import { renameOnRadioPlans } from './communications/renaming';
import { followDeparture, freeForOtherWork } from './fills/departures';
import { copyWork, dropWork, recountWork, renameDivision } from './shortfalls/planned-work';

const departed = ({ deploymentId }: { deploymentId: string }, reaction: Reaction): Promise<void> =>
  followDeparture(reaction, deploymentId);

/** Requests follow the ICS 215, and the deployments that fill them. Neither needs to know that requests exist. */
export const reactor: Reactor = {
  subgraph: 'logistics',
  handlers: {
    'work.planned': copyWork,
    'work.revised': copyWork,
    'work.recounted': recountWork,
    'division.renamed': async (renaming, reaction) => {
      await renameDivision(renaming, reaction);
      await renameOnRadioPlans(renaming, reaction);
    },
    'work.struck': dropWork,
    'deployment.released': departed,
    'deployment.withdrawn': departed,
    'deployment.statusChanged': async ({ deploymentId, status, superseded }, { db }) => {
      if (status === 'AVAILABLE' && !superseded) await freeForOtherWork(db, deploymentId);
    },
  },
};
