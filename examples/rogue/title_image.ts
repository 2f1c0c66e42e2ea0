// The picture behind the menu: a tower at dusk, painted for any size of screen at four pixels to a cell.
import { Color, Grid, type Image, Noise, pipe, type Size } from "gloam";
import { GOLD, NIGHT } from "./palette.ts";

const LOGO = [
  ".###. #.... .###. .###. #...#",
  "#.... #.... #...# #...# ##.##",
  "#..## #.... #...# ##### #.#.#",
  "#...# #.... #...# #...# #...#",
  ".###. ##### .###. #...# #...#",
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

/** Without colours, only the letters would make sense. */
export function titleImage(screen: Size, isPlain: boolean): Image {
  const [width, height] = [2 * screen.width, 2 * screen.height];
  const hills = pipe(
    Noise.make({ seed: "dusk" }),
    Noise.field({ width, height: 200, frequency: 2.5 / width, octaves: 4 }),
  );
  const zoom = Math.max(1, Math.floor(Math.min(width / 70, height / 22)));
  /** The character at a pixel of a picture whose middle top is at some fractions of the screen. */
  const stencil = (
    rows: readonly string[],
    across: number,
    down: number,
    size: number,
    x: number,
    y: number,
  ): string => {
    // A pixel is about twice as tall as it is wide.
    const left = 2 * Math.round(across * screen.width - rows[0].length * size / 2);
    return rows[Math.floor((y - 2 * Math.round(down * screen.height)) / size)]?.[Math.floor((x - left) / size / 2)];
  };
  return Grid.view(width, height, (x, y) => {
    if (stencil(LOGO, 0.5, 0.13, zoom, x, y) === "#") return Color.lerp(Color.white, 0.75 - 2 * y / height)(GOLD);
    if (isPlain) return Color.transparent;
    const brick = stencil(TOWER, 0.84, 0.47, Math.ceil(zoom / 2), x, y);
    if (brick === "#" || brick === "o") return brick === "o" ? GOLD : RIDGES[1].color;
    const ridge = RIDGES.find(({ level }, index) => y / height > level + 0.09 * hills.at(x, 90 * index));
    return ridge?.color ?? sky(y / height);
  });
}
