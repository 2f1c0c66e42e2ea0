import type { Eq } from "../../deps/types.ts";
import { boundsOf } from "../_bounds.ts";
import { checkDenseSize } from "../_check.ts";
import type { Rect } from "../_geometry.ts";
import { extentOf } from "./_base.ts";
import type { Grid } from "./_types.ts";

/** The only windows in which two grids of one size can differ. */
function windowsToCompare<A>(a: Grid<A>, b: Grid<A>): readonly Rect[] {
  const first = extentOf(a);
  const second = extentOf(b);
  const agreeOutside = first && second && Object.is(first.outside, second.outside);
  return agreeOutside ? [...first.windows, ...second.windows] : [boundsOf(a)];
}

/** Whether two grids have the same size and equal cells. Of two masks, it reads only the parts that have true cells. */
export function sameCells<A>(where: string, a: Grid<A>, b: Grid<A>, cell: Eq<A>): boolean {
  if (a.width !== b.width || a.height !== b.height) return false;
  return windowsToCompare(a, b).every((window) => {
    checkDenseSize(where, window.width, window.height);
    for (let y = window.y; y < window.y + window.height; y++) {
      for (let x = window.x; x < window.x + window.width; x++) if (!cell.equals(a.at(x, y), b.at(x, y))) return false;
    }
    return true;
  });
}
