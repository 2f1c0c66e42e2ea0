import { areaOf } from "../core/_bounds.ts";
import { isGrid, sameCells } from "../core/grid/_internal.ts";
import type { Grid } from "../core/grid/mod.ts";

type Equals = (a: unknown, b: unknown) => boolean;

/** What Vitest and Jest give a tester as `this`. */
interface Runner {
  readonly equals?: (a: unknown, b: unknown, testers: unknown) => boolean;
}

function equalGrids(a: Grid<unknown>, b: Grid<unknown>, equals: Equals): boolean {
  if (a === b || (areaOf(a) === 0 && a.width === b.width && a.height === b.height)) return true;
  return sameCells("sameGrids", a, b, { equals: (first, second) => Object.is(first, second) || equals(first, second) });
}

/** What an object holds besides its fields. */
function contentsOf(value: object): readonly unknown[] {
  if (value instanceof Map || value instanceof Set) return [...value];
  return value instanceof Date || value instanceof RegExp || value instanceof Error ? [`${value}`, +value] : [];
}

/** Equality by content, for cells that are compared outside a test runner. */
function deepEquals(): Equals {
  /** Pairs that are being compared count as equal, which ends cycles. */
  const open: (readonly [unknown, unknown])[] = [];
  const equals: Equals = (a, b) => {
    if (Object.is(a, b) || open.some(([first, second]) => first === a && second === b)) return true;
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    open.push([a, b]);
    const verdict = isGrid(a) && isGrid(b) ? equalGrids(a, b, equals) : sameParts(a, b);
    open.pop();
    return verdict;
  };
  const sameParts = (a: object, b: object): boolean => {
    const kindOf = (value: object): string => Object.prototype.toString.call(value);
    const fields = Object.entries(a);
    const first = contentsOf(a);
    const second = contentsOf(b);
    return kindOf(a) === kindOf(b) && fields.length === Object.keys(b).length && first.length === second.length &&
      fields.every(([key, part]) => Object.hasOwn(b, key) && equals(part, b[key as keyof object])) &&
      first.every((item, index) => equals(item, second[index]));
  };
  return equals;
}

/**
 * Whether two grids have the same size and equal cells, however they are stored. It is undefined unless both are
 * grids, which is what `expect.addEqualityTesters([sameGrids])` needs in Vitest and Jest. Cells are compared by
 * content. NaN equals NaN, and 0 does not equal -0. Throws a RangeError for views of more than 2^26 cells.
 *
 * ```ts
 * import { Grid } from "gloam";
 * import { sameGrids } from "gloam/compare";
 * sameGrids(Grid.fromRows([[0, 1]]), Grid.view(2, 1, (x) => x)); // => true
 * sameGrids(Grid.fromRows([[0, 1]]), [[0, 1]]); // => undefined
 * ```
 */
export function sameGrids(this: unknown, a: unknown, b: unknown, testers?: unknown): boolean | undefined {
  if (!isGrid(a) || !isGrid(b)) return undefined;
  // The runner's own equality knows its matchers, such as expect.any(Number), and the user's other testers.
  const runner = this as Runner | undefined;
  const isInRunner = Array.isArray(testers) && typeof runner?.equals === "function";
  return equalGrids(a, b, isInRunner ? (first, second) => runner.equals!(first, second, testers) : deepEquals());
}
