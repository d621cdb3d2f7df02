import type { Threads } from '../../core/threads/threads';
import type { PrintJob } from './job';

/** Renders a job on one of the platform's threads, so that the caller's goes on serving. */
export async function print(threads: Threads, job: PrintJob): Promise<Buffer> {
  const bytes = await threads.run<Uint8Array>({ module: 'formats/pdf/render', name: 'render', argument: job });
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
