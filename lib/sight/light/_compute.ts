import { boundsOf, inBounds } from "../../core/_bounds.ts";
import { checkDenseSize, checkSameSize, checkSize, fail } from "../../core/_check.ts";
import type { Size } from "../../core/_geometry.ts";
import { checkSeams, type Topology, wrapped, wrapsX, wrapsY } from "../../core/_topology.ts";
import { type Color, pack, unpack, white } from "../../core/color/_color.ts";
import { ColorGrid } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Accepted } from "../_options.ts";
import { castBeam } from "./_beam.ts";
import { type Axes, axesOf, type Axis, cellOfPixel } from "./_camera.ts";
import { checkedSettings, type OptionsLike, type Settings } from "./_options.ts";
import { reflections } from "./_reflect.ts";
import { darkBuffer, type LightBuffer, shine } from "./_shine.ts";
import { type CheckedSource, colorReader, WHERE } from "./_source.ts";

/** Each time that a camera shows a wrapping map, every source is cast again. */
const MOST_LAPS = 64;

/** The positions along a wrapping axis at which a source's copies may reach the picture. */
function copiesAlong({ start, cells }: Axis, position: number, radius: number, mapSide: number): number[] {
  if (cells > MOST_LAPS * mapSide) fail(WHERE, "camera.rect", `at most ${MOST_LAPS} times a side that wraps`, cells);
  const reach = Math.min(radius, mapSide) + 1;
  const positions: number[] = [];
  for (let laps = Math.ceil((start - reach - position) / mapSide); position + laps * mapSide < start + cells + reach;) {
    positions.push(position + mapSide * laps++);
  }
  return positions;
}

/** A source, once for each copy of the map from which it may reach the picture. */
function copiesOf(source: CheckedSource, topology: Topology, map: Size, { across, down }: Axes): CheckedSource[] {
  if (!topology.wrap) return [source];
  const { origin, radius } = source;
  const xs = wrapsX(topology) ? copiesAlong(across, origin.x, radius, map.width) : [origin.x];
  const ys = wrapsY(topology) ? copiesAlong(down, origin.y, radius, map.height) : [origin.y];
  return ys.flatMap((y) => xs.map((x) => ({ ...source, origin: { x, y } })));
}

/** The map's cell under each pixel of an axis, or -1 where there is none. */
function cellsShown(axis: Axis, mapSide: number, wraps: boolean): Int32Array {
  const cells = new Int32Array(axis.pixels);
  for (let pixel = 0; pixel < cells.length; pixel++) {
    const cell = cellOfPixel(axis, pixel);
    cells[pixel] = cell >= 0 && cell < mapSide ? cell : wraps && mapSide > 0 ? wrapped(cell, mapSide) : -1;
  }
  return cells;
}

const litChannel = (channel: number, light: number): number => (channel * Math.min(light, 255) / 255) | 0;

/** The tiles under the gathered light, as packed colours. Off the map they stay transparent. */
function shadeTiles(settings: Settings, map: Size, { across, down, light }: LightBuffer): Int32Array {
  const { ambient, colors } = settings;
  const columns = cellsShown(across, map.width, wrapsX(settings));
  const rows = cellsShown(down, map.height, wrapsY(settings));
  const colorAt = colors && colorReader("colors", colors);
  const unlit = pack({ ...ambient, a: 255 });
  const pixels = new Int32Array(columns.length * rows.length);
  for (let y = 0, index = 0; y < rows.length; y++) {
    for (let x = 0; x < columns.length; x++, index++) {
      if (columns[x] < 0 || rows[y] < 0) continue;
      const red = light[3 * index];
      const green = light[3 * index + 1];
      const blue = light[3 * index + 2];
      if (!colorAt && red + green + blue === 0) {
        pixels[index] = unlit;
        continue;
      }
      const tile = colorAt ? colorAt(columns[x], rows[y]) : white;
      pixels[index] = pack({
        r: litChannel(tile.r, ambient.r + red),
        g: litChannel(tile.g, ambient.g + green),
        b: litChannel(tile.b, ambient.b + blue),
        a: tile.a,
      });
    }
  }
  return pixels;
}

/**
 * A picture of a map under coloured lights, given which cells are transparent. Each pixel is the colour of its tile,
 * multiplied by the light that falls there. A cell may also be a number from 0 to 1: the share of light that it lets
 * through, as smoke does. The picture is a snapshot.
 *
 * With `wrap`, light that reaches a cell both ways round adds up, and a camera may show the map up to 64 times along
 * each axis. With `hex`, origins and the viewer must be whole numbers, and a camera cannot zoom. It throws if the
 * picture, or the square around a source's radius, holds more than 2^26 cells or pixels.
 *
 * ```ts
 * import { Color, Grid, Light, pipe } from "gloam";
 * const torch = { origin: { x: 0, y: 0 }, color: "#ff8000" };
 * const picture = pipe(Grid.fromRows([[true, true, false, true]]), Light.compute({ sources: [torch] }));
 * Grid.toRows(picture)[0].map(Color.toHex); // => ["#ff8000", "#ff8000", "#7f4000", "#000000"]
 * ```
 */
export function compute(options: Accepted<OptionsLike>): (transparent: Grid<boolean | number>) => Grid<Color> {
  const settings = checkedSettings(options);
  const { colors, tints, reflectivity, camera } = settings;
  return (map) => {
    checkSize(WHERE, map.width, map.height);
    checkSeams(WHERE, settings, map);
    if (colors) checkSameSize(WHERE, "colors", colors, map);
    if (tints) checkSameSize(WHERE, "tints", tints, map);
    if (typeof reflectivity !== "number") checkSameSize(WHERE, "reflectivity", reflectivity, map);
    const axes = axesOf(camera ?? { rect: boundsOf(map) });
    const width = axes.across.pixels;
    const height = axes.down.pixels;
    checkDenseSize(WHERE, width, height);

    const lamps = settings.sources.filter(({ origin: { x, y } }) => {
      // On a wrapping map, a source that is crossing the seam may round to the cell past the edge.
      const column = wrapsX(settings) && x < map.width && x > 0 ? 0 : Math.round(x);
      const row = wrapsY(settings) && y < map.height && y > 0 ? 0 : Math.round(y);
      return inBounds(map, column, row);
    });
    const sources = reflectivity === 0 ? lamps : lamps.concat(reflections(settings, map, axes, lamps));
    const buffer = darkBuffer(axes);
    for (const source of sources) {
      for (const copy of copiesOf(source, settings, map, axes)) {
        const beam = castBeam(settings, map, axes, copy);
        if (beam) shine(settings, map, buffer, beam);
      }
    }
    const pixels = shadeTiles(settings, map, buffer);
    return new ColorGrid(width, height, (x, y) => unpack(pixels[y * width + x]));
  };
}
