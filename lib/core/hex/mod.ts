/**
 * The geometry of hexagons. A hex map is an ordinary grid in one of four layouts. {@linkcode fromPoint} turns its cells
 * into hexes, on which distances, lines and rings are simple, and {@linkcode toPoint} turns them back.
 *
 * A line has at most 1,500,000 steps. The radius of a ring is at most 250,000, and that of any other figure 700.
 *
 * @module
 */
export type { Layout } from "../_hex.ts";
export { add, directions, distance, Eq, type Hex, neighbors, scale, Show, subtract } from "./_hex.ts";
export { reflect, type Reflection, rotate, type Rotation } from "./_hex.ts";
export { type Doubling, fromDoubled, fromPoint, layouts, pointNeighbors, toDoubled, toPoint } from "./_coordinates.ts";
export { disc, type FigureOptions, line, ring, spiral, wedge, type WedgeOptions } from "./_figures.ts";
export { corners, fromPixel, type PixelOptions, type Top, toPixel, topOf } from "./_pixels.ts";
