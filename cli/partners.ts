import type { Federation } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import type { OwnSubgraphs } from '../gateway/partners/partners';
import type { Teardown } from './teardown';

/** What the gateway serves: the hub's own graph, and any partners' subgraphs that the operator has listed. */
export async function withPartners(platform: Platform, own: OwnSubgraphs, teardown: Teardown): Promise<Federation> {
  const file = platform.settings.MACS_PARTNERS_FILE;
  if (!file) return own.federation;
  const { joinPartners } = await import('../gateway/partners/partners.js');
  const joined = await joinPartners(platform, file, own);
  teardown.add(() => joined.stop());
  return joined;
}
