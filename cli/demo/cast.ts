import { request, type HubAddress } from '../client/client';

/** Someone in the play. They act only through the public graph, with a token of their own. */
export class Player {
  constructor(
    readonly hub: HubAddress,
    readonly name: string,
    readonly memberId = '',
    readonly agencyId = '',
  ) {}

  /** Runs one mutation, written as its field and arguments, and returns what is selected of its result. */
  async gets<T>(mutation: string, args: object, selection: string): Promise<T> {
    return (
      await request<{ result: T }>(this.hub, `mutation { result: ${mutation}(${literals(args)}) { ${selection} } }`)
    ).result;
  }

  /** The same for one field of it: by default, the id of what it made or changed. */
  async does(mutation: string, args: object, field = 'id'): Promise<string> {
    return (await this.gets<Record<string, string>>(mutation, args, field))[field] ?? '';
  }

  async describes(incidentId: string, input: object): Promise<void> {
    await this.does('updateSituation', { incidentId, input }, 'version');
  }

  async publishes(incidentId: string, approver: Player): Promise<string> {
    const id = await this.does('prepareIcs209', { incidentId });
    return approver.does('approveIcs209', { id }, 'cursor');
  }
}

/** An enum value, which GraphQL writes without quotes. */
export const named = (value: string): symbol => Symbol(value);

function literal(value: unknown): string {
  if (typeof value === 'symbol') return value.description ?? '';
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return typeof value === 'object' && value !== null ? `{ ${literals(value)} }` : JSON.stringify(value);
}

function literals(fields: object): string {
  return Object.entries(fields)
    .map(([name, value]) => `${name}: ${literal(value)}`)
    .join(', ');
}

/** Every agency and person here is made up: "contoh" means example, and "Fulan" is the Indonesian John Doe. */
const AGENCIES = {
  center: { code: 'PUSDALOPS-CONTOH', name: 'Pusdalops Provinsi (contoh)', jurisdiction: ['ID.34'] },
  refinery: { code: 'KILANG-CONTOH', name: 'PT Kilang Contoh' },
  bpbd: { code: 'BPBD-CONTOH', name: 'BPBD Kabupaten (contoh)' },
  brigade: { code: 'DAMKAR-CONTOH', name: 'Dinas Pemadam Kebakaran (contoh)' },
  rescue: { code: 'SAR-CONTOH', name: 'Tim SAR (contoh)' },
  relief: { code: 'RELAWAN-CONTOH', name: 'Relawan Contoh' },
} as const;

const PEOPLE = {
  dutyOfficer: ['center', 'Fulanah Piket', 'duty officer at the provincial center'],
  fireCommander: ['refinery', 'Fulan Kilang', 'commander of the refinery fire'],
  firePlanner: ['refinery', 'Fulanah Rencana', 'its Planning Section Chief'],
  floodCommander: ['bpbd', 'Fulanah Posko', 'commander of the flood'],
  floodSituation: ['bpbd', 'Fulan Situasi', 'its Situation Unit Leader'],
  brigade: ['brigade', 'Fulan Damkar', 'liaison of the fire brigade, a partner in the fire'],
  rescue: [
    'rescue',
    'Fulanah Penolong',
    'liaison of search and rescue, a partner in the flood and owner of the helicopter',
  ],
  relief: ['relief', 'Fulan Relawan', 'liaison of a relief group, a partner in the flood'],
} as const;

export type Cast = Readonly<Record<keyof typeof PEOPLE, Player>>;

export async function assembleCast(administrator: Player): Promise<Cast> {
  const agencyIds = new Map<string, string>();
  for (const [key, input] of Object.entries(AGENCIES))
    agencyIds.set(key, await administrator.does('createAgency', { input }));

  const cast: Record<string, Player> = {};
  for (const [key, [agency, name, role]] of Object.entries(PEOPLE)) {
    const agencyId = agencyIds.get(agency);
    const memberId = await administrator.does('addMember', { agencyId, input: { name } });
    const token = await administrator.does('issueToken', { memberId, input: { label: 'Demo' } }, 'secret');
    cast[key] = new Player({ url: administrator.hub.url, token }, `${name}, ${role}`, memberId, agencyId);
  }
  return cast as Cast;
}
