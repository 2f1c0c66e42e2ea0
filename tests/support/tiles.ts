import { Canvas, Color, Grid, pipe, Tileset } from "gloam";

export const { black, white, transparent } = Color;
export const red = Color.rgb(255, 0, 0);
export const blue = Color.rgb(0, 0, 255);

/** A sheet of one-pixel tiles, each with its own column and row as its colour. */
export const labelled = (columns, rows) => Grid.view(columns, rows, (x, y) => Color.rgb(x, y, 200));

/** Tiles of 4x4, where every glyph is a dot at (1, 1), but "?" is one at (2, 1). */
export const dots = pipe(
  Grid.view(64, 64, (x, y) => y % 4 === 1 && x % 4 === ((x >> 2) === 15 && (y >> 2) === 3 ? 2 : 1) ? white : black),
  Tileset.fromSheet({ layout: "row" }),
);
export const render = (cells, options, tileset = dots) =>
  Tileset.render(tileset, options)(Canvas.fromGrid(Grid.fromRows(cells)));
export const ink = (image) => Grid.toRows(image).map((row) => row.map(({ r }) => r ? "#" : ".").join("")).join(" ");
