/// <reference lib="dom" />
// Scenes against a loop of `drawImage` that is written by hand, with the map drawn once beforehand and the sprites on one
// sheet. gloam's time includes making the scene. Reading a pixel back makes the browser do the drawing.
import { Canvas, Grid, Image, Scene, Tileset } from "gloam";
import * as Web from "gloam/web";
import { timeInterleaved } from "./harness.ts";
import { GLYPHS, HEIGHT, newSheet, TILE, WIDTH } from "./web_page.ts";

const tileAt = (x: number, y: number): number => (x * x + 7 * y) % GLYPHS.length;
const context2d = (canvas: HTMLCanvasElement): CanvasRenderingContext2D => canvas.getContext("2d")!;
const newCanvas = (columns: number, rows: number): HTMLCanvasElement =>
  Object.assign(document.createElement("canvas"), { width: columns * TILE, height: rows * TILE });

/** The milliseconds that a frame takes: gloam's, then the loop's. The camera goes back and forth over `range` cells. */
export function race(spriteCount: number, range: number): number[] {
  const sheet = newSheet();
  const [columns, rows] = [WIDTH + range, HEIGHT + range];
  const shiftAt = (frame: number): number => range && range - Math.abs(range - (frame / TILE) % (2 * range));
  const placeAt = (frame: number, index: number): { x: number; y: number } => ({
    x: (7 * index + frame / 8) % (WIDTH - 1),
    y: (3 * index + frame / 16) % (HEIGHT - 1),
  });

  const ours = document.createElement("canvas");
  const glyphs = Object.fromEntries(GLYPHS.map((glyph, x) => [glyph, { x, y: 0 }]));
  const image = Image.fromRgba(context2d(sheet).getImageData(0, 0, sheet.width, sheet.height));
  const paint = Web.painter({ target: ours, tileset: Tileset.fromSprites({ tileWidth: TILE, glyphs })(image) });
  const canvas = Canvas.fromGrid(Grid.view(columns, rows, (x, y) => ({ glyph: GLYPHS[tileAt(x, y)] })));
  function drawScene(frame: number): void {
    const sprites = Array.from({ length: spriteCount }, (_, index) => ({
      glyph: GLYPHS[index % GLYPHS.length],
      at: placeAt(frame, index),
    }));
    const at = { x: -shiftAt(frame), y: -shiftAt(frame) };
    paint(Scene.make({ width: WIDTH, height: HEIGHT, layers: [{ canvas, at, sprites }] }));
  }

  const [theirs, map] = [newCanvas(WIDTH, HEIGHT), newCanvas(columns, rows)];
  const [screen, floor] = [context2d(theirs), context2d(map)];
  const put = (context: CanvasRenderingContext2D, tile: number, x: number, y: number): void =>
    context.drawImage(sheet, tile * TILE, 0, TILE, TILE, Math.round(x * TILE), Math.round(y * TILE), TILE, TILE);
  floor.fillRect(0, 0, map.width, map.height);
  for (let y = 0; y < rows; y++) for (let x = 0; x < columns; x++) put(floor, tileAt(x, y), x, y);
  screen.imageSmoothingEnabled = false;
  function drawByHand(frame: number): void {
    const shift = shiftAt(frame);
    screen.drawImage(map, -shift * TILE, -shift * TILE);
    for (let index = 0; index < spriteCount; index++) {
      const { x, y } = placeAt(frame, index);
      put(screen, index % GLYPHS.length, x - shift, y - shift);
    }
  }

  document.body.append(ours, theirs);
  drawScene(5);
  drawByHand(5);
  const [one, other] = [ours, theirs].map((target) =>
    context2d(target).getImageData(0, 0, ours.width, ours.height).data
  );
  if (one.some((byte, index) => Math.abs(byte - other[index]) > 3)) throw new Error("the two pictures differ");
  const runs = ([[ours, drawScene], [theirs, drawByHand]] as const).map(([target, draw]) => {
    let frame = 0;
    return () => {
      draw(++frame);
      return context2d(target).getImageData(0, 0, 1, 1);
    };
  });
  return timeInterleaved(runs).map(({ median }) => median);
}
