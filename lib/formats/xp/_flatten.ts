import { checkSameSize, fail } from "../../core/_check.ts";
import { collect } from "../../core/grid/_read.ts";
import type { Canvas, Cell } from "../../display/canvas/_cell.ts";
import { canvasOf, planesOf, readPlanes } from "../../display/canvas/_planes.ts";

/**
 * One canvas from layers of one size, as REXPaint shows them: each cell comes from the highest layer whose background
 * is not transparent there, or else from the bottom layer.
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
  const at = (x: number, y: number): Cell => {
    for (let index = layers.length - 1;; index--) {
      const cell = layers[index].at(x, y);
      if (index === 0 || cell.bg.a !== 0) return cell;
    }
  };
  // Packing would lose the control characters of layers that were read with raw codes.
  if (!layers.every(planesOf)) return collect("Xp.flatten", width, height, at);
  return layers.length === 1 ? layers[0] : canvasOf(readPlanes("Xp.flatten", { width, height, at }));
}
