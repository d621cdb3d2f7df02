import type { Platform } from '../core/platform';
import type { Admission } from './admission';
import type { Requests } from './requests';
import type { Streams } from './streams/streams';

/** What HTTP, SSE and WebSocket share, so that each is only a transport. */
export interface GatewayDependencies {
  readonly platform: Platform;
  readonly admission: Admission;
  readonly requests: Requests;
  readonly streams: Streams;
}
