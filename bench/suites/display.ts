import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import process from "node:process";
import * as ROT from "rot-js";
import * as gloam from "gloam";
import { Ansi, Canvas, Color, Draw, type Drawing, Grid, pipe, type Point, type Rand, Random, Text } from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import type { Figure, Race } from "../harness.ts";

const WIDTH = 200;
const HEIGHT = 50;
const FRAMES = 8;
const DRAWINGS = 500;
const WORDS = "the orc hits you with a rusty two-handed sword and misses gold potion scroll of light".split(" ");

/** One drawing: a glyph, a label or a block of one glyph. */
interface Item {
  readonly at: Point;
  readonly text: string;
  /** The size of a block. */
  readonly width: number;
  readonly height: number;
  readonly fg: Color;
  readonly bg: Color;
}

/** Of every ten drawings, seven are glyphs, two are labels and one is a block. */
function itemsOf(frame: number): Item[] {
  const channel = Random.int(0, 255);
  const color = Random.all({ r: channel, g: channel, b: channel, a: Random.of(255) });
  const words: Rand<readonly string[]> = pipe(
    Random.int(0, WORDS.length - 1),
    Random.map((index) => WORDS[index]),
    Random.repeat(3),
  );
  const at = Random.all({ x: Random.int(0, WIDTH - 33), y: Random.int(0, HEIGHT - 4) });
  const parts = Random.all({ at, words, width: Random.int(2, 12), height: Random.int(2, 4), fg: color, bg: color });
  return pipe(parts, Random.repeat(DRAWINGS), Random.run(frame)).map(({ words, ...item }, index) => {
    const text = index % 10 === 1 || index % 10 === 2 ? words.join(" ") : words[0][0];
    return index % 10 === 0 ? { ...item, text } : { ...item, text, width: 1, height: 1 };
  });
}

function drawingOf({ at, text, width, height, fg, bg }: Item): Drawing {
  if (width > 1) return Draw.rectangle({ x: at.x, y: at.y, width, height, glyph: text, fg, bg });
  return text.length > 1 ? Draw.text({ at, text, fg, bg }) : Draw.glyph({ at, glyph: text, fg, bg });
}

/** What `work` writes to the standard output, which is the only place that rot.js' terminal display can write to. */
function captured(work: () => void): string {
  const { write } = process.stdout;
  let output = "";
  process.stdout.write = (text: string): boolean => Boolean(output += text);
  try {
    work();
  } finally {
    process.stdout.write = write;
  }
  return output;
}

/** Plays the frames through rot.js, each on a cleared display. Its colours are made ready beforehand. */
function rotPlayer(frames: readonly Item[][]): () => string[] {
  // The benchmark flushes each frame itself, in place of the display's timer.
  ROT.Display.Term.prototype.schedule = (): void => {};
  // It centres itself on the terminal, so it is told of one that is just its size.
  ROT.Display.Term.prototype.computeSize = (): [number, number] => [WIDTH, HEIGHT];
  const ready = frames.map((items) =>
    items.map((item) => ({ ...item, fg: Color.toHex(item.fg), bg: Color.toHex(item.bg) }))
  );
  const display = new ROT.Display({ layout: "term", width: WIDTH, height: HEIGHT });
  return () =>
    ready.map((items) =>
      captured(() => {
        display.clear();
        for (const { at, text, width, height, fg, bg } of items) {
          for (let y = 0; y < height; y++) {
            for (let x = 0; x < width * text.length; x++) {
              display.draw(at.x + x, at.y + y, text[x % text.length], fg, bg);
            }
          }
        }
        display._tick();
      })
    );
}

/** The rows of text that an emulator shows after some output. */
async function screenAfter(output: string): Promise<string[]> {
  const { default: xterm } = await import("@xterm/headless");
  const terminal = new xterm.Terminal({ cols: WIDTH, rows: HEIGHT, allowProposedApi: true });
  await new Promise<void>((resolve) => terminal.write(output, resolve));
  const rows = Array.from({ length: HEIGHT }, (_, y) => terminal.buffer.active.getLine(y)!.translateToString());
  terminal.dispose();
  return rows;
}

async function frameRace(work: string, frames: readonly Item[][]): Promise<Race> {
  const blank = Canvas.make(WIDTH, HEIGHT);
  const canvasOf = (items: readonly Item[]): Canvas => Canvas.draw(Draw.group(items.map(drawingOf)))(blank);
  const last = canvasOf(frames[FRAMES - 1]);
  const run = (): string[] => {
    let previous = last;
    return frames.map((items) => Ansi.diff(previous)(previous = canvasOf(items)));
  };
  const rival = rotPlayer(frames);
  const screens = [await screenAfter(Ansi.diff(undefined)(last) + run().join("")), await screenAfter(rival().join(""))];
  return {
    work,
    operations: FRAMES,
    run,
    rivals: [{ name: "rot.js terminal display", run: rival, target: 5 }],
    check: () => screens.forEach((rows) => deepEqual(rows, Canvas.toText(last).split("\n"))),
  };
}

type Library = typeof gloam;
type Scene = "tiles" | "lit" | "named";

