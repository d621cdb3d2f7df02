import type { ReactNode } from 'react';
import { useSession } from '../hub/session';
import { PLACES } from './places';
import { CurrentPlace } from './tabs';

export function Screens(): ReactNode {
  return <CurrentPlace places={PLACES} context={useSession().viewer} />;
}
