declare module '../../core/journal/journal' {
  interface JournalEvents {
    /** With the fields that were set. */
    'resource.registered': { resourceId: string } & object;
    'resource.updated': { resourceId: string } & object;
    'deployment.committed': { deploymentId: string; resourceId: string; name: string; quantity: number };
    'deployment.checkedIn': { deploymentId: string };
    'deployment.released': { deploymentId: string };
    'deployment.withdrawn': { deploymentId: string; reason: string };
  }
}

export {};
