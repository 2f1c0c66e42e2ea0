/**
 * Pictures made of terminal cells. A canvas is a `Grid<Cell>`, so `Grid.crop`, `Grid.map` and the rest work on one,
 * and every function here takes any grid of cells.
 *
 * @module
 */
export type { Canvas, Cell, PartialCell, StackedGlyph, Style } from "./_cell.ts";
export { cell, Eq, fade, fromGrid, make, Show, toText } from "./_canvas.ts";
export { draw } from "../draw/_drawing.ts";
