import path from 'node:path';

/** The folder that the build writes to, even where this runs from its source, as under Jest. */
export const BUILT = path.join(__dirname, __filename.endsWith('.ts') ? '../dist' : '..');
