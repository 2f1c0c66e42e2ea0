import { checkInteger, MAX_DECODED_CELLS } from "../core/_check.ts";
import { refuse } from "../core/_refusal.ts";

/** The options of every reader of pictures or maps. */
export interface DecodeOptions {
  /**
   * A file with more cells or pixels than this, over all its layers, is refused before they are read. The default is
   * 2^24, which is also the highest value allowed.
   */
  readonly maxCells?: number;
}

export function cellLimit(where: string, { maxCells = MAX_DECODED_CELLS }: DecodeOptions): number {
  checkInteger(where, "maxCells", maxCells, 1, MAX_DECODED_CELLS);
  return maxCells;
}

/** Call with the size that a file claims, before allocating for it. */
export function admitSize(what: string, width: number, height: number, maxCells: number): void {
  if (width < 1 || height < 1) refuse(`${what} must be at least 1x1, but is ${width}x${height}`);
  if (width * height > maxCells) refuse(`${what} is ${width}x${height}, which is over the limit of ${maxCells} cells`);
}
