import { checkSameSize, fail } from "../../core/_check.ts";
import { collect } from "../../core/grid/_internal.ts";
import type { Canvas, Cell } from "../../display/canvas/_cell.ts";
import { canvasOf, planesOf, readPlanes } from "../../display/canvas/_planes.ts";
import { RawCanvas } from "../_read_cells.ts";

/**
 * Merges layers into one canvas, as REXPaint shows them. Each cell comes from the highest layer whose background is not
 * transparent there, or else from the bottom layer. Throws if there is no layer, or if their sizes differ.
 *
 * ```ts
 * import { Canvas, Color, Grid, Xp } from "gloam";
 * const floor = Canvas.fromGrid(Grid.make(3, 1, () => ({ glyph: "." })));
 * const hero = Canvas.fromGrid(Grid.fromRows([[{}, { glyph: "@", bg: Color.black }, {}]]));
 * Canvas.toText(Xp.flatten([floor, hero])); // => ".@."
 * ```
 */
export function flatten(layers: readonly Canvas[]): Canvas {
  if (!(layers.length > 0)) fail("Xp.flatten", "the layers", "an array of at least one canvas", layers);
  const { width, height } = layers[0];
  for (const layer of layers) checkSameSize("Xp.flatten", "each layer", layer, layers[0]);
  const stack = [...layers];
  const at = (x: number, y: number): Cell => {
    for (let index = stack.length - 1;; index--) {
      const cell = stack[index].at(x, y);
      if (index === 0 || cell.bg.a !== 0) return cell;
    }
  };
  if (stack.every(planesOf)) {
    return stack.length === 1 ? stack[0] : canvasOf(readPlanes("Xp.flatten", { width, height, at }));
  }
  // Packing would lose the control characters of layers that were read with raw codes.
  const neverChanges = stack.every((layer) => layer instanceof RawCanvas || planesOf(layer));
  return neverChanges ? new RawCanvas(width, height, at) : collect("Xp.flatten", width, height, at);
}
