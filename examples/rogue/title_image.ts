// The picture behind the menu: a tower at dusk, painted for any size of screen at four pixels to a cell.
import { Color, Grid, type Image, Noise, pipe, type Rect, type Size } from "gloam";
import { GOLD, NIGHT } from "./palette.ts";

const LOGO = [
  "##### #...# ####. ##### ####.",
  "#.... ##.## #...# #.... #...#",
  "####. #.#.# ####. ####. ####.",
  "#.... #...# #...# #.... #..#.",
  "##### #...# ####. ##### #...#",
];
const TOWER = [
  "#.#.#",
  "#####",
  ".#o#.",
  ".###.",
  ".###.",
  ".#o#.",
  ".###.",
  ".###.",
  "#####",
  "#####",
  "#####",
  "#####",
];

const sky = Color.gradient([
  { position: 0, color: Color.rgb(14, 12, 40) },
  { position: 0.3, color: Color.rgb(72, 36, 92) },
  { position: 0.48, color: Color.rgb(196, 78, 84) },
  { position: 0.62, color: Color.rgb(255, 176, 84) },
]);
const RIDGES = [
  { level: 0.82, color: NIGHT },
  { level: 0.68, color: Color.rgb(32, 20, 48) },
  { level: 0.57, color: Color.rgb(78, 38, 76) },
];

/** How many columns wide a dot of the logo is. */
function zoomFor({ width, height }: Size): number {
  return Math.max(1, Math.floor(Math.min(width / 35, height / 11)));
}

/** The cells that a picture covers, if its middle top is at some fractions of the screen. A dot is about square. */
function place(rows: readonly string[], across: number, down: number, zoom: number, screen: Size): Rect {
  const [width, height] = [rows[0].length * zoom, rows.length * zoom / 2];
  return { x: Math.round(across * screen.width - width / 2), y: Math.round(down * screen.height), width, height };
}

export function logoRect(screen: Size): Rect {
  return place(LOGO, 0.5, 0.14, zoomFor(screen), screen);
}

/** The character of a picture at a pixel. */
function stencil(rows: readonly string[], rect: Rect, x: number, y: number): string | undefined {
  const row = rows[Math.floor((y / 2 - rect.y) * rows.length / rect.height)];
  return row?.[Math.floor((x / 2 - rect.x) * row.length / rect.width)];
}

/** It is a cell larger than the screen. Without colours, only the letters would make sense. */
export function titleImage(screen: Size, isPlain: boolean): Image {
  const [width, height] = [2 * screen.width + 2, 2 * screen.height + 2];
  const hills = pipe(
    Noise.make({ seed: "dusk" }),
    Noise.field({ width, height: 200, frequency: 2.5 / width, octaves: 4 }),
  );
  const [logo, tower] = [logoRect(screen), place(TOWER, 0.84, 0.47, Math.ceil(zoomFor(screen) / 2), screen)];
  return Grid.view(width, height, (x, y) => {
    if (stencil(LOGO, logo, x, y) === "#") return Color.lerp(Color.white, 0.75 - 2 * y / height)(GOLD);
    if (isPlain) return Color.transparent;
    const brick = stencil(TOWER, tower, x, y);
    if (brick === "#" || brick === "o") return brick === "o" ? GOLD : RIDGES[1].color;
    const ridge = RIDGES.find(({ level }, index) => y / height > level + 0.09 * hills.at(x, 90 * index));
    return ridge?.color ?? sky(y / height);
  });
}
