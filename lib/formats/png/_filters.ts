// Undoes PNG's row filters (W3C, "Portable Network Graphics Specification", section 9).
// Each byte is stored as its difference from a prediction, which is made from the bytes to its left and above it.
import { refuse } from "../../core/_refusal.ts";

const NONE = 0;
const SUB = 1;
const UP = 2;
const AVERAGE = 3;
const PAETH = 4;

/** Of the three neighbours, the one that is nearest to left + above - corner. */
function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}

/** Restores a row in place. `above` is the restored row before it, or zeros. A `Uint8Array` wraps the sums for us. */
export function unfilter(filter: number, row: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  switch (filter) {
    case NONE:
      return;
    case SUB:
      for (let index = pixelBytes; index < row.length; index++) row[index] += row[index - pixelBytes];
      return;
    case UP:
      for (let index = 0; index < row.length; index++) row[index] += above[index];
      return;
    case AVERAGE:
      for (let index = 0; index < pixelBytes; index++) row[index] += above[index] >> 1;
      for (let index = pixelBytes; index < row.length; index++) {
        row[index] += (row[index - pixelBytes] + above[index]) >> 1;
      }
      return;
    case PAETH:
      for (let index = 0; index < pixelBytes; index++) row[index] += above[index];
      for (let index = pixelBytes; index < row.length; index++) {
        row[index] += paeth(row[index - pixelBytes], above[index], above[index - pixelBytes]);
      }
      return;
    default:
      refuse(`the pixels are damaged: a row has the unknown filter ${filter}`);
  }
}
