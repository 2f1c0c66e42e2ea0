/**
 * gloam is a pure-functional roguelike toolkit: plain functions over immutable grids.
 *
 * @module
 */
export { flow, pipe } from "./lib/deps/function.ts";
export type { DecodeError } from "./lib/core/_result.ts";
export type { Size } from "./lib/core/rect.ts";
export type { Rand, Rng, Seed } from "./lib/core/random/mod.ts";

/** An sRGB colour with opacity. */
export type Color = import("./lib/core/color/mod.ts").Color;
export * as Color from "./lib/core/color/mod.ts";
/** One of the eight compass directions. */
export type Direction = import("./lib/core/direction.ts").Direction;
export * as Direction from "./lib/core/direction.ts";
/** Anything with a size and a cell at each position. */
export type Grid<A> = import("./lib/core/grid/mod.ts").Grid<A>;
export * as Grid from "./lib/core/grid/mod.ts";
/** A set of cells. */
export type Mask = import("./lib/core/mask.ts").Mask;
export * as Mask from "./lib/core/mask.ts";
export * as Maths from "./lib/core/maths/mod.ts";
/** How distance is measured. */
export type Metric = import("./lib/core/metric.ts").Metric;
export * as Metric from "./lib/core/metric.ts";
/** A cell, or an offset. */
export type Point = import("./lib/core/point.ts").Point;
export * as Point from "./lib/core/point.ts";
export * as Random from "./lib/core/random/mod.ts";
/** A rectangle of cells. */
export type Rect = import("./lib/core/rect.ts").Rect;
export * as Rect from "./lib/core/rect.ts";
export * as Shape from "./lib/core/shape.ts";
/** Which cells are transparent, walkable and explored. */
export type TileMap = import("./lib/core/tile_map.ts").TileMap;
export * as TileMap from "./lib/core/tile_map.ts";

export * from "./lib/exports/sight.ts";
export * from "./lib/exports/movement.ts";
export * from "./lib/exports/noise.ts";
export * from "./lib/exports/levels.ts";
export * from "./lib/exports/display.ts";
export * from "./lib/exports/widgets.ts";
export * from "./lib/exports/formats.ts";
