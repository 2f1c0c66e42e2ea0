import { GridValue } from "../../core/grid/_value.ts";
import type { Cell } from "./_cell.ts";

/** A grid of well-formed cells. A console shows its text. */
export class CanvasValue extends GridValue<Cell> {
  override cellText(cell: Cell): string {
    return cell.glyph;
  }
}
