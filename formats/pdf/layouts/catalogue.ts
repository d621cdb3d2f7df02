import type { Layout } from '../layout';

/** The forms that are not drawn from their declarations alone, in ICS order. */
// prettier-ignore
export const ICS_LAYOUTS: readonly Layout[] = [
];

/** BPBD's Formulir, in their order. A form with a `bpbd` heading and no layout here keeps its blocks under that title. */
// prettier-ignore
export const BPBD_LAYOUTS: readonly Layout[] = [
];
