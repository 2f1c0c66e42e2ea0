import { boundsOf, inBounds } from "../../core/_bounds.ts";
import { checkArray, checkDenseSize, checkFinite, checkOneOf, checkSameSize, checkSize } from "../../core/_check.ts";
import { black, checkColor, type Color, pack, unpack, white } from "../../core/color/_color.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Size } from "../../core/rect.ts";
import { axesOf, type Camera, cellOfPixel, checkCamera } from "./_camera.ts";
import { RESTRICTIVENESS, type Restrictiveness } from "./_cast.ts";
import { checkSource, type Picture, shine, type Source, WHERE } from "./_shine.ts";

/** What shines, on what, and how it is pictured. */
export interface Options {
  /** The lights. Their colours add up. */
  readonly sources: readonly Source[];
  /** The light that falls on every cell. The default is black. */
  readonly ambient?: Color;
  /** Each cell's colour in full light, as a grid of the map's size. The default, white, gives the light itself. */
  readonly colors?: Grid<Color>;
  /** How readily a partly hidden cell is dark. The default is "moderate". */
  readonly restrictiveness?: Restrictiveness;
  /** Whether a dark floor casts a shadow too, which makes shadows wider. The default is true. */
  readonly notVisibleBlocks?: boolean;
  /** How soft the edges of shadows and of the radius are, from 0 (hard) to 1. The default is 1/3. */
  readonly smoothing?: number;
  /** The part of the map pictured, and its scale. The default is all of it, one pixel to a cell. */
  readonly camera?: Camera;
}

const lit = (channel: number, light: number): number => channel * Math.min(light, 255) / 255 | 0;

/** The tiles under the gathered light, as packed colours. Off the map they stay transparent. */
function develop(picture: Picture, map: Size, ambient: Color, colors: Grid<Color> | undefined): Int32Array {
  const { across, down, light } = picture;
  const pixels = new Int32Array(across.pixels * down.pixels);
  for (let y = 0, index = 0; y < down.pixels; y++) {
    const cellY = cellOfPixel(down, y);
    for (let x = 0; x < across.pixels; x++, index++) {
      const cellX = cellOfPixel(across, x);
      if (!inBounds(map, cellX, cellY)) continue;
      const tile = colors ? colors.at(cellX, cellY) : white;
      if (colors) checkColor(WHERE, "colors.at(x, y)", tile);
      pixels[index] = pack({
        r: lit(tile.r, ambient.r + light[3 * index]),
        g: lit(tile.g, ambient.g + light[3 * index + 1]),
        b: lit(tile.b, ambient.b + light[3 * index + 2]),
        a: tile.a,
      });
    }
  }
  return pixels;
}

/**
 * A picture of a map under coloured lights, given which cells are transparent. Each channel of a pixel is that of its
 * tile, scaled by the light that falls there.
 *
 * ```ts
 * import { Color, Grid, Light, pipe } from "gloam";
 * const torch = { origin: { x: 0, y: 0 }, color: Color.rgb(255, 128, 0) };
 * const picture = pipe(Grid.fromRows([[true, true, false, true]]), Light.compute({ sources: [torch] }));
 * Grid.toRows(picture)[0].map(Color.toHex); // => ["#ff8000", "#ff8000", "#7f4000", "#000000"]
 * ```
 */
export function compute(options: Options): (transparent: Grid<boolean>) => Grid<Color> {
  const { sources, ambient = black, colors, camera } = options;
  const { restrictiveness = "moderate", notVisibleBlocks = true, smoothing = 1 / 3 } = options;
  checkArray(WHERE, "sources", sources);
  const checked = sources.map(checkSource);
  checkColor(WHERE, "ambient", ambient);
  checkOneOf(WHERE, "restrictiveness", restrictiveness, RESTRICTIVENESS);
  checkFinite(WHERE, "smoothing", smoothing, 0, 1);
  if (camera !== undefined) checkCamera(WHERE, camera);
  return (transparent) => {
    checkSize(WHERE, transparent.width, transparent.height);
    if (colors) checkSameSize(WHERE, "colors", colors, transparent);
    const [across, down] = axesOf(camera ?? { rect: boundsOf(transparent) });
    const width = across.pixels;
    const height = down.pixels;
    checkDenseSize(WHERE, width, height);
    const light = new Float32Array(3 * width * height);
    const picture = { across, down, smoothing, restrictiveness, notVisibleBlocks, light };
    for (const source of checked) shine(picture, source, transparent);
    const pixels = develop(picture, transparent, ambient, colors);
    return { width, height, at: (x, y) => unpack(pixels[y * width + x]) };
  };
}
