// Times contenders in turn, in one process, so that whatever disturbs the machine disturbs them all.

/** Another way to do a race's work. */
export interface Rival {
  readonly name: string;
  /** Undefined if the rival is not on this machine. */
  readonly run: (() => unknown) | undefined;
  /** How many times as fast as this rival gloam should be. "Within 2x" is 1 / 2. */
  readonly target?: number;
}

/** One piece of work, done by gloam and by its rivals on the same inputs. */
export interface Race {
  readonly work: string;
  /** How many operations one run does. Times are shown for one. */
  readonly operations?: number;
  readonly run: () => unknown;
  readonly rivals: readonly Rival[];
  /** Throws unless the contenders' results are right. It runs before the timing. */
  readonly check: () => void;
}

/** A measured figure that is not a race, such as a size. */
export interface Figure {
  readonly work: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

/** The default export of each file in suites/. It sets up one entry at a time, and frees it after the yield. */
export type Suite = () => Iterable<Race | Figure> | AsyncIterable<Race | Figure>;

export interface Timing {
  /** Milliseconds for one run. */
  readonly median: number;
  /** Half the distance between the quartiles, as a fraction of the median. */
  readonly spread: number;
}

const WARM_UP_MS = 200;
const BATCH_MS = 10;
const ROUNDS = 21;
const FEWEST_ROUNDS = 5;
const PATIENCE_MS = 4000;

/** Holds the last result, so that the compiler cannot drop the work. */
const sink: unknown[] = [];

function timeBatch(run: () => unknown, count: number): number {
  const start = performance.now();
  for (let index = 0; index < count; index++) sink[0] = run();
  return (performance.now() - start) / count;
}

/** Warms a contender up, and gives the number of runs that fill a batch. */
function batchSize(run: () => unknown): number {
  const start = performance.now();
  let count = 1;
  do count = Math.ceil(BATCH_MS / Math.max(timeBatch(run, count), 1e-5)); while (
    performance.now() - start < WARM_UP_MS
  );
  return count;
}

export function timeInterleaved(runs: readonly (() => unknown)[]): Timing[] {
  const counts = runs.map(batchSize);
  const samples = runs.map((): number[] => []);
  const start = performance.now();
  for (let round = 0; round < ROUNDS && (round < FEWEST_ROUNDS || performance.now() - start < PATIENCE_MS); round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const index = (turn + round) % runs.length;
      samples[index].push(timeBatch(runs[index], counts[index]));
    }
  }
  return samples.map((times) => {
    times.sort((a, b) => a - b);
    const quantile = (share: number): number => times[Math.round(share * (times.length - 1))];
    return { median: quantile(0.5), spread: (quantile(0.75) - quantile(0.25)) / 2 / quantile(0.5) };
  });
}
