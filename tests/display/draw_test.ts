import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Color, Draw, Grid, Mask, pipe, Shape, Spatial, Text } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { color, vectors } from "../support/data.ts";
import {
  anyRect,
  assertWhole,
  at,
  AWKWARD,
  blue,
  cells,
  drawingOf,
  drawn,
  EMOJI,
  rect,
  red,
  rowsOf,
  sameCells,
  STEADY,
  textOf,
} from "../support/screen.ts";

const anyDrawings = fc.array(drawingOf([...STEADY, ...EMOJI, ...AWKWARD.slice(0, 8)]), { maxLength: 8 });
const narrowDrawing = drawingOf([..."ab. "]);
const over = (text: string, ...drawings) => rowsOf(Canvas.draw(...drawings)(cells(text)));
const column = (canvas, part: string) => Grid.toRows(canvas)[0].map((cell) => cell[part]);

Deno.test("drawing leaves no half glyph, changes no input, and is the same at once or in turn", () => {
  holds(
    fc.property(anyDrawings, (drawings) => {
      const start = cells("龍龍龍龍\n 漢😀字 \nabcdefgh");
      const before = Grid.materialize(start);
      const atOnce = Canvas.draw(...drawings)(start);
      assertWhole(atOnce);
      sameCells(start, before);
      sameCells(drawings.reduce((canvas, drawing) => Canvas.draw(drawing)(canvas), before), atOnce);
      sameCells(Canvas.draw(drawings.reduce(Draw.Monoid.concat, Draw.Monoid.empty))(start), atOnce);
    }),
    200,
  );
});

Deno.test("clipping masks a drawing, and translating moves it", () => {
  holds(
    fc.property(narrowDrawing, anyRect, (drawing, area) => {
      const whole = drawn(8, 3, drawing);
      const inside = (x, y) => x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
      const masked = Grid.map((cell, x, y) => inside(x, y) ? cell : Canvas.cell())(whole);
      sameCells(drawn(8, 3, Draw.clip(area)(drawing)), masked);
      sameCells(
        Grid.crop(rect(5, 2, 8, 3))(drawn(20, 9, pipe(drawing, Draw.clip(area), Draw.translate(at(5, 2))))),
        masked,
      );
    }),
    200,
  );
});

Deno.test("a fold of 100,000 drawings needs no deep stack", () => {
  let drawing = Draw.glyph({ at: at(0), glyph: "a" });
  for (let count = 0; count < 100_000; count++) drawing = Draw.Monoid.concat(drawing, Draw.empty);
  deepEqual(rowsOf(drawn(1, 1, drawing)), ["a"]);
});

Deno.test("the other half of a wide glyph becomes a space", () => {
  deepEqual(over("龍龍", Draw.glyph({ at: at(1), glyph: "x" })), [" x龍"]);
  deepEqual(over("龍龍", Draw.glyph({ at: at(2), glyph: "x" })), ["龍x "]);
  deepEqual(over("龍龍", Draw.glyph({ at: at(1), glyph: "漢" })), [" 漢 "]);
  deepEqual(over("....", Draw.text({ at: at(-1), text: "龍漢字" })), [" 漢 "]);
  deepEqual(over("......", Draw.rectangle({ ...rect(-1, 0, 6, 1), glyph: "龍" })), [" 龍龍."]);
  deepEqual(over("......", Draw.rectangle({ ...rect(0, 0, 3, 1), glyph: "龍" })), ["龍 ..."]);
  deepEqual(over("......", Draw.line({ from: at(-1), to: at(3), glyph: "龍" })), [" 龍龍."]);
});

Deno.test("what a brush leaves out stays, but a new glyph is plain", () => {
  const first = { glyph: "a", fg: red, bg: blue, style: { bold: true } };
  const after = (brush) =>
    drawn(1, 1, Draw.glyph({ at: at(0), ...first }), Draw.glyph({ at: at(0), ...brush })).at(0, 0);
  deepEqual(after({ glyph: "b" }), Canvas.cell({ ...first, glyph: "b", style: {} }));
  deepEqual(after({ fg: blue, bg: Color.transparent }), Canvas.cell({ ...first, fg: blue }));
  deepEqual(after({ style: { italic: true } }), Canvas.cell({ ...first, style: { italic: true } }));
  deepEqual(after({ bg: { ...red, a: 51 } }).bg, Color.rgb(51, 0, 204));
  deepEqual(drawn(1, 1, Draw.glyph({ at: at(0), ...first }), Draw.clear(rect(0, 0, 9, 9))).at(0, 0), Canvas.cell());
});

