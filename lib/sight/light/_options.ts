import { checkAbsent, checkArray, checkFinite, checkInteger, checkOneOf, fail } from "../../core/_check.ts";
import type { Point } from "../../core/_geometry.ts";
import { black, type Color } from "../../core/color/_color.ts";
import { type ColorLike, resolveColor } from "../../core/color/_resolve.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import { type Accepted, type CheckedGeometry, checkedGeometry, type Geometry } from "../_options.ts";
import { type Camera, checkedCamera } from "./_camera.ts";
import { RESTRICTIVENESS, type Restrictiveness, type ShadowRules } from "./_cast.ts";
import { checkedPlace, type CheckedSource, checkedSource, type Source, type SourceLike, WHERE } from "./_source.ts";

/**
 * How shadows are cast. With "symmetric", a light reaches exactly the cells that `Fov.compute` sees from it.
 * "restrictive" casts wider shadows, which `restrictiveness` and `notVisibleBlocks` adjust.
 */
export type Algorithm = "restrictive" | "symmetric";

/** The lights, the surfaces that they fall on, and the part of the map to picture. */
export interface Options extends Geometry {
  /** The lights. Their colours add up. */
  readonly sources: readonly Source[];
  /** The light that falls on every cell. The default is black. */
  readonly ambient?: Color;
  /** Each cell's colour in full light, as a grid of the map's size. The default, white, gives the light itself. */
  readonly colors?: Grid<Color>;
  /** The default is "restrictive". Hexes have only "symmetric". */
  readonly algorithm?: Algorithm;
  /** For "restrictive": how easily a partly hidden cell goes dark. The default is "moderate". */
  readonly restrictiveness?: Restrictiveness;
  /** For "restrictive": whether a dark floor casts a shadow too, which makes shadows wider. The default is true. */
  readonly notVisibleBlocks?: boolean;
  /** How soft the edges of shadows and of the radius are, from 0 (hard) to 1. The default is 1/3. */
  readonly smoothing?: number;
  /**
   * Where the player stands. A wall is then lit only by the light on its faces towards that place. On a round world, a
   * wall may also be seen the long way round, from up to 256 cells away.
   */
  readonly viewer?: Point;
  /**
   * Stained glass: the colour by which each cell multiplies the light that leaves it. White is clear, and the source's
   * own cell changes nothing. A cell gets a blend of what leaves the two before it, so tinted patches have soft edges.
   */
  readonly tints?: Grid<Color>;
  /**
   * The share of light that is reflected, from 0 (the default) to 1: a number for all walls, or a grid. A cell passes on
   * `0.5 / (1 + distance)²` of what it reflects, for up to 10 cells, so the floor beside a long wall gains about that
   * share. A wall reflects from the floor in front of its lit side. Ambient light is not reflected.
   */
  readonly reflectivity?: number | Grid<number>;
  /** With `reflectivity`: how many times light is reflected, from 0 to 8. The default is 1. */
  readonly bounces?: number;
  /** The part of the map pictured, and its scale. The default is all of it, one pixel to a cell. */
  readonly camera?: Camera;
}

/** {@linkcode Options} in which any colour may also be text that `Color.parse` reads, such as "orange" or "#f80". */
export interface OptionsLike extends Omit<Options, "sources" | "ambient" | "colors" | "tints"> {
  /** The lights. */
  readonly sources: readonly SourceLike[];
  /** The light that falls on every cell. */
  readonly ambient?: ColorLike;
  /** Each cell's colour in full light. */
  readonly colors?: Grid<ColorLike>;
  /** The colour by which each cell multiplies the light that passes through it. */
  readonly tints?: Grid<ColorLike>;
}

/** The options, checked and copied. */
export interface Settings extends ShadowRules, CheckedGeometry {
  readonly sources: readonly CheckedSource[];
  readonly ambient: Color;
  readonly colors: Grid<ColorLike> | undefined;
  readonly algorithm: Algorithm;
  readonly smoothing: number;
  readonly viewer: Point | undefined;
  readonly tints: Grid<ColorLike> | undefined;
  readonly reflectivity: number | Grid<number>;
  readonly bounces: number;
  readonly camera: Camera | undefined;
}

const MOST_BOUNCES = 8;

export function checkedSettings(options: Accepted<OptionsLike>): Settings {
  const { corners, wrap, hex } = checkedGeometry(WHERE, options);
  const { colors, tints, algorithm = hex ? "symmetric" : "restrictive", reflectivity = 0, bounces = 1 } = options;
  const { ambient = black, restrictiveness = "moderate", notVisibleBlocks = true, smoothing = 1 / 3 } = options;
  checkArray(WHERE, "sources", options.sources);
  checkOneOf(WHERE, "algorithm", algorithm, ["restrictive", "symmetric"]);
  if (hex && algorithm !== "symmetric") fail(WHERE, "algorithm", '"symmetric" with hex', algorithm);
  if (algorithm === "symmetric") {
    checkAbsent(WHERE, "restrictiveness", options.restrictiveness, "the symmetric algorithm");
    checkAbsent(WHERE, "notVisibleBlocks", options.notVisibleBlocks, "the symmetric algorithm");
  }
  checkOneOf(WHERE, "restrictiveness", restrictiveness, RESTRICTIVENESS);
  checkFinite(WHERE, "smoothing", smoothing, 0, 1);
  if (tints !== undefined && !isGrid(tints)) fail(WHERE, "tints", "a grid of colours", tints);
  if (!isGrid(reflectivity)) checkFinite(WHERE, "reflectivity", reflectivity, 0, 1);
  if (options.reflectivity === undefined) checkAbsent(WHERE, "bounces", options.bounces, "no reflectivity");
  checkInteger(WHERE, "bounces", bounces, 0, MOST_BOUNCES);
  const camera = options.camera === undefined ? undefined : checkedCamera(WHERE, options.camera);
  if (hex && camera?.size && (camera.size.width !== camera.rect.width || camera.size.height !== camera.rect.height)) {
    fail(WHERE, "camera.size", "that of camera.rect with hex", camera.size);
  }
  return {
    sources: options.sources.map((source) => checkedSource(source, hex)),
    ambient: resolveColor(WHERE, "ambient", ambient),
    viewer: options.viewer === undefined ? undefined : checkedPlace("viewer", options.viewer, hex),
    corners,
    wrap,
    hex,
    colors,
    tints,
    algorithm,
    restrictiveness,
    notVisibleBlocks,
    smoothing,
    reflectivity,
    bounces,
    camera,
  };
}
