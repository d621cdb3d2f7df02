import { documentRules } from '../documents';
import { COMMANDERS, joined, type Names } from '../rule';

const SAFETY: Names = [...COMMANDERS, 'safetyOfficer'];

export default joined(
  documentRules('Ics205', { per: 'period', prepares: COMMANDERS, typed: 'specialInstructions' }),
  documentRules('Ics206', { per: 'period', prepares: COMMANDERS, approves: SAFETY, typed: 'procedures' }),
  documentRules('Ics208', { per: 'period', prepares: SAFETY, typed: 'message' }),
);
