/** Blocks 16 to 27, where the hub knows more than was typed. */
import { scopesOf } from '../../../domain/regions/codes';
import { findRegion } from '../../../domain/regions/indonesia';
import { regionWarnings } from '../../../records/warning';
import type { Facts, Part } from './facts';
import { simplifyPerimeter } from './perimeter';

const REGENCY_BLOCK = 17;

export function location({ coordination, planning: { situation } }: Facts): Part {
  const [, province, regency, district] = scopesOf(coordination.region ?? '')
    .slice(0, 4)
    .map((code) => findRegion(code)?.name);
  const isCity = regency?.startsWith('Kota ') ?? false;
  const county = [isCity ? undefined : regency, district].filter(Boolean).join(', ') || regency;
  return {
    values: {
      province: situation.province ?? province,
      county: situation.county ?? county,
      city: situation.city ?? (isCity ? regency : null),
      jurisdiction: situation.jurisdiction ?? coordination.leadAgency,
      point: coordination.point,
      perimeter: situation.perimeter && simplifyPerimeter(situation.perimeter),
    },
    warnings: regionWarnings([coordination.region], REGENCY_BLOCK),
  };
}
