// deno-lint-ignore-file no-control-regex
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import xterm from "@xterm/headless";
import fc from "fast-check";
import { Ansi, Canvas, Color, Draw, Grid, Text } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import {
  at,
  AWKWARD,
  cells,
  drawingOf,
  drawn,
  EMOJI,
  opaque,
  rawCanvas,
  rect,
  STEADY,
  STYLES,
} from "../support/screen.ts";

const marked = Text.toCells({ markup: true });
const XTERM_STYLES = ["isBold", "isItalic", "isUnderline", "isStrikethrough", "isOverline", "isBlink", "isInverse"];

/** Runs with an emulator, and a function that writes to it. */
async function withTerminal(cols: number, rows: number, use) {
  const terminal = new xterm.Terminal({ cols, rows, allowProposedApi: true, convertEol: true, logLevel: "off" });
  try {
    await use(terminal, (text) => new Promise((resolve) => terminal.write(text, resolve)));
  } finally {
    terminal.dispose();
  }
}

function screenCell(terminal, x: number, y: number) {
  const cell = terminal.buffer.active.getLine(y).getCell(x);
  return {
    glyph: cell.getWidth() === 0 ? "" : cell.getChars().replace("\u200b", "") || " ",
    fg: cell.isFgDefault() ? -1 : cell.getFgColor(),
    bg: cell.isBgDefault() ? -1 : cell.getBgColor(),
    styles: STYLES.filter((_, index) => cell[XTERM_STYLES[index]]()),
  };
}

const screenOf = (terminal) =>
  Grid.toRows(Grid.view(terminal.cols, terminal.rows, (x, y) => screenCell(terminal, x, y)));
const shadeOf = ({ r, g, b, a }) => a === 0 ? -1 : (r << 16) | (g << 8) | b;
const expectedCell = ({ glyph, fg, bg, style }) => ({
  glyph,
  fg: shadeOf(fg),
  bg: shadeOf(bg),
  styles: STYLES.filter((name) => style[name]),
});
const expectedScreen = (canvas) => Grid.toRows(Grid.map(expectedCell)(Canvas.fromGrid(canvas)));

/** Frames that follow from one another, with now and then a new size. */
const framesOf = (glyphs) =>
  fc.array(
    fc.tuple(
      fc.array(drawingOf(glyphs), { maxLength: 4 }),
      fc.option(fc.tuple(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 1, max: 4 })), { freq: 2 }),
      fc.nat(3),
    ),
    { minLength: 3, maxLength: 6 },
  )
    .map((steps) => {
      let canvas = Canvas.make(10, 3);
      return steps.map(([drawings, size, chance]) =>
        canvas = Canvas.draw(...drawings)(size && chance === 0 ? Canvas.make(...size) : canvas)
      );
    });

const playing = (frames, options, inspect) =>
  withTerminal(10, 3, async (terminal, write) => {
    await write("\x1b[?1049h\x1b[41mwhat the shell left behind");
    for (const [index, frame] of frames.entries()) {
      terminal.resize(frame.width, frame.height);
      await write(Ansi.diff(frames[index - 1], options)(frame));
      await inspect(terminal, frame);
    }
  });

Deno.test("diffs keep an emulator's glyphs, colours and styles equal to the canvas", () =>
  holds(
    fc.asyncProperty(framesOf(STEADY), (frames) =>
      playing(frames, {}, (terminal, frame) => deepEqual(screenOf(terminal), expectedScreen(frame)))),
    120,
  ));

Deno.test("a render shows the canvas in an emulator", () =>
  holds(
    fc.asyncProperty(rawCanvas([...STEADY, "", "\x1b[2J", "\u0301", "\u202e", "\ud800"], 7, 3), (canvas) =>
      withTerminal(7, 3, async (terminal, write) => {
        await write(Ansi.render()(canvas));
        deepEqual(screenOf(terminal), expectedScreen(canvas));
      })),
    50,
  ));

