import { assembleCast, Player, type Cast } from '../../../../cli/demo/cast';
import { playRefineryFire } from '../../../../cli/demo/refinery-fire';
import { Client } from '../../../support/client';
import { ADMIN_TOKEN } from '../../../support/front-door';
import { useHub } from '../../../support/hub';

const hub = useHub({ liveSnapshots: false });

const clientOf = (player: Cast[keyof Cast]) => new Client(hub, player.hub.token);

test('a helicopter goes from a shortfall to paid and released, and the center’s reports show each stage', async () => {
  const cast = await assembleCast(
    new Player({ url: hub.url, token: ADMIN_TOKEN }, 'Administrator', { en: '', id: '' }),
  );
  const selection = 'criticalNeeds { kind requested } totalPersonnel costToDate { amount } commitments { agencyCode }';
  const stream = clientOf(cast.dutyOfficer).subscribe('ics209Published', { after: '0' }, selection);

  const unseen = async () => undefined;
  await playRefineryFire({ cast, hoursFromNow: hub.hoursFromNow, narrate: unseen, received: unseen, handOut: unseen });

  const stages = (await stream.take(5)).map((report) => ({
    needs: report.criticalNeeds
      .filter(({ kind }) => kind === 'air ambulance')
      .map(({ requested }) => (requested ? 'requested' : 'shortfall')),
    there: report.commitments.some(({ agencyCode }) => agencyCode === 'SAR-CONTOH'),
    personnel: report.totalPersonnel,
    millions: Number(report.costToDate.amount) / 1e6,
  }));
  expect(stages).toEqual([
    { needs: ['shortfall'], there: false, personnel: 12, millions: 1250 },
    { needs: ['requested'], there: false, personnel: 20, millions: 1630 },
    { needs: [], there: false, personnel: 20, millions: 1630 },
    // Two hours at 480 million a day are 40 million.
    { needs: [], there: true, personnel: 24, millions: 1670 },
    // The invoice of 55 million pays for those two hours, and is not added to them.
    { needs: [], there: false, personnel: 20, millions: 1685 },
  ]);

  const { nodes } = await clientOf(cast.fireCommander).call(
    'incidents',
    {},
    'nodes { funds { obligated { amount } } }',
  );
  expect(Number(nodes[0].funds[0].obligated.amount)).toBe(0);
  const own = await clientOf(cast.rescue).call(
    'resources',
    { filter: { kind: 'air ambulance' } },
    'nodes { available }',
  );
  expect(own.nodes).toEqual([{ available: 1 }]);
});
