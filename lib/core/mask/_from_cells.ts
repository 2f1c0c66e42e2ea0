import { type Cells, checkedCells } from "../_cells.ts";
import { checkSameSize } from "../_check.ts";
import type { Size } from "../_geometry.ts";
import { isGrid } from "../grid/_internal.ts";
import { fromPoints, type Mask } from "./_mask.ts";

/** Some cells as a mask, for a map that comes later. Points off that map are dropped, and a mask must have its size. */
export function maskMaker(where: string, name: string, cells: Cells): (map: Size) => Mask {
  if (isGrid(cells)) {
    return (map) => {
      checkSameSize(where, name, cells, map);
      return cells;
    };
  }
  const points = checkedCells(where, name, cells);
  return (map) => fromPoints(map)(points);
}
