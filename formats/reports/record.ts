import type { Hazard } from '../../domain/vocabulary/hazards';

/** The publishers whose exports the hub reads. */
export type ReportSource = 'WFIGS' | 'BNPB';

/** One row of an export, as understood. Null is where the file is silent. Instants are ISO 8601, in UTC. */
export interface ReportRecord {
  source: ReportSource;
  /** The row as a spreadsheet numbers it, for messages. */
  row: number;
  /** Identifies this report within its incident. It is the same however the file was saved or ordered. */
  key: string;
  /** Identifies the incident, in this file and in any later one. */
  incidentNumber: string;
  incidentName: string;
  /** The source's own code for the event, where that cannot serve as its number. */
  sourceCode: string | null;
  hazard: Hazard;
  /** The hub's code: `US.TX`, `ID.32.01`. */
  region: string | null;
  /** An IANA zone. */
  timeZone: string | null;
  point: { latitude: number; longitude: number } | null;
  startedAt: string;
  /** The moment that the report describes. */
  asOf: string;
  period: { from: string; to: string } | null;
  /** What the source calls this report. */
  status: 'INITIAL' | 'UPDATE' | 'FINAL' | null;
  final: boolean;
  size: { value: number; unit: string } | null;
  percentContained: number | null;
  /** ISO 4217, for the two costs. */
  currency: string;
  /** Exact decimals, as strings. */
  costToDate: string | null;
  projectedFinalCost: string | null;
  totalPersonnel: number | null;
  dead: number | null;
  missing: number | null;
  injured: number | null;
  housesDamaged: number | null;
  housesFlooded: number | null;
  facilitiesDamaged: number | null;
  state: string | null;
  county: string | null;
  jurisdiction: string | null;
  managementOrganization: string | null;
  locationDescription: string | null;
  cause: string | null;
  /** The source's account of what happened. */
  narrative: string | null;
}
