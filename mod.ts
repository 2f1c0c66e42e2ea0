/**
 * gloam is a pure-functional roguelike toolkit: plain functions over immutable grids.
 *
 * ```ts
 * import { Fov, MapGen, Mask, pipe, Random } from "gloam";
 * const level = pipe(MapGen.caves({ width: 80, height: 40 }), Random.run("ember"));
 * pipe(level.map.transparent, Fov.compute({ origin: level.start, radius: 8 }), Mask.has(level.start)); // => true
 * ```
 *
 * @module
 */
export { flow, pipe } from "./lib/deps/function.ts";
export type { Either, Option } from "./lib/deps/types.ts";
export type { DecodeError } from "./lib/core/_result.ts";
export type { ColorLike } from "./lib/core/color/mod.ts";
export type { Topology, Wrap } from "./lib/core/_topology.ts";
export type { Cells } from "./lib/core/_cells.ts";
export type { Size } from "./lib/core/rect.ts";
export type { Rand, Rng, Seed } from "./lib/core/random/mod.ts";

// Core

/** An sRGB colour with opacity. */
export type Color = import("./lib/core/color/mod.ts").Color;
export * as Color from "./lib/core/color/mod.ts";
/** A dice expression that has been checked. */
export type Dice = import("./lib/core/dice/mod.ts").Dice;
export * as Dice from "./lib/core/dice/mod.ts";
/** One of the eight compass directions. */
export type Direction = import("./lib/core/direction.ts").Direction;
export * as Direction from "./lib/core/direction.ts";
/** Anything with a size and a cell at each position. */
export type Grid<A> = import("./lib/core/grid/mod.ts").Grid<A>;
export * as Grid from "./lib/core/grid/mod.ts";
/** A hexagon, in axial coordinates. */
export type Hex = import("./lib/core/hex/mod.ts").Hex;
export * as Hex from "./lib/core/hex/mod.ts";
/** A set of cells. */
export type Mask = import("./lib/core/mask/mod.ts").Mask;
export * as Mask from "./lib/core/mask/mod.ts";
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
export * as Shape from "./lib/core/shape/mod.ts";
/** An index of ids by cell. */
export type Spatial<A extends string | number = string | number> = import("./lib/core/spatial/mod.ts").Spatial<A>;
export * as Spatial from "./lib/core/spatial/mod.ts";
/** Which cells are transparent, walkable and explored. */
export type TileMap = import("./lib/core/tile_map.ts").TileMap;
export * as TileMap from "./lib/core/tile_map.ts";
export * as Tiles from "./lib/core/tiles/mod.ts";

// Sight

export type { Cone } from "./lib/sight/_cone.ts";
export * as Fov from "./lib/sight/fov/mod.ts";
export * as Light from "./lib/sight/light/mod.ts";
export * as Sense from "./lib/sight/sense/mod.ts";

// Movement

export type { Movement, Terrain } from "./lib/movement/path/mod.ts";
/** The cost from each cell to its best goal. */
export type GoalMap = import("./lib/movement/goal_map/mod.ts").GoalMap;
export * as GoalMap from "./lib/movement/goal_map/mod.ts";
/** A way from one cell to another. */
export type Path = import("./lib/movement/path/mod.ts").Path;
export * as Path from "./lib/movement/path/mod.ts";
export * as Regions from "./lib/movement/regions/mod.ts";
/** A clock and the turns to come. */
export type Scheduler<A> = import("./lib/movement/scheduler/mod.ts").Scheduler<A>;
export * as Scheduler from "./lib/movement/scheduler/mod.ts";

// Generation

/** A rectangle that may be split into two more. */
export type Bsp = import("./lib/generate/bsp/mod.ts").Bsp;
export * as Bsp from "./lib/generate/bsp/mod.ts";
export type { Level } from "./lib/generate/mapgen/mod.ts";
export * as MapGen from "./lib/generate/mapgen/mod.ts";
export * as Autotile from "./lib/generate/autotile/mod.ts";
export * as Locks from "./lib/generate/locks/mod.ts";
export * as Wfc from "./lib/generate/wfc/mod.ts";
/** An endless grid, made in square chunks. */
export type World<A> = import("./lib/generate/world/mod.ts").World<A>;
export * as World from "./lib/generate/world/mod.ts";
/** An elevation for each cell. */
export type Heightmap = import("./lib/generate/heightmap/mod.ts").Heightmap;
export * as Heightmap from "./lib/generate/heightmap/mod.ts";
export * as Names from "./lib/generate/names/mod.ts";
/** An endless, smooth, random function of position. */
export type Noise = import("./lib/generate/noise/mod.ts").Noise;
export * as Noise from "./lib/generate/noise/mod.ts";