/**
 * Scrolls a cave across the whole screen, one column a frame, and returns the diffs. Its "tiles" have a few colours,
 * "named" are the same with colour strings, and "lit" gives each cell a shade of its own.
 */
function scroller({ Ansi, Canvas, Color, Draw, Grid, MapGen, Random }: Library, scene: Scene): () => string[] {
  const { walkable } = Random.run("scroll")(MapGen.caves({ width: WIDTH + FRAMES, height: HEIGHT })).map;
  const kinds = Grid.make(walkable.width, HEIGHT, (x, y) => walkable.at(x, y) ? 1 + (x * x + 7 * y * x + y) % 3 : 0);
  const glyphs = ["#", ".", "·", '"'];
  const fgs = [Color.rgb(200, 180, 140), Color.rgb(110, 110, 120), Color.rgb(90, 90, 160), Color.rgb(60, 170, 70)];
  const bgs = [Color.rgb(70, 55, 40), Color.rgb(16, 16, 24), Color.rgb(16, 16, 24), Color.rgb(10, 30, 12)];
  const [fgNames, bgNames] = [fgs, bgs].map((colors) => colors.map(Color.toHex));
  const light = Grid.make(kinds.width, HEIGHT, (x, y) => Color.rgb(20 + 3 * x % 120, 16 + 2 * y, 24 + (x + y) % 40));
  const cells = {
    tiles: (kind: number) => ({ glyph: glyphs[kind], fg: fgs[kind], bg: bgs[kind] }),
    named: (kind: number) => ({ glyph: glyphs[kind], fg: fgNames[kind], bg: bgNames[kind] }),
    lit: (kind: number, x: number, y: number) => ({ glyph: glyphs[kind], fg: fgs[kind], bg: light.at(x, y) }),
  };
  const frameAt = (x: number): Canvas =>
    Canvas.draw(Draw.grid({ at: { x: -x, y: 0 }, cell: cells[scene] })(kinds))(Canvas.make(WIDTH, HEIGHT));
  const first = frameAt(0);
  return () => {
    let previous = first;
    return Array.from({ length: FRAMES }, (_, frame) => Ansi.diff(previous)(previous = frameAt(frame + 1)));
  };
}

function scrollRace(work: string, run: () => string[], rival: () => string[], name: string, target?: number): Race {
  return {
    work: `200x50 map, scrolling, \`Draw.grid\` and its diff, ${work}`,
    operations: FRAMES,
    run,
    rivals: [{ name, run: rival, target }],
    check: () => deepEqual(run(), rival()),
  };
}

function textRace(): Race {
  const line = pipe(Random.int(0, WORDS.length - 1), Random.map((index) => WORDS[index]), Random.repeat(12));
  const lines = pipe(line, Random.repeat(200), Random.run("text")).map((words) => words.join(" "));
  const texts = lines.map((_, index) => lines.slice(index, index + 1 + index % 4).join("\n"));
  const segmenter = new Intl.Segmenter();
  const segment = (text: string): string[][] =>
    text.split("\n").map((row) => {
      const glyphs = [];
      for (const { segment } of segmenter.segment(row)) glyphs.push(segment);
      return glyphs;
    });
  const toCells = Text.toCells();
  return {
    work: "ASCII text to cells, 1 to 4 lines",
    operations: texts.length,
    run: () => texts.map(toCells),
    rivals: [{ name: "`Intl.Segmenter` loop", run: () => texts.map(segment), target: 5 }],
    check: () =>
      texts.forEach((text) => {
        const rows = Grid.toRows(toCells(text)).map((row) => row.map((cell) => cell.glyph));
        segment(text).forEach((glyphs, y) => deepEqual(rows[y].slice(0, glyphs.length), glyphs));
      }),
  };
}

export default async function* (): AsyncGenerator<Race | Figure> {
  const frames = Array.from({ length: FRAMES }, (_, frame) => itemsOf(frame));
  yield await frameRace("200x50 frame of 500 drawings and its diff, all new", frames);
  const moving = frames.map((items) => frames[0].map((item, index) => index % 10 === 9 ? items[index] : item));
  yield await frameRace("200x50 frame of 500 drawings and its diff, 50 moved", moving);
  const released = await importReleased();
  yield scrollRace("4 tiles", scroller(gloam, "tiles"), scroller(released, "tiles"), "the released build", 1 / 1.1);
  yield scrollRace("every cell lit", scroller(gloam, "lit"), scroller(released, "lit"), "the released build", 1 / 1.1);
  yield scrollRace("colour strings", scroller(gloam, "named"), scroller(gloam, "tiles"), "gloam, colour objects");
  yield textRace();

  const before = Canvas.draw(...frames[0].map(drawingOf))(Canvas.make(WIDTH, HEIGHT));
  const hero = Draw.glyph({
    at: { x: WIDTH - 1, y: HEIGHT - 1 },
    glyph: "@",
    fg: Color.white,
    bg: Color.rgb(200, 100, 100),
  });
  const change = Ansi.diff(before)(Canvas.draw(hero)(before));
  equal(change.split("@").length, 2);
  yield { work: "Diff of one cell, with two 24-bit colours", value: change.length, unit: "bytes", atMost: 63 };
}
