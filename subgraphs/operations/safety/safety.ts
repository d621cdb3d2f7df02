import { safetyMessage } from './message';

/** The Safety Officer's forms and registers. */
export const safety = {
  entities: [],
  resolvers: [...safetyMessage],
} as const;
