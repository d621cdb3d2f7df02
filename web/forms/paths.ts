import type { Address } from './documents';

export const formsPath = (incidentId: string): string => `~/incidents/${incidentId}/forms`;

export function workingPath(incidentId: string, { ics, ownerId, partId }: Address): string {
  return [formsPath(incidentId), 'working', ics, ownerId, partId].filter(Boolean).join('/');
}

export const signedPath = (incidentId: string, documentId: string): string =>
  `${formsPath(incidentId)}/signed/${documentId}`;

export const planPath = (incidentId: string, periodId: string): string => `~/incidents/${incidentId}/plan/${periodId}`;
