// What a view is, and the colours and figures that the views share.
import { Color, Grid, Hex, type Point, type TileMap, type Tiles } from "gloam";
import type { Name } from "../settings.ts";
import type { Scene } from "../state.ts";

/** Lines drawn over the cells. */
export interface Figure {
  readonly label: string;
  readonly color: Color;
  /** SVG path data, in which a cell is one unit wide and has its centre at whole numbers. */
  readonly path: string;
  /** The width of the line. A wide one of no length is a dot. */
  readonly weight: number;
}

export interface Picture {
  /** It is stretched over the whole map, so it may have several pixels to a cell. */
  readonly colors: Grid<Color>;
  /** Text over the colours, with one glyph for each cell of the map. */
  readonly glyphs?: Grid<string>;
  /** The colours of the glyphs, if they have several. */
  readonly inks?: Grid<Color>;
  /** A small picture, which is shown beside the settings. */
  readonly inset?: Grid<Color>;
  /** The names of the standard tiles to explain beside the settings. */
  readonly tileNames?: readonly Tiles.StandardName[];
  readonly figures: readonly Figure[];
  readonly caption: string;
}

export interface View<Values = object> {
  readonly title: string;
  readonly about: string;
  /** The settings that have an effect, besides those that make the map. */
  controls(scene: Scene): readonly Name[];
  /** What the viewer and the target stand for, if they are used. */
  readonly markers: { readonly viewer?: string; readonly target?: string };
  compute(scene: Scene): Values;
  /** A program whose constants are the values that `compute` gives, under the same names. */
  code(scene: Scene): string;
  draw(values: Values, scene: Scene): Picture;
}

export type Ground = "floor" | "wall" | "rock" | "water";

export const DARK: Record<Ground, Color> = {
  floor: Color.rgb(30, 33, 48),
  wall: Color.rgb(69, 74, 102),
  rock: Color.rgb(14, 15, 23),
  water: Color.rgb(17, 38, 66),
};
export const SAND = Color.rgb(150, 138, 116);
export const AMBER = Color.rgb(255, 190, 92);
export const CYAN = Color.rgb(92, 214, 255);
export const GREEN = Color.rgb(110, 226, 120);
export const ROSE = Color.rgb(255, 84, 132);

/** Rock is wall that no open cell touches. */
function groundOf({ transparent, walkable }: TileMap, hex?: Hex.Layout): Grid<Ground> {
  const { width, height } = walkable;
  const open = Grid.viewport({ x: -1, y: -1, width: width + 2, height: height + 2 }, false)(transparent);
  const touched = (x: number, y: number): boolean =>
    hex
      ? Hex.pointNeighbors(hex)({ x, y }).some((at) => open.at(at.x + 1, at.y + 1))
      : [0, 1, 2].some((dy) => [0, 1, 2].some((dx) => open.at(x + dx, y + dy)));
  return Grid.make(width, height, (x, y): Ground => {
    if (transparent.at(x, y)) return walkable.at(x, y) ? "floor" : "water";
    return touched(x, y) ? "wall" : "rock";
  });
}

/** The unlit map, with whatever colour `tint` gives to a cell in place of its own. */
export function shade(
  map: TileMap,
  tint: (ground: Ground, x: number, y: number) => Color | undefined = () => undefined,
  hex?: Hex.Layout,
): Grid<Color> {
  return Grid.map((ground: Ground, x, y) => tint(ground, x, y) ?? DARK[ground])(groundOf(map, hex));
}

/** A gradient through evenly spaced colours, from 0 to 1. */
export function ramp(...colors: readonly Color[]): (position: number) => Color {
  return Color.gradient(colors.map((color, index) => ({ position: index / (colors.length - 1), color })));
}

export function dots(label: string, color: Color, cells: readonly Point[]): Figure {
  return { label, color, weight: 0.66, path: cells.map(({ x, y }) => `M${x} ${y}h0`).join("") };
}

export function route(label: string, color: Color, cells: readonly Point[]): Figure {
  return { label, color, weight: 0.3, path: cells.map(({ x, y }, index) => `${index ? "L" : "M"}${x} ${y}`).join("") };
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
