import { among } from '../tables/columns';

/** Where a fire began. */
export interface State {
  region: string;
  name: string;
  timeZone: string | null;
}

/** The states and territories, each with the zone that most of its people keep. */
const US_STATES = [
  ['AK', 'Alaska', 'America/Anchorage'],
  ['AL', 'Alabama', 'America/Chicago'],
  ['AR', 'Arkansas', 'America/Chicago'],
  ['AS', 'American Samoa', 'Pacific/Pago_Pago'],
  ['AZ', 'Arizona', 'America/Phoenix'],
  ['CA', 'California', 'America/Los_Angeles'],
  ['CO', 'Colorado', 'America/Denver'],
  ['CT', 'Connecticut', 'America/New_York'],
  ['DC', 'District of Columbia', 'America/New_York'],
  ['DE', 'Delaware', 'America/New_York'],
  ['FL', 'Florida', 'America/New_York'],
  ['GA', 'Georgia', 'America/New_York'],
  ['GU', 'Guam', 'Pacific/Guam'],
  ['HI', 'Hawaii', 'Pacific/Honolulu'],
  ['IA', 'Iowa', 'America/Chicago'],
  ['ID', 'Idaho', 'America/Boise'],
  ['IL', 'Illinois', 'America/Chicago'],
  ['IN', 'Indiana', 'America/Indiana/Indianapolis'],
  ['KS', 'Kansas', 'America/Chicago'],
  ['KY', 'Kentucky', 'America/New_York'],
  ['LA', 'Louisiana', 'America/Chicago'],
  ['MA', 'Massachusetts', 'America/New_York'],
  ['MD', 'Maryland', 'America/New_York'],
  ['ME', 'Maine', 'America/New_York'],
  ['MI', 'Michigan', 'America/Detroit'],
  ['MN', 'Minnesota', 'America/Chicago'],
  ['MO', 'Missouri', 'America/Chicago'],
  ['MP', 'Northern Mariana Islands', 'Pacific/Saipan'],
  ['MS', 'Mississippi', 'America/Chicago'],
  ['MT', 'Montana', 'America/Denver'],
  ['NC', 'North Carolina', 'America/New_York'],
  ['ND', 'North Dakota', 'America/Chicago'],
  ['NE', 'Nebraska', 'America/Chicago'],
  ['NH', 'New Hampshire', 'America/New_York'],
  ['NJ', 'New Jersey', 'America/New_York'],
  ['NM', 'New Mexico', 'America/Denver'],
  ['NV', 'Nevada', 'America/Los_Angeles'],
  ['NY', 'New York', 'America/New_York'],
  ['OH', 'Ohio', 'America/New_York'],
  ['OK', 'Oklahoma', 'America/Chicago'],
  ['OR', 'Oregon', 'America/Los_Angeles'],
  ['PA', 'Pennsylvania', 'America/New_York'],
  ['PR', 'Puerto Rico', 'America/Puerto_Rico'],
  ['RI', 'Rhode Island', 'America/New_York'],
  ['SC', 'South Carolina', 'America/New_York'],
  ['SD', 'South Dakota', 'America/Chicago'],
  ['TN', 'Tennessee', 'America/Chicago'],
  ['TX', 'Texas', 'America/Chicago'],
  ['UT', 'Utah', 'America/Denver'],
  ['VA', 'Virginia', 'America/New_York'],
  ['VI', 'Virgin Islands', 'America/St_Thomas'],
  ['VT', 'Vermont', 'America/New_York'],
  ['WA', 'Washington', 'America/Los_Angeles'],
  ['WI', 'Wisconsin', 'America/Chicago'],
  ['WV', 'West Virginia', 'America/New_York'],
  ['WY', 'Wyoming', 'America/Denver'],
] as const;

/** An ISO 3166-2 code. WFIGS also has the fires that cross from Canada and Mexico. */
const FOREIGN_STATE = /^(?!US)[A-Z]{2}-[A-Z0-9]{1,3}$/;

const findUsState = among(
  Object.fromEntries(
    US_STATES.flatMap(([code, name, timeZone]) =>
      [`US-${code}`, code, name].map((spelling) => [spelling, { region: `US.${code}`, name, timeZone }]),
    ),
  ),
);

/** The state that `US-TX`, `TX` or `Texas` names. */
export function findState(text: string): State | null {
  const code = text.toUpperCase();
  if (FOREIGN_STATE.test(code)) return { region: code.replace('-', '.'), name: code, timeZone: null };
  return findUsState(text) ?? null;
}
