/**
 * The fields of entities that every member of an audience sees alike. Subscribers who select only these are served
 * together, and only these are given to a partner's subgraph. So leaving one out never discloses anything.
 */
export const IDENTITY_FIELDS: Readonly<Partial<Record<string, readonly string[]>>> = {
  Incident: [
    'id',
    'number',
    'name',
    'hazard',
    'startedAt',
    'timeZone',
    'region',
    'affectedRegions',
    'exercise',
    'point',
    'currency',
    'closedAt',
    'source',
    'origin',
    'audience',
    'leadAgency',
  ],
  Agency: ['id', 'code', 'name', 'jurisdiction'],
};
