import type { Label } from '../../core/language';
import { post, request, type HubAddress } from '../client/client';

/** Someone in the play. They act only through the public graph, with a token of their own. */
export class Player {
  constructor(
    readonly hub: HubAddress,
    readonly name: string,
    readonly role: Label,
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

  /** Looks one thing up by its id. */
  async reads<T>(query: string, id: string | undefined, selection: string): Promise<T> {
    return (await request<{ result: T }>(this.hub, `{ result: ${query}(${literals({ id })}) { ${selection} } }`))
      .result;
  }

  /** Returns the attachment's id. */
  async attaches(incidentId: string, title: string, geoJson: object): Promise<string> {
    const route = `/incidents/${incidentId}/attachments?title=${encodeURIComponent(title)}`;
    return (await post<{ id: string }>(this.hub, route, 'application/geo+json', JSON.stringify(geoJson))).id;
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
  bpbd: { code: 'BPBD-CONTOH', name: 'BPBD Kabupaten (contoh)', plansByPolicy: true },
  quakeBpbd: { code: 'BPBD-MISAL', name: 'BPBD Kabupaten Lain (contoh)' },
  brigade: { code: 'DAMKAR-CONTOH', name: 'Dinas Pemadam Kebakaran (contoh)' },
  rescue: { code: 'SAR-CONTOH', name: 'Tim SAR (contoh)' },
  relief: { code: 'RELAWAN-CONTOH', name: 'Relawan Contoh' },
} as const;

// prettier-ignore
const PEOPLE = {
  dutyOfficer: ['center', 'Fulanah Piket', 'Duty officer at the provincial center', 'Petugas piket Pusdalops provinsi'],
  fireCommander: ['refinery', 'Fulan Kilang', 'Commander of the refinery fire', 'Komandan kebakaran kilang'],
  firePlanner: ['refinery', 'Fulanah Rencana', 'Planning Section Chief of the fire', 'Kepala Bidang Perencanaan kebakaran'],
  fireOperations: ['refinery', 'Fulan Taktik', 'Operations Section Chief of the fire', 'Kepala Bidang Operasi kebakaran'],
  fireLogistics: ['refinery', 'Fulanah Gudang', 'Logistics Section Chief of the fire', 'Kepala Bidang Logistik kebakaran'],
  fireSafety: ['refinery', 'Fulan Selamat', 'Safety Officer of the fire', 'Kepala Keselamatan kebakaran'],
  floodCommander: ['bpbd', 'Fulanah Posko', 'Commander of the flood', 'Komandan banjir'],
  floodPlanner: ['bpbd', 'Fulan Renops', 'Planning Section Chief of the flood', 'Kepala Bidang Perencanaan banjir'],
  floodSituation: ['bpbd', 'Fulan Situasi', 'Situation Unit Leader of the flood', 'Kepala Seksi Situasi banjir'],
  floodOperations: ['bpbd', 'Fulanah Lapangan', 'Operations Section Chief of the flood', 'Kepala Bidang Operasi banjir'],
  floodLogistics: ['bpbd', 'Fulan Bekal', 'Logistics Section Chief of the flood', 'Kepala Bidang Logistik banjir'],
  floodSafety: ['bpbd', 'Fulanah Aman', 'Safety Officer of the flood', 'Kepala Keselamatan banjir'],
  quakeCommander: ['quakeBpbd', 'Fulan Lindu', 'Commander of the earthquake', 'Komandan gempa'],
  quakeSituation: ['quakeBpbd', 'Fulanah Data', 'Situation Unit Leader of the earthquake', 'Kepala Seksi Situasi gempa'],
  brigade: ['brigade', 'Fulan Damkar', 'Liaison of the fire brigade, a partner in the fire', 'Penghubung Damkar, mitra pada kebakaran'],
  rescue: ['rescue', 'Fulanah Penolong', 'Liaison of search and rescue, a partner in the flood and the earthquake', 'Penghubung SAR, mitra pada banjir dan gempa'],
  relief: ['relief', 'Fulan Relawan', 'Liaison of a relief group, a partner in the flood', 'Penghubung relawan, mitra pada banjir'],
} as const;

/** They also administer their own agencies. */
const ADMINISTRATORS = ['dutyOfficer', 'fireCommander', 'floodCommander', 'quakeCommander'];

export type Cast = Readonly<Record<keyof typeof PEOPLE, Player>>;

export async function assembleCast(administrator: Player): Promise<Cast> {
  const agencyIds = new Map<string, string>();
  for (const [key, input] of Object.entries(AGENCIES))
    agencyIds.set(key, await administrator.does('createAgency', { input }));

  const cast: Record<string, Player> = {};
  for (const [key, [agency, name, en, id]] of Object.entries(PEOPLE)) {
    const agencyId = agencyIds.get(agency);
    const memberId = await administrator.does('addMember', {
      agencyId,
      input: { name, administrator: ADMINISTRATORS.includes(key) },
    });
    const token = await administrator.does('issueToken', { memberId, input: { label: 'Demo' } }, 'secret');
    cast[key] = new Player({ url: administrator.hub.url, token }, name, { en, id }, memberId, agencyId);
  }
  return cast as Cast;
}