Deno.test("at every depth, diffs end on the screen that a render gives", () =>
  holds(
    fc.asyncProperty(framesOf(STEADY), fc.constantFrom("256", "16", "none"), (frames, colors) =>
      playing(frames, { colors }, (terminal, frame) =>
        withTerminal(frame.width, frame.height, async (fresh, write) => {
          await write(Ansi.render({ colors })(frame));
          deepEqual(screenOf(terminal), screenOf(fresh));
        }))),
    30,
  ));

Deno.test("an emulator that measures emoji otherwise still has every other glyph in place", () =>
  holds(
    fc.asyncProperty(framesOf([..."ab#龍", ...EMOJI, "🇯", "🏽", "क्षि", "\u1100"]), (frames) =>
      playing(frames, {}, (terminal, frame) =>
        expectedScreen(frame).forEach((row, y) =>
          row.forEach((cell, x) =>
            /^[ -~龍]$/.test(cell.glyph) && deepEqual(screenCell(terminal, x, y), cell)
          )
        ))),
    120,
  ));

Deno.test("no cell's text reaches the terminal as a command", () => {
  holds(fc.property(rawCanvas(AWKWARD, 6, 2), (canvas) => {
    const text = Ansi.render()(canvas).replace(/\x1b\[[\d;]+m/g, "");
    equal(text, Canvas.toText(canvas));
    const changes = Ansi.diff(Canvas.make(6, 2))(canvas).replace(/\x1b\[([\d;]+[mH]|2X|\?7[hl])/g, "");
    for (const output of [text.replace("\n", ""), changes]) {
      ok(output.isWellFormed() && !/[\p{Cc}\p{Bidi_Control}]/u.test(output));
    }
  }));
});

Deno.test("a diff says no more than it must", () => {
  const change = (before: string, after: string, options = {}) => Ansi.diff(marked(before), options)(marked(after));
  equal(change("a龍👍🏽", "a龍👍🏽"), "");
  equal(change("a.a......a", "b.b......b"), "\x1b[1;1Hb.b\x1b[1;10Hb");
  equal(change("a[red].[/]a", "b[red].[/]b"), "\x1b[1;1Hb\x1b[1;3Hb");
  equal(change("e\u0301", "e\u0302"), "\x1b[1;1He\u0302");
  equal(change("...", "😀a"), "\x1b[1;1H\x1b[2X😀\x1b[1;3Ha");
  equal(change("[#f00]a", "[#fe0101]a", { colors: "256" }), "");
  equal(change("[red]a", "[blue]a", { colors: "none" }), "");
  equal(change("[#ff000000]a", "a"), "");
  equal(change("[#000 on #000]a", "[#000 on #00000080]a"), "");
  equal(
    Ansi.diff(cells("..."))(Canvas.fromGrid(Grid.fromRows([[{ glyph: "\u0600" }, { glyph: "a" }, { glyph: "." }]]))),
    "\x1b[1;1H\u0600\u200b\x1b[1;2Ha",
  );
  equal(change("a", "  b"), "\x1b[0m\x1b[2J\x1b[1;3Hb");
  const halves = (second: string) => Grid.fromRows([[{ glyph: "🇯" }, { glyph: second }]]);
  equal(Ansi.diff(halves("a"))(halves("🇵")), "\x1b[1;1H🇯\u200b\x1b[1;2H🇵");
  const hero = Draw.glyph({ at: at(199, 49), glyph: "@", fg: Color.white, bg: Color.white, style: { bold: true } });
  ok(Ansi.diff(Canvas.make(200, 50))(drawn(200, 50, hero)).length < 64);
});

Deno.test("256 colours take the nearest entry that themes leave alone", () => {
  const levels = [0, 95, 135, 175, 215, 255];
  const palette = levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => [r, g, b])))
    .concat(Array.from({ length: 24 }, (_, step) => Array(3).fill(8 + 10 * step)));
  holds(
    fc.property(fc.oneof(opaque, fc.nat(255).map((grey) => Color.rgb(grey, grey, grey))), (bg) => {
      const distance = ([r, g, b]) => Math.hypot(r - bg.r, g - bg.g, b - bg.b);
      const [, index] = Ansi.render({ colors: "256" })(drawn(1, 1, Draw.rectangle({ ...rect(0, 0, 1, 1), bg }))).match(
        /48;5;(\d+)m/,
      );
      ok(distance(palette[index - 16]) <= Math.min(...palette.map(distance)) + 1e-9);
    }),
    500,
  );
});

