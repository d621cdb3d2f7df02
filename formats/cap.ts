/** The names that the hub's CAP messages and its reader of CAP share. */
export const CAP_1_1 = 'urn:oasis:names:tc:emergency:cap:1.1';
export const CAP_1_2 = 'urn:oasis:names:tc:emergency:cap:1.2';
export const CAP_MEDIA_TYPE = 'application/cap+xml';

/** The `valueName` of a geocode that holds a region code, and of an event code that holds a hazard. */
export const REGION_GEOCODE = 'macs-hub:region';
export const HAZARD_CODE = 'macs-hub:hazard';
