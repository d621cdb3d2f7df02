import { FileTooLarge } from '../tables/problems';

/** Refuses an image that is small as a file, but too large to open once it is unpacked. */
export function limitPixels(width: number, height: number, megapixels: number): void {
  if (width * height <= megapixels * 1e6) return;
  const cause = `The image is ${width} by ${height} pixels; the limit is ${megapixels} megapixels. Scale it down.`;
  throw new FileTooLarge([{ row: null, column: null, cause }]);
}
