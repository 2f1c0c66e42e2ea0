import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Color, Grid, Input, Text, TextField } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { mouse } from "../support/events.ts";
import { assertWhole, AWKWARD, drawn, EMOJI, STEADY, textOf } from "../support/screen.ts";

const row = { x: 1, y: 0, width: 5 };
const paste = (text) => ({ kind: "paste", text });
const after = (field, ...events) =>
  events.reduce(
    (field, event) => TextField.update(typeof event === "string" ? Input.key(event) : event, row)(field),
    field,
  );
const screenOf = (field, options = {}) => drawn(7, 1, TextField.draw({ ...row, ...options })(field));
const cursorsOf = (screen) =>
  Grid.toRows(screen)[0].flatMap(({ style, glyph }, x) => style.reverse && glyph ? [x] : []);
const withCaret = ({ text, caret }) => Text.graphemes(text).toSpliced(caret, 0, "|").join("");

Deno.test("editing equals two stacks of graphemes, and the cursor always shows the grapheme at the caret", () => {
  const glyph = fc.constantFrom(...STEADY, ...EMOJI);
  const step = fc.oneof(glyph, fc.array(glyph), fc.constantFrom("left", "right", "home", "end", "backspace", "delete"));
  holds(fc.property(fc.array(step, { maxLength: 25, size: "max" }), fc.nat(12), (steps, maxLength) => {
    let field = TextField.make({ maxLength });
    const [left, right] = [[], []];
    const edits = {
      left: () => right.unshift(...left.splice(-1)),
      right: () => left.push(...right.splice(0, 1)),
      home: () => right.unshift(...left.splice(0)),
      end: () => left.push(...right.splice(0)),
      backspace: () => left.pop(),
      delete: () => right.shift(),
    };
    for (const step of steps) {
      const room = maxLength - left.length - right.length;
      if (edits[step]) {
        edits[step]();
        field = after(field, step);
      } else if (Array.isArray(step)) {
        left.push(...step.slice(0, room));
        field = after(field, paste(step.join("")));
      } else if (room > 0) {
        // A terminal sends a cluster as one key for each code point.
        left.push(step);
        field = after(field, ...step);
      }
      deepEqual([field.text, field.caret], [[...left, ...right].join(""), left.length]);
      const screen = screenOf(field);
      const [cursor, ...others] = cursorsOf(screen);
      deepEqual([screen.at(cursor, 0).glyph, others], [right[0] ?? " ", []]);
      equal(after(field, mouse("press", cursor, 0)).caret, field.caret);
      if (Text.width(field.text) < row.width) equal(Canvas.toText(screen).trimEnd(), ` ${field.text}`.trimEnd());
    }
  }));
});

Deno.test("words, line ends and keys that are not the field's", () => {
  const field = after(TextField.make({ text: "the rusty, old axe" }), "ctrl+left", "alt+b");
  const results = ["ctrl+w", "ctrl+delete", "ctrl+u", "ctrl+k", "ctrl+right", "shift+backspace", "ctrl+h", "h"];
  deepEqual(results.map((name) => withCaret(after(field, name))), [
    "the |old axe",
    "the rusty, | axe",
    "|old axe",
    "the rusty, |",
    "the rusty, old| axe",
    "the rusty,|old axe",
    "the rusty,|old axe",
    "the rusty, h|old axe",
  ]);
  for (const event of ["enter", "escape", "tab", "f1", "ctrl+s", "alt+x", mouse("press", 0, 0), { kind: "tick" }]) {
    equal(after(field, event), field);
  }
});

Deno.test("long text scrolls only when the caret would leave, and comes back when there is room", () => {
  const shown = (field) => Canvas.toText(screenOf(field)).slice(1, 6);
  const field = after(TextField.make(), paste("abcdefgh"));
  equal(shown(field), "efgh ");
  equal(shown(after(field, "left", "left", "left", "left")), "efgh ");
  equal(shown(after(field, "left", "left", "left", "left", "left")), "defgh");
  equal(shown(after(field, "backspace", "backspace")), "cdef ");
  equal(after(TextField.make({ text: "龍a" }), mouse("press", 2, 0)).caret, 0);
  equal(after(TextField.make({ text: "a" }), "home", mouse("press", 5, 0)).caret, 1);
});

Deno.test("a paste stays one line of text, within the limit", () => {
  equal(after(TextField.make(), paste("a\tb\r\nc\x1b[2J\u202e\ud800\n\n")).text, "a b c[2J\ufffd");
  equal(after(TextField.make({ text: "e", maxLength: 1 }), "\u0301", "x").text, "e\u0301");
  equal(after(TextField.make({ maxLength: 3 }), paste("👩‍🚀".repeat(20_000))).text, "👩‍🚀".repeat(3));
  holds(fc.property(fc.array(fc.oneof(textOf(AWKWARD).map(paste), fc.constantFrom("left", "backspace"))), (events) => {
    const field = after(TextField.make({ maxLength: 6 }), ...events);
    ok(Text.graphemes(field.text).length <= 6 && field.text.isWellFormed() && !/\p{Cc}/u.test(field.text));
    assertWhole(screenOf(field));
    equal(cursorsOf(screenOf(field)).length, 1);
  }));
});

Deno.test("the placeholder, the cursor's brush and focus", () => {
  const empty = screenOf(TextField.make(), { placeholder: "Your name", bg: "navy" });
  deepEqual([Canvas.toText(empty), cursorsOf(empty), empty.at(5, 0).bg.b, empty.at(6, 0).bg.a], [
    " Your… ",
    [1],
    128,
    0,
  ]);
  const field = TextField.make({ text: "ab" });
  deepEqual(cursorsOf(screenOf(field, { focused: false })), []);
  deepEqual(cursorsOf(screenOf(field, { style: { reverse: true } })), [1, 2, 4, 5]);
  deepEqual(screenOf(field, { cursor: { bg: "white" } }).at(3, 0).bg, Color.white);
  equal(Canvas.toText(screenOf(field, { width: 0 })).trim(), "");
});

Deno.test("mistakes are refused", () => {
  refuses(() => TextField.make("Ada"), /TextField.make: options must be an object/);
  refuses(() => TextField.make({ text: "abc", maxLength: 2 }), /text must be at most 2 graphemes/);
  refuses(() => TextField.make({ maxLength: -1 }), /maxLength/);
  refuses(() => TextField.update(Input.key("a"), { x: 0, y: 0 }), /options.width/);
  refuses(() => TextField.draw(row)("Ada"), /TextField.draw: field.text/);
});

Deno.test("only a new press of Enter submits", () => {
  const enter = Input.key("enter");
  const events = [enter, { ...enter, repeat: true }, { ...enter, kind: "keyUp" }, Input.key("a"), paste("\n")];
  deepEqual(events.map(TextField.isSubmit), [true, false, false, false, false]);
});
