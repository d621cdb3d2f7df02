import { Refusal } from '../../../core/errors';
import { isSameKind, type ResourceCategory } from '../../../domain/vocabulary/resources';
import type { OrderLine, ResourceOrder } from './order';

/** Lines are numbered by class: aircraft, crews, equipment, overhead and supplies. */
export const LINE_CLASS: Readonly<Record<ResourceCategory, 'A' | 'C' | 'E' | 'O' | 'S'>> = {
  HELICOPTER: 'A',
  FIXED_WING: 'A',
  CREW: 'C',
  ENGINE: 'E',
  VEHICLE: 'E',
  VESSEL: 'E',
  EQUIPMENT: 'E',
  OVERHEAD: 'O',
  SUPPLY: 'S',
};

type Classed = Readonly<{ category: ResourceCategory; kind: string }>;

/** Agencies name things differently, and substitutes are usual; but a tent is no helicopter. */
export function canStandFor(offered: Classed, wanted: Classed): boolean {
  return (
    LINE_CLASS[offered.category] === LINE_CLASS[wanted.category] ||
    isSameKind({ kind: offered.kind }, { kind: wanted.kind })
  );
}

export function lineNumbered({ controlNumber, lines }: ResourceOrder, number: string): OrderLine {
  const line = lines.find((each) => each.number === number.toUpperCase());
  if (line) return line;
  const numbers = lines.map((each) => each.number).join(', ');
  throw new Refusal('BAD_USER_INPUT', `Order ${controlNumber} has no line ${number}. Its lines are ${numbers}.`);
}
