/** The slopes that are still open, as runs of four integers: the rise and run of a low end, then of a high end. */
export type Ranges = number[];

/** Writes a range at `end`, and gives the new end. */
export function addRange(
  ranges: Ranges,
  end: number,
  lowRise: number,
  lowRun: number,
  highRise: number,
  highRun: number,
): number {
  ranges[end] = lowRise;
  ranges[end + 1] = lowRun;
  ranges[end + 2] = highRise;
  ranges[end + 3] = highRun;
  return end + 4;
}
