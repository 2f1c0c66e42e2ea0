// What holds across all drawings and widgets: colour strings, arguments read once, and states that can be saved.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import fc from "fast-check";
import {
  Canvas,
  Codec,
  Color,
  Draw,
  Grid,
  GridList,
  Html,
  Image,
  Input,
  Layout,
  List,
  Menu,
  MessageLog,
  Text,
  TextField,
  Tween,
} from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { mouse, wheel } from "../support/events.ts";
import { at, drawingOf, drawn, EMOJI, rawCanvas, rect, sameCells, STEADY } from "../support/screen.ts";

const area = () => rect(1, 0, 6, 2);
const item = (at) => Draw.text({ at, text: `${at.index}` });
const letters = Grid.fromRows([[..."ab"], [..."cd"]]);
const sprite = drawn(
  2,
  1,
  Draw.rectangle({ ...rect(0, 0, 1, 1), glyph: "o", bg: "orange" }),
  Draw.glyph({ at: at(1), glyph: "x" }),
);
const image = Grid.fromRows([[Color.rgb(255, 165, 0), Color.white]]);
const menu = Menu.make([1, 2, 3].map((value) => ({ label: `${value}`, value, disabled: value === 2 })));
const log = MessageLog.make({ messages: ["a", "\x01b", "c\x01d"].map((text) => ({ text })) });

/** Each case is a function, its arguments, and what to pass to the function that it returns. `color` makes a colour. */
function casesWith(color) {
  const brush = () => ({ fg: color(), bg: color(), style: { bold: true }, blend: { mode: "add" } });
  const syntax = () => ({ markup: true, colorControls: [{ fg: color(), bg: color() }] });
  const bars = () => ({ track: brush(), thumb: { ...brush(), glyph: "#" } });
  const list = () => ({ ...area(), count: 50 });
  const table = () => ({ ...list(), columns: 5, itemWidth: 2 });
  const hexes = () => ({ hex: "oddR", at: at(1) });
  return [
    [Draw.glyph, [{ ...brush(), at: at(1), glyph: "@", beneath: [{ glyph: ".", fg: color() }] }]],
    [Draw.text, [{ ...brush(), ...syntax(), at: at(1), text: "a\x01b" }]],
    [Draw.rectangle, [{ ...brush(), ...area() }]],
    [Draw.clear, [area()]],
    [Draw.line, [{ ...brush(), from: at(0), to: at(3, 1) }]],
    [Draw.points, [{ ...brush(), points: [at(1), at(2)] }]],
    [Draw.frame, [{ ...brush(), ...area(), title: "a" }]],
    [Draw.bar, [{ ...area(), proportion: 0.4, fg: color(), bg: color() }]],
    [Draw.grid, [{ at: at(1), cell: (glyph) => ({ glyph, fg: color(), bg: color() }) }], letters],
    [Draw.hexGrid, [{ ...hexes(), cell: (glyph) => ({ glyph, fg: color() }) }], letters],
    [Draw.hexFromScreen, [hexes()], at(5, 1)],
    [Draw.hexToScreen, [hexes()], at(5, 1)],
    [Draw.hexGridSize, [hexes()], letters],
    [Draw.blit, [{ at: at(1), area: rect(0, 0, 2, 1), keyColor: color() }], sprite],
    [Draw.translate, [at(1)], Draw.blit()(sprite)],
    [Draw.clip, [area()], Draw.blit()(sprite)],
    [Draw.group, [[Draw.blit()(sprite)]]],
    [Canvas.cell, [{ fg: color(), bg: color(), style: { bold: true } }]],
    [Canvas.fade, [color(), 0.5], sprite],
    [(cell) => Canvas.fromGrid(Grid.fromRows([[cell]])), [{ fg: color(), bg: color() }]],
    [Html.page, [{ fg: color(), bg: color(), title: "a" }], sprite],
    ...[Text.toCells, Text.measure, Text.wrap, Text.truncate].map((f) => [f, [{ ...syntax(), width: 3 }], "\x01ab cd"]),
    [Image.keyColor, [color()], image],
    [Image.draw, [{ at: at(1), width: 4, height: 2, filter: "linear", blend: { mode: "add" } }], image],
    [Image.scale, [{ width: 3, height: 1 }], image],
    [Image.sample, [rect(0, 0, 1, 1)], image],
    [Input.decode, [Uint8Array.of(0x61)], Input.decoder],
    [Layout.place, [{ width: { fraction: 0.5 }, anchor: { x: 1, y: 0 } }], area()],
    [Layout.rows, [[1, { fraction: 0.5 }]], area()],
    [Tween.make, [{ from: { at: at(0) }, to: { at: at(4) }, duration: 9 }]],
    [Menu.make, [[{ label: "a", value: 1 }]]],
    [Menu.update, [mouse("press", 2, 0), area()], menu],
    [Menu.draw, [{ ...area(), normal: brush(), selected: brush(), disabled: brush() }], menu],
    [List.update, [wheel(1, 2, 0), list()], List.initial],
    [List.select, [9, list()], List.initial],
    [List.draw, [{ ...list(), ...bars(), item }], List.initial],
    [GridList.update, [mouse("press", 3, 0), table()], GridList.initial],
    [GridList.scroll, [at(1, 1), table()], GridList.initial],
    [GridList.draw, [{ ...table(), ...bars(), item }], GridList.initial],
    [MessageLog.make, [{ messages: [{ text: "a", fg: color() }] }]],
    [MessageLog.add, [{ text: "a", fg: color() }], log],
    [MessageLog.update, [Input.key("up"), { ...area(), ...syntax() }], log],
    [MessageLog.scroll, [-1, { ...area(), ...syntax() }], log],
    [MessageLog.draw, [{ ...area(), ...syntax(), ...bars(), fg: color() }], log],
    [TextField.update, [Input.key("x"), area()], TextField.make({ text: "abcdefgh" })],
    [TextField.draw, [{ ...area(), ...brush(), cursor: brush() }], TextField.make({ text: "a" })],
  ];
}

