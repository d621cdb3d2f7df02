import type { Layout } from '../layout';
import { formulir1 } from './formulir1';
import { iapLayout } from './iap';
import { formulir5 } from './formulir5';
import { formulir6 } from './formulir6';
import { formulir9 } from './formulir9';
import { ics201Layout } from './ics201';
import { formulir2, ics202Layout } from './ics202';
import { formulir3, ics203Layout } from './ics203';
import { formulir4, ics204aLayout, ics204Layout } from './ics204';
import { ics205Layout } from './ics205';
import { ics205aLayout } from './ics205a';
import { formulir7, ics207Layout } from './ics207';
import { ics208hmLayout } from './ics208hm';
import { ics209Layout } from './ics209';
import { ics210Layout } from './ics210';
import { ics211Layout } from './ics211';
import { ics213Layout } from './ics213';
import { ics213rrLayout } from './ics213rr';
import { ics214Layout } from './ics214';
import { ics215Layout } from './ics215';
import { ics215aLayout } from './ics215a';
import { ics217aLayout } from './ics217a';
import { ics219Layout } from './ics219';
import { formulir10, ics220Layout } from './ics220';
import { ics221Layout } from './ics221';
import { ics233Layout } from './ics233';
import { ics234Layout } from './ics234';
import { ics235Layout } from './ics235';
import { ics260Layout } from './ics260';
import { trcLayout } from './trc';

/** The forms that are not drawn from their declarations alone, in ICS order. */
// prettier-ignore
export const ICS_LAYOUTS: readonly Layout[] = [
  ics201Layout,
  ics202Layout,
  ics203Layout,
  ics204Layout,
  ics204aLayout,
  ics205Layout,
  ics205aLayout,
  ics207Layout,
  ics208hmLayout,
  ics209Layout,
  ics210Layout,
  ics211Layout,
  ics213Layout,
  ics213rrLayout,
  ics214Layout,
  ics215Layout,
  ics215aLayout,
  ics217aLayout,
  ics219Layout,
  ics220Layout,
  ics221Layout,
  ics233Layout,
  ics234Layout,
  ics235Layout,
  ics260Layout,
  trcLayout,
  iapLayout,
];

/** BPBD's Formulir, in their order. A form with a `bpbd` heading and no layout here keeps its blocks under that title. */
// prettier-ignore
export const BPBD_LAYOUTS: readonly Layout[] = [
  formulir1,
  formulir2,
  formulir3,
  formulir4,
  formulir5,
  formulir6,
  formulir7,
  formulir9,
  formulir10,
];
