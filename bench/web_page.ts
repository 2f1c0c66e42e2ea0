/// <reference lib="dom" />
// The part of the web suite that runs in the browser. Each contender draws a frame and then reads a pixel back, which
// makes the browser do the drawing that it would otherwise put off.
import { Canvas, Color, Draw, Grid, Image, pipe, Random, Tileset } from "gloam";
import * as Web from "gloam/web";
import { Display } from "rot-js";
import { timeInterleaved } from "./harness.ts";

export const [WIDTH, HEIGHT, PAIRS, CHANGES, TILE] = [80, 50, 64, 50, 16];
/** The world is this many columns wider than the screen, and the camera moves one column a frame. */
const SCROLL = 64;
export const GLYPHS = [..."#.,~^+<>@gro!?$%"];

interface Look {
  readonly glyph: string;
  readonly fg: Color;
  readonly bg: Color;
  /** The same colours, as rot.js takes them. */
  readonly fgText: string;
  readonly bgText: string;
}

interface Contender {
  readonly element: HTMLCanvasElement;
  draw(frame: number): void;
}

const roll = (count: number, limit: number, seed: string): readonly number[] =>
  pipe(Random.int(0, limit - 1), Random.repeat(count), Random.run(seed));
const looks = GLYPHS.flatMap((glyph) =>
  Array.from({ length: PAIRS }, (_, pair): Look => {
    const [fg, bg] = [Color.rgb(255 - 2 * pair, 120 + pair, 4 * pair), Color.rgb(pair, 64 - pair, 30)];
    return { glyph, fg, bg, fgText: Color.toHex(fg), bgText: Color.toHex(bg) };
  })
);
const picks = roll((WIDTH + SCROLL) * HEIGHT, looks.length, "world");
const world = Grid.make(WIDTH + SCROLL, HEIGHT, (x, y) => looks[picks[y * (WIDTH + SCROLL) + x]]);
const spots = pipe(Random.shuffle(Grid.findAll(() => true)(Canvas.make(WIDTH, HEIGHT))), Random.run(1)).slice(
  0,
  CHANGES,
);
const changedLook = (frame: number, spot: number): Look => looks[(67 * (frame % SCROLL) + spot) % looks.length];

export function newSheet(): HTMLCanvasElement {
  const sheet = Object.assign(document.createElement("canvas"), { width: TILE * GLYPHS.length, height: TILE });
  const context = sheet.getContext("2d")!;
  // Shaded discs, which leave the corners of a tile clear, as most sprites do.
  GLYPHS.forEach((_, index) => {
    context.fillStyle = `hsl(${22 * index} 40% 70%)`;
    context.beginPath();
    context.arc(TILE * (index + 0.5), TILE / 2, 6 + index % 3, 0, 7);
    context.fill();
  });
  return sheet;
}

function scrolled(frame: number): Canvas {
  const map = pipe(
    world,
    Draw.grid({ at: { x: -(frame % SCROLL), y: 0 }, cell: (look: Look) => look }),
  );
  return pipe(Canvas.make(WIDTH, HEIGHT), Canvas.draw(map));
}

const still = scrolled(0);
const changed = (frame: number): Canvas =>
  pipe(
    still,
    Canvas.draw(
      ...spots.map((at, spot) => Draw.glyph({ at, ...changedLook(frame, spot) })),
    ),
  );

function gloam(options: Web.LookOptions, pictureOf: (frame: number) => Canvas): Contender {
  const element = document.createElement("canvas");
  const paint = Web.painter({ target: element, ...options });
  return { element, draw: (frame) => paint(pictureOf(frame)) };
}

function rot(options: ConstructorParameters<typeof Display>[0], scrolls: boolean): Contender {
  const display = new Display({ width: WIDTH, height: HEIGHT, ...options });
  const put = (x: number, y: number, look: Look): void => display.draw(x, y, look.glyph, look.fgText, look.bgText);
  const fill = (left: number): void => {
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x++) put(x, y, world.at(x + left, y));
    }
  };
  fill(0);
  const draw = (frame: number): void => {
    if (scrolls) fill(frame % SCROLL);
    else spots.forEach(({ x, y }, spot) => put(x, y, changedLook(frame, spot)));
    // This is what its animation frame would call.
    display._tick();
  };
  return { element: display.getContainer() as HTMLCanvasElement, draw };
}

function tiled(): Contender[] {
  const sheet = newSheet();
  const image = Image.fromRgba(sheet.getContext("2d")!.getImageData(0, 0, sheet.width, sheet.height));
  const glyphs = Object.fromEntries(GLYPHS.map((glyph, x) => [glyph, { x, y: 0 }]));
  const tileMap = Object.fromEntries(GLYPHS.map((glyph, x) => [glyph, [x * TILE, 0] as [number, number]]));
  return [
    gloam({ tileset: Tileset.fromSprites({ tileWidth: TILE, glyphs })(image) }, scrolled),
    rot({ layout: "tile", tileWidth: TILE, tileHeight: TILE, tileSet: sheet, tileMap, tileColorize: true }, true),
  ];
}

function prebuilt(): (frame: number) => Canvas {
  const pictures = Array.from({ length: SCROLL }, (_, frame) => changed(frame));
  return (frame) => pictures[frame % SCROLL];
}

const FONT = { fontSize: 15 };
const RACES = {
  scroll: () => [gloam(FONT, scrolled), rot(FONT, true)],
  tiles: tiled,
  changes: () => [gloam(FONT, prebuilt()), rot(FONT, false)],
  builtChanges: () => [gloam(FONT, changed), rot(FONT, false)],
};

export type RaceName = keyof typeof RACES;

/** Throws unless the top right pixel of each cell is its background, in nearly all cells: a glyph may reach there. */
function check({ element }: Contender, expected: Canvas): void {
  const { width, height } = element;
  const shown = Image.fromRgba(element.getContext("2d")!.getImageData(0, 0, width, height));
  const isRight = ({ bg }: { bg: Color }, x: number, y: number): boolean =>
    Color.Eq.equals(
      shown.at((x + 1) * width / WIDTH - 1, y * height / HEIGHT),
      bg,
    );
  const wrong = WIDTH * HEIGHT - Grid.findAll(isRight)(expected).length;
  if (wrong > CHANGES / 2) throw new Error(`${wrong} cells are wrong`);
}

/** The milliseconds that a frame takes: gloam's, then rot.js'. */
export function race(name: RaceName): number[] {
  const runs = RACES[name]().map((contender) => {
    document.body.append(contender.element);
    for (const frame of [0, 1]) contender.draw(frame);
    check(contender, name === "scroll" || name === "tiles" ? scrolled(1) : changed(1));
    const context = contender.element.getContext("2d")!;
    let frame = 1;
    return () => {
      contender.draw(++frame);
      return context.getImageData(0, 0, 1, 1);
    };
  });
  return timeInterleaved(runs).map(({ median }) => median);
}