Deno.test("backgrounds blend as libtcod's do", () => {
  for (const { mode, alpha, back, over, result } of vectors("libtcod/blend")) {
    const paint = (bg, blend) => Draw.rectangle({ ...rect(0, 0, 2, 1), bg: color(bg), blend });
    const canvas = Canvas.draw(paint(back), paint(over, { mode, alpha: alpha ?? undefined }))(cells("龍"));
    deepEqual(column(canvas, "bg"), [color(result), color(result)]);
  }
});

Deno.test("a line is Shape.line, however far its ends are", () => {
  const end = fc.record({ x: fc.integer({ min: -20, max: 20 }), y: fc.integer({ min: -20, max: 20 }) });
  holds(
    fc.property(end, end, (from, to) => {
      sameCells(
        drawn(9, 9, Draw.line({ from, to, glyph: "*" })),
        drawn(9, 9, Draw.points({ points: Shape.line(from, to), glyph: "*" })),
      );
    }),
    200,
  );
  deepEqual(rowsOf(drawn(2, 2, Draw.line({ from: at(-8e6, -8e6), to: at(8e6, 8e6), glyph: "\\" }))), ["\\ ", " \\"]);
  deepEqual(rowsOf(drawn(1, 1, Draw.line({ from: at(0), to: at(0), glyph: "*" }))), ["*"]);
});

Deno.test("drawn text is Text.toCells in place", () => {
  const text = textOf([...STEADY, "\n", "\t", "**", "[red]", "[on blue]", "[/]"]);
  const options = fc.record({
    width: fc.nat(8),
    align: fc.constantFrom("center", "right"),
    markup: fc.boolean(),
    markdown: fc.boolean(),
  }, { requiredKeys: [] });
  holds(
    fc.property(text, options, (text, options) => {
      const expected = Text.toCells(options)(text);
      sameCells(drawn(expected.width, expected.height, Draw.text({ at: at(0), text, ...options })), expected);
    }),
    200,
  );
  deepEqual(over("...\n...\n...", Draw.text({ at: at(1, -1), text: "ab cd ef gh", width: 2, height: 3 })), [
    ".cd",
    ".ef",
    "...",
  ]);
  deepEqual(column(drawn(3, 1, Draw.text({ at: at(0), text: "a[red]b[/]c", markup: true, fg: blue })), "fg"), [
    blue,
    red,
    blue,
  ]);
});

Deno.test("frames: titles, borders, insides and tiny sizes", () => {
  const framed = (options) => over("........\n".repeat(3).trim(), Draw.frame({ ...rect(0, 0, 8, 3), ...options }));
  deepEqual(framed({ title: "Inventory" }), ["┌ Inv… ┐", "│      │", "└──────┘"]);
  deepEqual(framed({ title: "a\nb", align: "right", filled: false }), ["┌─── a ┐", "│......│", "└──────┘"]);
  deepEqual(framed({ title: "龍", align: "left", border: "123456789" }), ["1 龍 223", "45555556", "78888889"]);
  deepEqual(framed({ width: 1, height: 2, title: "a" }), ["┌.......", "└.......", "........"]);
  deepEqual(framed({ height: 0, title: "a" }), Array(3).fill("........"));
  const shade = { bg: Color.rgb(10, 10, 10), blend: { mode: "add" } };
  for (const [width, height] of [[1, 1], [2, 1], [8, 3]]) {
    const canvas = drawn(width, height, Draw.frame({ ...rect(0, 0, width, height), ...shade, title: "ab" }));
    equal(Grid.count((cell) => cell.bg.r === 10)(canvas), width * height);
  }
});

Deno.test("a bar inks as many eighths as it should, from its base", () => {
  const direction = fc.constantFrom("north", "east", "south", "west");
  holds(
    fc.property(direction, fc.nat(32), fc.nat(7), (direction, eighths, gap) => {
      const size = direction === "east" || direction === "west" ? [4, 1] : [1, 4];
      const canvas = drawn(
        ...size,
        Draw.bar({ ...rect(0, 0, ...size), proportion: eighths / 32, offset: gap / 8, direction }),
      );
      const pixels = Grid.toRows(canvas).flat().flatMap(({ glyph, style }) => {
        const inked = Math.max(" ▏▎▍▌▋▊▉█".indexOf(glyph), " ▁▂▃▄▅▆▇█".indexOf(glyph));
        const eight = Array.from({ length: 8 }, (_, index) => index < inked !== style.reverse);
        return size[0] === 4 ? eight : eight.reverse();
      });
      if (direction === "north" || direction === "west") pixels.reverse();
      const start = gap > 0 && gap + eighths < 8 ? 8 - eighths : gap;
      deepEqual(pixels, pixels.map((_, index) => index >= start && index < start + eighths));
    }),
    300,
  );
});

