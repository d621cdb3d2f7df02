import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { HAZARDS } from '../../language/hazards';
import { useLanguage } from '../../language/language';
import type { Group } from '../sums';
import type { PaneProps } from '../view';
import { Grouped } from './grouped';
import { GroupTable } from './table';

const HAZARD = { en: 'Hazard', id: 'Jenis bencana' };

export default function Hazards({ selection, narrow }: PaneProps): ReactNode {
  const { say } = useLanguage();
  const nameOf = ({ hazard }: Group): ReactNode =>
    hazard && (
      <Anchor component="button" inherit ta="start" onClick={() => narrow({ hazard })}>
        {say(HAZARDS[hazard])}
      </Anchor>
    );
  return (
    <Grouped by="HAZARD" selection={selection}>
      {(groups) => <GroupTable heading={HAZARD} groups={groups} nameOf={nameOf} />}
    </Grouped>
  );
}