/** Changes everything in a caller's data. */
function scramble(value) {
  for (const [key, part] of Object.entries(value)) {
    if (typeof part === "object" && part._tag !== "Drawing") scramble(part);
    value[key] = typeof part === "number" ? part + 1 : typeof part === "boolean" ? !part : undefined;
  }
}

function resultOf([call, args, data], between = () => {}) {
  const first = call(...args);
  args.filter((value) => typeof value === "object").forEach(between);
  const result = data ? first(data) : first;
  const value = result._tag === "Drawing" ? Canvas.draw(result)(Text.toCells()("........\n........")) : result;
  return typeof value.at === "function" && value.width ? Grid.toRows(value) : value;
}

const orange = () => Color.rgb(255, 165, 0);

Deno.test("a colour string does what its colour does, in every drawing and widget", () => {
  const expected = casesWith(orange).map((each) => resultOf(each));
  for (const text of ["orange", "#FFA500"]) deepEqual(casesWith(() => text).map((each) => resultOf(each)), expected);
  refuses(() => Draw.glyph({ at: at(0), fg: "reed" }), /Draw.glyph: fg must be a colour, .* but got "reed"/);
  refuses(() => Menu.draw({ ...area(), selected: { bg: "" } }), /Menu.draw: selected.bg must be a colour/);
});

Deno.test("more colour strings than are remembered all stay right", () => {
  const colorAt = (x) => Color.rgb(x % 256, Math.floor(x / 256), 7);
  const row = (spell) => Canvas.fromGrid(Grid.view(10_000, 1, (x) => ({ fg: spell(colorAt(x % 5000)) })));
  ok(Canvas.Eq.equals(row(Color.toHex), row((color) => color)));
});

Deno.test("changing an argument after the call changes nothing", () => {
  const untouched = casesWith(orange);
  casesWith(orange).forEach((each, index) =>
    deepEqual([index, resultOf(each, scramble)], [index, resultOf(untouched[index])])
  );
});

Deno.test("canvases, images and widgets work as before once revived from JSON", () => {
  const revived = (value) => JSON.parse(JSON.stringify(value), Codec.revive);
  const scaled = Image.scale({ width: 3, height: 2 })(image);
  deepEqual(Image.toRgba(revived(scaled)), Image.toRgba(scaled));
  const table = { ...area(), count: 50, columns: 5, itemWidth: 2 };
  const states = [
    TextField.make({ text: "龍", maxLength: Infinity }),
    GridList.update(mouse("press", 3, 0), table)(GridList.initial),
    Menu.withSpacing(1)(menu),
    MessageLog.scroll(-1, area())(MessageLog.add({ text: "a", fg: "red" })(log)),
    Tween.make({ from: at(0), to: at(3), duration: 5 }),
    Input.decode(new TextEncoder().encode("\x1b[200~a\x1b["))(Input.decoder)[1],
  ];
  deepEqual(revived(states), states);
  holds(
    fc.property(drawingOf([...STEADY, ...EMOJI]), drawingOf(STEADY), (first, second) => {
      const canvas = drawn(8, 3, first);
      sameCells(Canvas.draw(second)(revived(canvas)), Canvas.draw(second)(canvas));
    }),
    25,
  );
});

Deno.test("Draw.grid paints what a glyph for each cell paints", () => {
  const narrow = rawCanvas([..."a.é█", "e\u0301", "\x07", "\ud800", "\uffff", "\u0301"], 4, 2);
  holds(
    fc.property(
      narrow,
      drawingOf(STEADY),
      fc.constantFrom({}, { bg: "#0f08" }, { blend: { mode: "add" } }),
      (grid, first, extra) => {
        const cell = (cell) => ({ ...cell, ...extra });
        const glyphs = Grid.toRows(grid).flatMap((row, y) =>
          row.map((value, x) => Draw.glyph({ ...cell(value), at: at(x + 1, y) }))
        );
        const floor = Draw.rectangle({ ...rect(0, 0, 6, 1), glyph: "龍", bg: "red" });
        sameCells(
          drawn(6, 2, floor, first, Draw.grid({ at: at(1), cell })(grid)),
          drawn(6, 2, floor, first, ...glyphs),
        );
      },
    ),
    60,
  );
});