Deno.test("a grid is read only where it shows, each time that it is drawn", () => {
  const reads = [];
  const world = Grid.view(2e9, 2e9, (x, y) => reads.push([x, y]));
  const drawing = Draw.grid({ at: at(-1e9, -5), cell: (count) => ({ glyph: String(count) }) })(world);
  deepEqual([rowsOf(drawn(2, 1, drawing)), rowsOf(drawn(1, 1, drawing))], [["12"], ["3"]]);
  deepEqual(reads, [[1e9, 5], [1e9 + 1, 5], [1e9, 5]]);
  const tiles = Grid.fromRows([[{ glyph: "龍" }, { glyph: "a" }, undefined, { bg: red }]]);
  deepEqual(over("........", Draw.grid({ cell: (brush) => brush })(tiles)), ["龍......"]);
  const square = Canvas.draw(Draw.grid({ at: at(-1), cell: (brush) => brush, cellWidth: 2 })(tiles))(cells("........"));
  deepEqual([rowsOf(square), column(square, "bg").map((bg) => bg.r)], [[" a ....."], [0, 0, 0, 0, 0, 255, 255, 0]]);
});

Deno.test("a drawing keeps the options that it was made with", () => {
  const options = { at: at(0), glyph: "a", fg: { ...red } };
  const list = [Draw.glyph(options)];
  const drawing = Draw.group(list);
  options.at.x = options.fg.r = list.length = 0;
  deepEqual(drawn(1, 1, drawing).at(0, 0), Canvas.cell({ glyph: "a", fg: red }));
});

Deno.test("huge shapes are clipped, and mistakes are refused by name", () => {
  const huge = rect(-1e9, -1e9, 2e9, 2e9);
  deepEqual(over("..", Draw.rectangle({ ...huge, glyph: "#" })), ["##"]);
  deepEqual(over("..", Draw.frame(huge)), ["  "]);
  deepEqual(over("..", Draw.bar({ ...huge, proportion: 1 })), ["██"]);
  const box = rect(0, 0, 3, 3);
  for (const bad of [NaN, Infinity, 0.5]) {
    for (const name of ["rectangle", "clear", "frame", "bar", "clip"]) {
      refuses(() => Draw[name]({ ...box, x: bad }), RegExp(`Draw.${name}`));
    }
    for (const name of ["glyph", "text", "grid", "blit"]) {
      refuses(() => Draw[name]({ at: at(bad) }), RegExp(`Draw.${name}: at`));
    }
    refuses(() => Draw.translate(at(bad)), /offset/);
    refuses(() => Draw.points({ points: [at(bad)] }), /each of points/);
    refuses(() => Draw.text({ at: at(0), text: "a", height: bad }), /height/);
  }
  refuses(() => Draw.group(Draw.empty), /drawings must be an array/);
  refuses(() => Draw.points({}), /points must be an array/);
  refuses(() => Draw.line({ from: at(0), to: at(1e15) }), /Draw.line: the length/);
  refuses(() => Draw.rectangle({ ...box, blend: "add" }), /blend must be an object/);
  refuses(() => Draw.rectangle({ ...box, blend: { mode: "mix" } }), /Draw.rectangle: mode/);
  for (const border of ["+-+", "龍龍龍龍龍龍龍龍龍", 9]) refuses(() => Draw.frame({ ...box, border }), /nine glyphs/);
  refuses(() => Draw.frame({ ...box, title: 1 }), /title/);
  refuses(() => Draw.grid({}), /cell must be a function/);
  refuses(() => drawn(1, 1, Draw.grid({ cell: () => "#" })(cells("a"))), /result of cell/);
  refuses(() => Canvas.draw(Draw.empty, [Draw.empty]), /drawings\[1\] must be a drawing/);
});

Deno.test("points may be a list, a mask or a Spatial", () => {
  const list = [at(0, 1), at(2, 0)];
  const spatial = list.reduce((index, cell, id) => Spatial.place(id, cell)(index), Spatial.empty);
  for (const points of [list, Mask.fromPoints({ width: 3, height: 2 })(list), spatial]) {
    deepEqual(rowsOf(drawn(3, 2, Draw.points({ points, glyph: "*" }))), ["  *", "*  "]);
  }
});
