import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Context } from '../../../core/context';
import { hubKey } from '../../../core/hub-keys';
import { rowById } from '../../../core/lookups';
import type { Settings } from '../../../core/settings';
import { count, id, instant, line } from '../../../core/values/primitives';
import { list, optional, type ValuesOf } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import { seal, sealedFields } from '../../../domain/relay/seals';
import { ics209, type Ics209Values } from '../../../forms/planning/ics209/form';
import { shownTo } from '../../../forms/planning/ics209/shown';
import { Report } from '../ics209/report';

/** What a center may see of an approved report. */
export const REPORT_SEAL = {
  type: 'macs-ics209',
  fields: {
    id: [id, 'Its id.'],
    incidentId: [id, 'Its incident’s id.'],
    asOf: [instant, 'The moment that it describes.'],
    source: [optional(line), 'The publisher of the file that it came from.'],
    withheldBlocks: [list(count), 'The blocks that centers may not see.'],
    values: [sealedFields(ics209.storedFields), 'The other blocks.'],
  },
} as const;
export type SealedReport = ValuesOf<typeof REPORT_SEAL.fields>;

/** The seal that a relayed report came in, kept to be passed on. */
@Entity({ schema: 'planning', name: 'ics209_seal' })
export class ReportSeal {
  /** The report's. */
  @PrimaryColumn('uuid')
  id!: string;

  /** The report's id on the hub that approved it. */
  @Column('uuid')
  originId!: string;

  /** Null where every seal that has come holds a block that another has taken back. */
  @Column('text', { nullable: true })
  seal!: string | null;
}

/** Base64 makes a seal a third longer than its contents, and the request that files it needs some room too. */
const SHARE_OF_REQUEST = 0.7;

/** A report that the next hub refused for its size would hold up all that follow it, so it goes without its areas. */
function fitted(values: Ics209Values, { MACS_MAX_REQUEST_BYTES }: Settings): Ics209Values {
  if (Buffer.byteLength(JSON.stringify(values)) <= MACS_MAX_REQUEST_BYTES * SHARE_OF_REQUEST) return values;
  return { ...values, publicByArea: null, structuresByArea: null, measuresByArea: null };
}

/** The same for command as for a center: whoever asks, it holds only what a center may see. */
export async function sealOfReport(context: Context, reportId: string): Promise<string | null> {
  const report = await rowById(context, Report, reportId);
  if (report?.state !== 'APPROVED') return null;
  const { incidentId, asOf, source } = report;
  return readAs(context, incidentId, 'COORDINATION', async ({ incident }) => {
    if (incident.origin) return (await rowById(context, ReportSeal, reportId))?.seal ?? null;
    const { values, withheldBlocks } = shownTo(report, 'COORDINATION');
    const about = { id: reportId, incidentId, asOf: asOf.toISOString(), source };
    // The fields that cannot be null are never withheld.
    return seal(await hubKey(context.db, 'identity'), REPORT_SEAL, {
      ...about,
      withheldBlocks,
      values: fitted(values as Ics209Values, context.platform.settings),
    });
  });
}
