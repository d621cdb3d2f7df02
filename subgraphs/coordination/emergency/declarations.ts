import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { rowsBy } from '../../../core/lookups';
import { changeIncident, changeRecord } from '../../../domain/changes/incident-change';
import { EmergencyDeclaration, type DeclarationInput } from './declaration';

const COMMANDER = { by: ['INCIDENT_COMMANDER'] } as const;

export function declareEmergency(
  context: Context,
  incidentId: string,
  input: DeclarationInput,
): Promise<EmergencyDeclaration> {
  return changeIncident(context, incidentId, COMMANDER, async ({ db, journal }) => {
    const dates = { from: new Date(input.from), to: new Date(input.to) };
    const declaration = await insertRow(db, EmergencyDeclaration, { ...input, ...dates, incidentId, struck: false });
    journal.add('emergency.declared', { declarationId: declaration.id, ...input });
    return declaration;
  });
}

export function strikeDeclaration(context: Context, id: string, reason: string): Promise<EmergencyDeclaration> {
  return changeRecord(context, EmergencyDeclaration, id, COMMANDER, async (declaration, { db, journal }) => {
    if (declaration.struck) return declaration;
    journal.add('emergency.struck', { declarationId: id, reason });
    return updateRow(db, declaration, { struck: true });
  });
}

/** Decrees are public acts, so they are part of the incident's identity. */
export function declarationsOf(context: Context, incidentId: string): Promise<EmergencyDeclaration[]> {
  const standing = { where: { struck: false }, order: { from: 'ASC', sequence: 'ASC' } } as const;
  return rowsBy(context, EmergencyDeclaration, ['incidentId', incidentId], standing);
}

/** A later decree supersedes an earlier one, even if that one would have run longer. */
export async function declarationInForce(context: Context, incidentId: string): Promise<EmergencyDeclaration | null> {
  const now = context.platform.clock();
  const latest = (await declarationsOf(context, incidentId)).findLast(({ from }) => from <= now);
  return latest && latest.to > now ? latest : null;
}
