import { createContext, useContext } from 'react';

export interface AdministeredAgency {
  readonly id: string;
  readonly code: string;
  readonly name: string;
  readonly jurisdiction: readonly string[];
}

/** An administrator's own agency; or the one that the hub administrator has chosen, if any. */
export const AdministeredContext = createContext<AdministeredAgency | null>(null);

export function useAdministered(): AdministeredAgency {
  const agency = useContext(AdministeredContext);
  if (!agency) throw new Error('No agency has been chosen here.');
  return agency;
}
