// What the views of a map of tile names share.
import { Canvas, Draw, Grid, Mask, pipe, Tiles } from "gloam";
import { DARK, type Picture } from "./view.ts";

const STANDARD_NAMES = Object.keys(Tiles.standard) as readonly Tiles.StandardName[];

export const openCells = Grid.map((tile: string) => tile !== "wall");

/** Draws the tiles, but no wall that is deep in the rock. */
export function canvasOf(tiles: Grid<string>): Canvas {
  const cell = Tiles.brush(Tiles.standard, { seen: pipe(tiles, openCells, Mask.grow()) });
  return pipe(Canvas.make(tiles), Canvas.draw(Draw.grid({ cell })(tiles)));
}

/** The part of a picture that comes from a canvas and the tiles on it. */
export function layersOf(canvas: Canvas, tiles: Grid<string>): Omit<Picture, "figures" | "caption"> {
  const used = new Set(Grid.toRows(tiles).flat());
  return {
    colors: pipe(canvas, Grid.map(({ bg }) => bg.a === 0 ? DARK.rock : bg)),
    glyphs: pipe(canvas, Grid.map(({ glyph }) => glyph)),
    inks: pipe(canvas, Grid.map(({ fg }) => fg)),
    tileNames: STANDARD_NAMES.filter((name) => used.has(name)),
  };
}
