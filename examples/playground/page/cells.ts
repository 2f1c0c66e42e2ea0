/// <reference lib="dom" />
// The map's cells, on a canvas that CSS stretches over the stage.
import { Canvas, Color, Grid, Maths, pipe, type Point, Tileset } from "gloam";
import * as Web from "gloam/web";
import { hexOf } from "../geometry.ts";
import type { Scene } from "../state.ts";
import type { Picture } from "../views/view.ts";
import { find } from "./dom.ts";

/** Square cells show only their background, so one pixel each is enough. */
const ONE_PIXEL = pipe(Grid.view(1, 1, () => Color.transparent), Tileset.fromSprites({ tileWidth: 1 }));
/** The font size, in widths of a cell on the stage. CSS shrinks a canvas smoothly by up to a half. */
const SQUARE_FONT_SIZE = 1.6;
const HEX_FONT_SIZE = 1.2;
const clampFontSize = Maths.clamp(4, 128);
const INK = Color.rgb(232, 222, 196);
const INSET_ZOOM = 5;

let paint: Web.Painter | undefined;
let paintInset: Web.Painter | undefined;
/** What the painter was made for. */
let look = "";

/** Undefined for plain squares of colour. */
function fontLookOf({ glyphs }: Picture, scene: Scene): Web.LookOptions | undefined {
  const hex = hexOf(scene);
  const cellWidth = find("stage").clientWidth / scene.width;
  const fontSize = clampFontSize(Math.floor(cellWidth * (hex ? HEX_FONT_SIZE : SQUARE_FONT_SIZE)));
  if (hex) return { hex, fontSize, bg: "transparent" };
  return glyphs && { square: true, fontSize, fg: INK };
}

function canvasOf({ colors, glyphs, inks }: Pick<Picture, "colors" | "glyphs" | "inks">): Canvas {
  return pipe(colors, Grid.map((bg, x, y) => ({ bg, fg: inks?.at(x, y), glyph: glyphs?.at(x, y) })), Canvas.fromGrid);
}

export function showCells(picture: Picture, scene: Scene): void {
  const fontLook = fontLookOf(picture, scene);
  const wanted = JSON.stringify(fontLook ?? "plain");
  if (!paint || wanted !== look) {
    paint?.close();
    const target = find<HTMLCanvasElement>("cells");
    paint = Web.painter({ target, ...fontLook ?? { tileset: ONE_PIXEL } });
    target.classList.toggle("smooth", fontLook !== undefined);
    look = wanted;
  }
  paint(canvasOf(picture));
}

export function showInset({ inset }: Picture): void {
  const target = find<HTMLCanvasElement>("inset");
  target.hidden = !inset;
  paintInset ??= Web.painter({ target, tileset: ONE_PIXEL, zoom: INSET_ZOOM });
  if (inset) paintInset(canvasOf({ colors: inset }));
}

/** The cell of the map under the pointer. Off the map, it is a cell beyond the edge. */
export function cellUnder(event: PointerEvent, scene: Scene): Point {
  const hexagon = hexOf(scene) && paint?.cellAt(event);
  if (hexagon?._tag === "Some") return hexagon.value;
  // Square views may paint several cells for each one of the map.
  const box = find("stage").getBoundingClientRect();
  return {
    x: Math.floor((event.clientX - box.left) / box.width * scene.width),
    y: Math.floor((event.clientY - box.top) / box.height * scene.height),
  };
}
