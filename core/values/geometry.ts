import { z } from 'zod';
import { GeoJson } from './scalars';
import { scalar } from './value-type';

const position = z
  .tuple([z.number().min(-180).max(180), z.number().min(-90).max(90)], z.number())
  .transform(([longitude, latitude]): [number, number] => [longitude, latitude]);

const ring = z
  .array(position)
  .min(4, 'must have four positions or more')
  .refine((positions) => String(positions[0]) === String(positions.at(-1)), 'must end where it starts');

const polygon = z.array(ring).min(1);

const schema = z.discriminatedUnion(
  'type',
  [
    z.object({ type: z.literal('Polygon'), coordinates: polygon }),
    z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(polygon).min(1) }),
  ],
  'must be a GeoJSON Polygon or MultiPolygon',
);

/** An area on the map. Heights are dropped. */
export const geometry = scalar('geometry', GeoJson, schema);
export type Geometry = z.infer<typeof schema>;
export type Ring = z.infer<typeof ring>;
