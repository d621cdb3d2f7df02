import {
  IconActivity,
  IconAlertCircle,
  IconBiohazard,
  IconBuildingFactory2,
  IconCloudStorm,
  IconFlame,
  IconFlood,
  IconMountain,
  IconRipple,
  IconRippleUp,
  IconSunHigh,
  IconTrees,
  IconUsersGroup,
  IconVirus,
  IconVolcano,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Named } from '../hub/graphql';

const LOOKS = {
  FLOOD: [IconFlood, 'water'],
  TIDAL_WAVE: [IconRipple, 'water'],
  TSUNAMI: [IconRippleUp, 'water'],
  EXTREME_WEATHER: [IconCloudStorm, 'water'],
  LANDSLIDE: [IconMountain, 'earth'],
  EARTHQUAKE: [IconActivity, 'earth'],
  DROUGHT: [IconSunHigh, 'earth'],
  ERUPTION: [IconVolcano, 'fire'],
  WILDFIRE: [IconTrees, 'fire'],
  FIRE: [IconFlame, 'fire'],
  EPIDEMIC: [IconVirus, 'other'],
  HAZMAT: [IconBiohazard, 'other'],
  TECHNOLOGICAL_FAILURE: [IconBuildingFactory2, 'other'],
  SOCIAL_CONFLICT: [IconUsersGroup, 'other'],
  OTHER: [IconAlertCircle, 'other'],
} as const;

/** An aid to the eye. Whatever shows it also names the hazard. */
export function HazardIcon({ hazard }: { hazard: Named<'Hazard'> }): ReactNode {
  const [Icon, family] = LOOKS[hazard];
  return (
    <span className="board-hazard" data-family={family} aria-hidden>
      <Icon size="62%" />
    </span>
  );
}
