/** What is in the board's totals that a reader would not expect there. */
import { Fragment, type ReactNode } from 'react';
import type { Named } from '../hub/graphql';
import { useSession } from '../hub/session';
import { useLanguage, type Label } from '../language/language';
import { IncidentLink } from '../parts/incident-link';
import { useBoardGraph } from './reading';
import { CONDITIONS, GROUPS, responderCasualtiesIn, type Group } from './sums';
import { covers, depthOf, incidentsBehind, type Selection } from './view';

const MOST_NAMED = 10;

// prettier-ignore
const SAID = {
  outside: { en: 'Of these, outside your jurisdiction:', id: 'Dari jumlah ini, di luar wilayah kerja Anda:' },
  perhaps: { en: 'Given for no area, and so perhaps outside it:', id: 'Tanpa rincian wilayah, jadi mungkin di luar wilayah kerja:' },
  unlisted: { en: 'Also counted, but opened for another region or a wider one, and so not in the list:', id: 'Ikut dihitung, tetapi dibuka untuk wilayah lain atau yang lebih luas, sehingga tidak ada di daftar:' },
};

/** The coarsest grouping that tells a region of this depth from its neighbours. */
const levelFor = (depth: number): Named<'TotalsGrouping'> =>
  (['PROVINCE', 'REGENCY', 'DISTRICT'] as const)[depth - 1] ?? 'VILLAGE';

function Casualties({ lead, groups }: { lead: Label; groups: readonly Group[] }): ReactNode {
  const { say, number } = useLanguage();
  const totals = groups.map((group) => group.totals);
  const figures = [...CONDITIONS, ...responderCasualtiesIn(totals)].flatMap(({ label, read }) => {
    const sum = totals.reduce((all, each) => all + (read(each).total ?? 0), 0);
    return sum > 0 ? `${say(label)} ${number(sum)}` : [];
  });
  if (figures.length === 0) return null;
  return (
    <p>
      {say(lead)} <strong>{figures.join(' · ')}</strong>
    </p>
  );
}

function Beyond({ selection, jurisdiction }: { selection: Selection; jurisdiction: readonly string[] }): ReactNode {
  const by = [levelFor(Math.max(...jurisdiction.map(depthOf)))];
  const groups = useBoardGraph('overview', GROUPS, { by, ...selection }).data?.groupedTotals ?? [];
  const placeOf = ({ region, within }: Group): string | null => region ?? within;
  const others = groups.filter((group) => !jurisdiction.some((own) => covers(own, placeOf(group))));
  const mayBeInside = (group: Group): boolean => {
    const place = placeOf(group);
    return place === null || jurisdiction.some((own) => covers(place, own));
  };
  return (
    <>
      <Casualties lead={SAID.outside} groups={others.filter((group) => !mayBeInside(group))} />
      <Casualties lead={SAID.perhaps} groups={others.filter(mayBeInside)} />
    </>
  );
}

/** A center follows the whole of an incident that crosses its border, so its totals can hold a neighbour's dead. */
export function OutsideJurisdiction({ selection }: { selection: Selection }): ReactNode {
  const jurisdiction = useSession().viewer?.agency.jurisdiction ?? [];
  const regional = jurisdiction.some((own) => depthOf(own) > 0);
  if (!regional || jurisdiction.some((own) => covers(own, selection.filter.region))) return null;
  return <Beyond selection={selection} jurisdiction={jurisdiction} />;
}

interface Props {
  readonly selection: Selection;
  readonly incidents: readonly { incidentId: string; name: string; regions: readonly string[] }[];
}

/** Totals go by where a figure was counted, and the list by an incident's regions. This traces the difference. */
export function OutsideIncidents({ selection, incidents }: Props): ReactNode {
  const { say, number } = useLanguage();
  const listed = incidentsBehind(selection).filter.region;
  const unlisted = incidents.filter(({ regions }) => listed && !regions.some((own) => covers(listed, own)));
  if (unlisted.length === 0) return null;
  return (
    <p>
      {say(SAID.unlisted)}
      {unlisted.slice(0, MOST_NAMED).map(({ incidentId, name }, at) => (
        <Fragment key={incidentId}>
          {at > 0 ? ', ' : ' '}
          <IncidentLink id={incidentId} name={name} />
        </Fragment>
      ))}
      {unlisted.length > MOST_NAMED && ` (+${number(unlisted.length - MOST_NAMED)})`}
    </p>
  );
}
