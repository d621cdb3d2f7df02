import type { Report } from './report';

/** Hazards that spread, and so are contained. The response to any other is completed. */
const CONTAINED = ['WILDFIRE', 'FIRE', 'HAZMAT', 'EPIDEMIC'];

/** Which of block 8's two figures a report is about: the one that it gives, or else the one that fits its hazard. */
export function progressIn(
  { percentContained, percentCompleted }: Report,
  hazard: string,
): 'percentContained' | 'percentCompleted' {
  if (percentContained !== null) return 'percentContained';
  return percentCompleted === null && CONTAINED.includes(hazard) ? 'percentContained' : 'percentCompleted';
}
