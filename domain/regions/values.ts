import { z } from 'zod';
import { scalar } from '../../core/values/value-type';
import { REGION_CODE } from './codes';

export const region = scalar(
  'region',
  String,
  z.string().trim().toUpperCase().regex(REGION_CODE, 'must be a region code, such as ID.34.04 or US.CA'),
);
