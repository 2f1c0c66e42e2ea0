// From the text of a map to its tiles, with the marks on them.
import { MAX_DENSE_CELLS } from "../core/_check.ts";
import type { Layout } from "../core/_hex.ts";
import { refuse } from "../core/_refusal.ts";
import { flagGrid, type Picture, readPicture } from "../core/grid/_internal.ts";
import type { Grid, Legend } from "../core/grid/mod.ts";
import type { Size } from "../core/rect.ts";
import type { TileMap } from "../core/tile_map.ts";
import { admitSize } from "./_limits.ts";
import { FROM_THE_LEGEND, MARKS, TILES, UNSEEN, usualLegend } from "./_map_symbols.ts";
import { orNameFormat } from "./_other_formats.ts";
import { isSpaced, MOST_CHARACTERS_PER_CELL, withoutSpaces } from "./_spaced_map.ts";

export interface ReadMap {
  readonly map: TileMap;
  /** The tile or mark of each cell. */
  readonly symbols: Grid<string>;
  /** The layout of staggered text. */
  readonly hex?: Layout;
}

const EXPECTED = `a tile (${[...TILES].join(" ")}), a mark (${[...MARKS].join(" ")}) or ${FROM_THE_LEGEND}`;

export function admitMap({ width, height }: Size, maxCells: number): void {
  if (height === 0) refuse("the text holds no map: it is empty");
  admitSize("the map", width, height, maxCells);
}

function pictureOf(text: string, meanings: Legend<string>, maxCells: number): Picture & { hex?: Layout } {
  const symbols = Object.keys(meanings);
  const open = Object.values(meanings).map((meaning) => meaning !== "#" && meaning !== UNSEEN);
  const admit = (size: Size): void => admitMap(size, maxCells);
  if (symbols.includes(" ") || !isSpaced(text)) {
    return readPicture(text, { symbols, allowsGaps: true, isOpen: (index) => open[index], expected: EXPECTED }, admit);
  }
  const spaced = readPicture(text, { symbols: [...symbols, " ", "\t"], expected: EXPECTED }, ({ width, height }) => {
    if (width * height <= Math.min(MOST_CHARACTERS_PER_CELL * maxCells + 0x10000, 2 * MAX_DENSE_CELLS)) return;
    refuse(`the text of the map is ${width}x${height}, which is over the limit of ${maxCells} cells`);
  });
  const picture = withoutSpaces(spaced, (cell) => cell >= symbols.length);
  admit(picture);
  return picture;
}

/** `legend` gives the tile or mark for some characters, in addition to the usual ones or in their place. */
export function readMap(text: string, legend: Legend<string>, maxCells: number): ReadMap {
  const meanings = { ...usualLegend(text), ...legend };
  const characters = Object.keys(meanings);
  // The last one is for gaps, which are rock.
  const symbols = [...characters.map((character) => meanings[character]), "#"];
  const { width, height, cells, hex } = orNameFormat(text, "a text map", () => pictureOf(text, meanings, maxCells));
  const layer = (test: (symbol: string) => boolean): Grid<boolean> => {
    const flagOf = Uint8Array.from(symbols, (symbol) => Number(test(symbol)));
    const flags = new Uint8Array(cells.length);
    for (let index = 0; index < cells.length; index++) flags[index] = flagOf[cells[index]];
    return flagGrid(width, height, flags);
  };
  const isPartlySeen = characters.some((character) => meanings[character] === UNSEEN && text.includes(character));
  const map = {
    transparent: layer((symbol) => !`#s${UNSEEN}`.includes(symbol)),
    walkable: layer((symbol) => !`#o${UNSEEN}`.includes(symbol)),
    explored: layer((symbol) => isPartlySeen && symbol !== UNSEEN),
  };
  return { map, hex, symbols: { width, height, at: (x, y) => symbols[cells[y * width + x]] } };
}
