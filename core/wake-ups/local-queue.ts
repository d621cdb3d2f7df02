export interface LocalQueue<J> {
  /** Ignored while a job with the same id is waiting or running: whoever sweeps will add it again. */
  add(job: J): void;
  /** Starts no further job. */
  close(): void;
}

/** A queue in this process's memory, for while the shared one is out of reach. */
export function localQueue<J extends { id: string }>(
  concurrency: number,
  run: (job: J) => Promise<void>,
): LocalQueue<J> {
  const waiting = new Map<string, J>();
  const running = new Set<string>();
  let closed = false;

  function startNext(): void {
    for (const [id, job] of waiting) {
      if (closed || running.size >= concurrency) return;
      waiting.delete(id);
      running.add(id);
      void run(job).finally(() => {
        running.delete(id);
        startNext();
      });
    }
  }

  return {
    add(job) {
      if (!running.has(job.id)) waiting.set(job.id, job);
      startNext();
    },
    close() {
      closed = true;
    },
  };
}
