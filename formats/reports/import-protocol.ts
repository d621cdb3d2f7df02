/** What the import worker and the subgraphs tell each other, beside the records themselves. */
import { z } from 'zod';
import { count, id, instant, json, line, yesNo } from '../../core/values/primitives';
import { choice, innerShape, list, optional, type ValueOf } from '../../core/values/value-type';

/** A file's bytes, in base64. */
export const fileContent = json(z.string());

export const importFile = innerShape('ImportFile', 'A file for a worker to import.', {
  fileName: [line, 'Its name.'],
  content: [fileContent, 'Its bytes, in base64.'],
  agencyId: [optional(id), 'The agency that it is for, if one has been settled on.'],
});
export type ImportFile = ValueOf<typeof importFile>;

export const existingIncident = innerShape('ExistingIncident', 'An incident that has a number which a file uses.', {
  id: [id, 'Its id.'],
  number: [line, 'The number, as the file has it.'],
  source: [optional(line), 'The source that it was imported from.'],
  ours: [yesNo, 'Whether whoever sent the file administers its lead agency.'],
  commanded: [yesNo, 'Whether anyone has taken command of it in the hub.'],
});
export type ExistingIncident = ValueOf<typeof existingIncident>;

export const filedReports = innerShape('FiledReports', 'The approved reports that an incident already has.', {
  incidentId: [id, 'The incident.'],
  keys: [list(line), 'The keys of those that were imported.'],
  latestAsOf: [instant, 'The moment that the latest describes.'],
});
export type FiledReports = ValueOf<typeof filedReports>;

export const importKind = choice('ImportKind', 'What a file holds.', {
  REPORTS: 'Reports of incidents: a WFIGS or BNPB export.',
  RESOURCES: 'An agency’s list of its resources.',
  CHANNELS: 'An agency’s list of its radio channels, such as an ICS 217A.',
  ALERTS: 'Warnings: CAP alerts, or one of BMKG’s earthquake feeds.',
});

export const importProgress = innerShape('ImportProgress', 'How far a worker has come.', {
  kind: [importKind, 'What the file holds.'],
  records: [count, 'How many.'],
  recordsDone: [count, 'How many are in the hub.'],
  newRecords: [count, 'How many were not, when this attempt began.'],
  updatedRecords: [optional(count), 'How many resources it changed.'],
  newIncidents: [optional(count), 'How many incidents were not in the hub.'],
});
export type ImportProgress = ValueOf<typeof importProgress>;

export const importProblems = json(z.array(z.string()));
