// Lists of points for Shape. A point takes up to 80 bytes, so the longest lists would not fit in a small heap.
import { fail, MAX_DECODED_CELLS } from "./_check.ts";
import type { Point } from "./point.ts";

/** Longer lists (above 2^20) make each point when it is read. */
const LONGEST_STORED_LIST = 0x100000;

/** An array that stores nothing. `Array.isArray`, iteration, JSON and every reading method work on it. */
function computedList(length: number, pointAt: (index: number) => Point): readonly Point[] {
  const isIndex = (key: string | symbol): boolean =>
    typeof key === "string" && String(Number(key) >>> 0) === key && Number(key) < length;
  return new Proxy<Point[]>([], {
    get: (array, key) => key === "length" ? length : isIndex(key) ? pointAt(Number(key)) : Reflect.get(array, key),
    has: (array, key) => isIndex(key) || key in array,
    ownKeys: () => [...Array.from({ length }, (_, index) => String(index)), "length"],
    getOwnPropertyDescriptor: (array, key) =>
      isIndex(key)
        ? { value: pointAt(Number(key)), enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(array, key),
    set: () => false,
  });
}

function checkCount(where: string, count: number): void {
  if (count > MAX_DECODED_CELLS) fail(where, "the number of points", `at most ${MAX_DECODED_CELLS}`, count);
}

export function pointList(where: string, count: number, pointAt: (index: number) => Point): readonly Point[] {
  checkCount(where, count);
  if (count > LONGEST_STORED_LIST) return computedList(count, pointAt);
  const points: Point[] = [];
  for (let index = 0; index < count; index++) points.push(pointAt(index));
  return points;
}

/** Takes the cells of row `y` from `left` to `right`, both included. There are none if `right` is the smaller. */
export type AddRun = (y: number, left: number, right: number) => void;

/** The points of some runs, in the order given. `eachRun` is called twice, first to count. */
export function pointsOfRuns(where: string, eachRun: (add: AddRun) => void): readonly Point[] {
  let count = 0;
  let runs = 0;
  eachRun((_, left, right) => {
    if (right < left) return;
    count += right - left + 1;
    runs++;
    checkCount(where, count);
  });
  if (count <= LONGEST_STORED_LIST) {
    const points: Point[] = [];
    eachRun((y, left, right) => {
      for (let offset = 0; offset <= right - left; offset++) points.push({ x: left + offset, y });
    });
    return points;
  }

  const [rows, lefts, starts] = [new Float64Array(runs), new Float64Array(runs), new Int32Array(runs + 1)];
  let run = 0;
  eachRun((y, left, right) => {
    if (right < left) return;
    rows[run] = y;
    lefts[run] = left;
    starts[run + 1] = starts[run] + (right - left + 1);
    run++;
  });
  return computedList(count, (index) => {
    let low = 0;
    for (let high = runs; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= index) low = middle;
      else high = middle;
    }
    return { x: lefts[low] + (index - starts[low]), y: rows[low] };
  });
}