// Display

export type { Cell, Style } from "./lib/display/canvas/mod.ts";
export type { Drawing } from "./lib/display/draw/mod.ts";
export * as Ansi from "./lib/display/ansi/mod.ts";
/** A picture made of terminal cells. */
export type Canvas = import("./lib/display/canvas/mod.ts").Canvas;
export * as Canvas from "./lib/display/canvas/mod.ts";
export * as Draw from "./lib/display/draw/mod.ts";
export * as Html from "./lib/display/html.ts";
/** Layers of canvases and sprites, which may lie between cells. */
export type Scene = import("./lib/display/scene/mod.ts").Scene;
export * as Scene from "./lib/display/scene/mod.ts";
export * as Text from "./lib/display/text/mod.ts";
/** A picture made of pixels. */
export type Image = import("./lib/display/image/mod.ts").Image;
export * as Image from "./lib/display/image/mod.ts";
export * as Input from "./lib/display/input/mod.ts";
export * as Layout from "./lib/display/ui/layout.ts";
/** Where a list is scrolled to, and what is selected. */
export type List = import("./lib/display/ui/list/mod.ts").List;
export * as List from "./lib/display/ui/list/mod.ts";
/** Where a list in two dimensions is scrolled to, and what is selected. */
export type GridList = import("./lib/display/ui/grid_list/mod.ts").GridList;
export * as GridList from "./lib/display/ui/grid_list/mod.ts";
/** Choices, and the one that is selected. */
export type Menu<A> = import("./lib/display/ui/menu.ts").Menu<A>;
export * as Menu from "./lib/display/ui/menu.ts";
/** A game's messages, and how far back the player has scrolled. */
export type MessageLog = import("./lib/display/ui/message_log.ts").MessageLog;
export * as MessageLog from "./lib/display/ui/message_log.ts";
/** A line of text, and the caret in it. */
export type TextField = import("./lib/display/ui/text_field/mod.ts").TextField;
export * as TextField from "./lib/display/ui/text_field/mod.ts";
/** Tiles, and the glyphs that they stand for. */
export type Tileset = import("./lib/display/tileset/mod.ts").Tileset;
export * as Tileset from "./lib/display/tileset/mod.ts";
/** A value that changes smoothly over time. */
export type Tween<A> = import("./lib/display/ui/tween/mod.ts").Tween<A>;
export * as Tween from "./lib/display/ui/tween/mod.ts";

// Formats

export type { ArtOptions } from "./lib/formats/_cell_layout.ts";
export type { ImageEncodeOptions } from "./lib/formats/_pixels.ts";
export type { ArtDecodeOptions } from "./lib/formats/_read_cells.ts";
export type { EncodeError } from "./lib/core/_refusal.ts";
export type { DecodeOptions } from "./lib/formats/_limits.ts";
export type { TextSource } from "./lib/formats/_text.ts";
export type { ArtEncodeOptions } from "./lib/formats/_write_cells.ts";
export * as Apf from "./lib/formats/apf/mod.ts";
export * as Art from "./lib/formats/art.ts";
export * as Asc from "./lib/formats/asc/mod.ts";
export * as Bmp from "./lib/formats/bmp/mod.ts";
export * as Cfg from "./lib/formats/cfg/mod.ts";
/** An io-ts codec between a value and its stored form. */
export type Codec<A> = import("./lib/formats/codec/mod.ts").Codec<A>;
export * as Codec from "./lib/formats/codec/mod.ts";
export * as MovingAi from "./lib/formats/moving_ai.ts";
export * as Png from "./lib/formats/png/mod.ts";
export * as Preview from "./lib/formats/preview/mod.ts";
export * as TextMap from "./lib/formats/text_map.ts";
export * as Xp from "./lib/formats/xp/mod.ts";