Deno.test("sixteen colours, no colours and translucent colours", () => {
  const rendered = (text: string, colors?) => Ansi.render({ colors })(marked(text));
  equal(rendered("[#c00 on #fff]a\n[#0f0 on #000]b", "16"), "\x1b[31;107ma\x1b[0m\n\x1b[92;40mb\x1b[0m");
  equal(rendered("[#0a0a15 on #0a0a14]▀#", "16"), "\x1b[30;40m▀\x1b[90m#\x1b[0m");
  equal(rendered("[salmon]a[lightgreen]b[lightskyblue]c[gray]d", "16"), "\x1b[91ma\x1b[92mb\x1b[36mc\x1b[90md\x1b[0m");
  equal(rendered("[#222 on #000]#[#000]#", "16"), "\x1b[90;40m#\x1b[30m#\x1b[0m");
  equal(rendered("[red on blue]a[bold]b", "none"), "a\x1b[1mb\x1b[0m");
  equal(rendered("[#ffffff33 on #0000ff80]a"), "\x1b[38;2;51;51;153;48;2;0;0;128ma\x1b[0m");
  equal(Ansi.render()(cells("a\nb")), "a\nb");
  refuses(() => Ansi.render({ colors: 256 }), /Ansi.render: colors must be one of "24bit", "256"/);
});

Deno.test("long output and far columns come out whole", () => {
  const line = "[red]é龍[/]😀a".repeat(3000);
  const stripes = marked("[red on navy]a[blue]b".repeat(1500));
  equal(Ansi.diff(Canvas.make(3000, 1))(stripes), `\x1b[1;1H${Ansi.render()(stripes)}`);
  equal(Ansi.render()(marked(line)), "\x1b[38;2;255;0;0mé龍\x1b[0m😀a".repeat(3000));
  equal(Ansi.diff(Canvas.make(12345, 1))(drawn(12345, 1, Draw.glyph({ at: at(12344), glyph: "@" }))), "\x1b[1;12345H@");
});

Deno.test("a row of simple glyphs gives the bytes that the general way gives", () => {
  const frame = rawCanvas([..."ab..  é█"], 9, 2);
  holds(fc.property(frame, frame, fc.nat(2 ** 18), fc.constantFrom("24bit", "256"), (first, second, mask, colors) => {
    const pick = (x, y) =>
      (mask >> (9 * y + x)) & 1 ? first.at(x, y) : { ...second.at(x, y), style: first.at(x, y).style };
    // An unchanged wide glyph at the end of each row forces the general way, and writes nothing.
    const diffWith = (glyph) => {
      const widened = (at) => Grid.view(11, 2, (x, y) => x < 9 ? at(x, y) : Canvas.cell(x === 9 ? { glyph } : {}));
      return Ansi.diff(widened(first.at), { colors })(widened(pick));
    };
    equal(diffWith("x"), diffWith("龍"));
  }));
});

Deno.test("a mark at the right edge may wrap and is cleaned up, but never scrolls the screen", () =>
  withTerminal(3, 2, async (terminal, write) => {
    // This emulator's tables are too old for the mark U+1AB0, so it gives it a column.
    await write(Ansi.diff(undefined)(cells("abc\u1ab0\n ef\u1ab0")));
    deepEqual(screenOf(terminal).map((row) => row.slice(0, 2).map(({ glyph }) => glyph).join("")), ["ab", " e"]);
    equal(terminal.buffer.active.baseY, 0);
  }));
