import type { Size } from "../_geometry.ts";
import { type Extent, GridValue } from "./_value.ts";

/** A grid with one value everywhere outside some windows. It can be stored and compared however large it is. */
export class SparseGrid<A> extends GridValue<A> {
  readonly #extent: Extent;

  constructor(size: Size, at: (x: number, y: number) => A, extent: Extent) {
    super(size.width, size.height, at);
    this.#extent = extent;
  }

  override knownExtent(): Extent | undefined {
    // A proxy, or an object that inherits from this grid, has no private fields.
    return #extent in this ? this.#extent : undefined;
  }
}
