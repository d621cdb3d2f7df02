import type { AnyForm } from '../records/form';
import { ics205 } from './logistics/ics205';
import { ics205a } from './logistics/ics205a';
import { ics206 } from './logistics/ics206';
import { ics210 } from './logistics/ics210';
import { ics211 } from './logistics/ics211';
import { ics213rr } from './logistics/ics213rr';
import { ics217a } from './logistics/ics217a';
import { ics218 } from './logistics/ics218';
import { ics219 } from './logistics/ics219';
import { ics219_9 } from './logistics/ics219-9';
import { ics221 } from './logistics/ics221';
import { ics235 } from './logistics/ics235';
import { ics260 } from './logistics/ics260';
import { debrief } from './operations/debrief';
import { ics204 } from './operations/ics204';
import { ics204a } from './operations/ics204a';
import { ics208 } from './operations/ics208';
import { ics208hm } from './operations/ics208hm';
import { ics215 } from './operations/ics215';
import { ics215a } from './operations/ics215a';
import { ics220 } from './operations/ics220';
import { ics234 } from './operations/ics234';
import { ics237 } from './operations/ics237';
import { iap } from './planning/iap/form';
import { ics201 } from './planning/ics201';
import { ics202 } from './planning/ics202';
import { ics203 } from './planning/ics203';
import { ics207 } from './planning/ics207';
import { ics209 } from './planning/ics209/form';
import { ics213 } from './planning/ics213';
import { ics214 } from './planning/ics214';
import { ics230 } from './planning/ics230';
import { ics233 } from './planning/ics233';
import { trc } from './planning/trc';

/** Every form that the hub keeps. */
export const FORMS: readonly AnyForm[] = [
  ics201,
  ics202,
  ics203,
  ics204,
  ics204a,
  ics205,
  ics205a,
  ics206,
  ics207,
  ics208,
  ics208hm,
  ics209,
  ics210,
  ics211,
  ics213,
  ics213rr,
  ics214,
  ics215,
  ics215a,
  ics217a,
  ics218,
  ics219,
  ics219_9,
  ics220,
  ics221,
  ics230,
  ics233,
  ics234,
  ics235,
  ics237,
  ics260,
  trc,
  iap,
  debrief,
];

export function formNumbered(ics: string): AnyForm | undefined {
  return FORMS.find((form) => form.ics === ics);
}

/** For a number that the code itself gives. */
export function requireForm(ics: string): AnyForm {
  const form = formNumbered(ics);
  if (!form) throw new Error(`The catalogue has no form ${ics}.`);
  return form;
}
