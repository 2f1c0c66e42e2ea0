/// <reference lib="dom" />
// The map's colours, on a canvas that CSS stretches over the stage.
import { Canvas, Color, Grid, pipe, type Point, Tileset } from "gloam";
import * as Web from "gloam/web";
import { hexOf } from "../geometry.ts";
import type { Scene } from "../state.ts";
import { find } from "./dom.ts";

/** Square cells show only their background, so one pixel each is enough. */
const ONE_PIXEL = pipe(Grid.view(1, 1, () => Color.transparent), Tileset.fromSprites({ tileWidth: 1 }));
/** The font size times the number of columns. A small map gets large hexagons, so that it is not stretched much. */
const HEX_MAP_WIDTH = 800;

let paint: Web.Painter;
/** What the painter was made for. */
let look = "";

export function showCells(colors: Grid<Color>, scene: Scene): void {
  const hex = hexOf(scene);
  const fontSize = Math.ceil(HEX_MAP_WIDTH / scene.width);
  const wanted = hex ? `${hex} ${fontSize}` : "square";
  if (wanted !== look) {
    const target = find<HTMLCanvasElement>("cells");
    paint = Web.painter(hex ? { target, hex, fontSize, bg: "transparent" } : { target, tileset: ONE_PIXEL });
    target.classList.toggle("smooth", hex !== undefined);
    look = wanted;
  }
  paint(pipe(colors, Grid.map((bg) => ({ bg })), Canvas.fromGrid));
}

/** The cell of the map under the pointer. Off the map, it is a cell beyond the edge. */
export function cellUnder(event: PointerEvent, scene: Scene): Point {
  const hexagon = hexOf(scene) && paint.cellAt(event);
  if (hexagon?._tag === "Some") return hexagon.value;
  // Square views may paint several cells for each one of the map.
  const box = find("stage").getBoundingClientRect();
  return {
    x: Math.floor((event.clientX - box.left) / box.width * scene.width),
    y: Math.floor((event.clientY - box.top) / box.height * scene.height),
  };
}
