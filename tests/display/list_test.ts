import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Draw, Input, List, pipe } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { mouse, wheel } from "../support/events.ts";

const box = { x: 2, y: 1, width: 6, height: 5 };
const after = (options, ...events) => events.reduce((list, event) => List.update(event, options)(list), List.initial);
const label = (item) => Draw.text({ at: item, text: Array(9).fill(`${item.index}`).join("\n") });
const rowsOf = (options, list) =>
  pipe(Canvas.make(8, 7), Canvas.draw(List.draw({ ...options, item: label })(list)), Canvas.toText).split("\n");
const scrollbar = (options, list) => rowsOf(options, list).slice(1, 6).map((row) => row[7]).join("");

const heights = fc.array(fc.integer({ min: 1, max: 7 }), { maxLength: 10 });
const optionsFor = (rows) => ({ ...box, count: rows.length, itemHeight: (index) => rows[index] });

Deno.test("scrolling shows the same rows as a window on all the items laid out", () => {
  const moves = { up: -1, down: 1, pageUp: -5, pageDown: 5, home: -99, end: 99 };
  const move = fc.oneof(
    fc.constantFrom(...Object.keys(moves)).map((name) => [Input.key(name), moves[name]]),
    fc.constantFrom([wheel(-1, 3, 3), -3], [wheel(1, 3, 3), 3], [wheel(1, 0, 0), 0], [mouse("press", 3, 3), 0]),
  );
  holds(fc.property(heights, fc.array(move), (rows, steps) => {
    const options = { ...optionsFor(rows), selectable: false };
    const all = rows.flatMap((height, index) => Array(height).fill(`${index}`));
    let offset = 0;
    let list = List.initial;
    for (const [event, by] of steps) {
      offset = Math.max(Math.min(offset + by, all.length - 5), 0);
      const next = List.update(event, options)(list);
      deepEqual(List.scroll(by, options)(list), next);
      list = next;
      const shown = rowsOf(options, list).map((row) => row[2]);
      equal(shown.join(""), ` ${all.slice(offset, offset + 5).join("")}`.padEnd(7));
      const bar = scrollbar(options, list);
      if (all.length <= 5) equal(bar, "     ");
      else {ok(
          /^│*█+│*$/.test(bar) && (offset > 0 || bar[0] === "█") && (offset < all.length - 5 || bar[4] === "█"),
          bar,
        );}
    }
  }));
});

Deno.test("keys keep the selected item in sight", () => {
  const names = fc.array(fc.constantFrom("up", "down", "j", "pageUp", "pageDown", "home", "end"), { minLength: 1 });
  holds(fc.property(heights.filter((rows) => rows.length > 0), names, (rows, pressed) => {
    const options = optionsFor(rows);
    const { y, height } = List.visible(options)(after(options, ...pressed.map(Input.key))).find((item) =>
      item.selected
    );
    ok(height > 5 ? y === 1 : y >= 1 && y + height <= 6);
  }));
  const selected = (...pressed) => after({ ...box, count: 20 }, ...pressed.map(Input.key)).selected;
  deepEqual([selected("up"), selected("2", "x"), selected("pageDown"), selected("end", "pageUp")], [0, 1, 5, 14]);
});

Deno.test("a click selects, and the scrollbar follows a drag until the release", () => {
  const options = { ...box, count: 1005 };
  equal(after(options, wheel(1, 3, 3), mouse("press", 3, 3)).selected, 5);
  equal(after(options, mouse("press", 1, 3), mouse("press", 3, 3, "right")).selected, 0);
  const grab = mouse("press", 7, 3);
  deepEqual([after(options, grab).top, after(options, grab, mouse("move", 0, 99)).top], [500, 1000]);
  equal(after(options, grab, mouse("release", 7, 3), mouse("move", 7, 1)).top, 500);
  deepEqual([0, 1, 500, 999, 1000].map((top) => scrollbar(options, { ...List.initial, top }).indexOf("█")), [
    0,
    1,
    2,
    3,
    4,
  ]);
  equal(after({ ...options, scrollbar: false }, grab).selected, 2);
  equal(after({ ...box, count: 1, itemHeight: () => 105 }, grab).skip, 50);
});

Deno.test("the work follows the rows that show, with a million items", () => {
  let measured = 0;
  const options = { ...box, count: 1_000_000, itemHeight: (index) => (measured++, 1 + index % 3) };
  let list = List.select(654_321, options)(List.initial);
  for (
    const event of [Input.key("pageDown"), wheel(1, 3, 3), mouse("press", 7, 2), Input.key("end"), Input.key("home")]
  ) {
    list = List.update(event, options)(list);
    List.draw({ ...options, item: label })(list);
  }
  ok(measured < 250, `${measured} items measured`);
});

Deno.test("a list stays valid when its items or its room go away", () => {
  const far = { top: 90, skip: 4, selected: 95, dragging: false };
  deepEqual(List.visible({ ...box, count: 1 })(far), [{ index: 0, x: 2, y: 1, width: 5, height: 1, selected: true }]);
  deepEqual(List.update(Input.key("end"), { ...box, count: 0 })(far), List.initial);
  deepEqual(List.visible({ ...box, height: 0, count: 100 })(far), []);
  equal(rowsOf({ ...box, width: 0, height: 0, count: 100 }, far).join("").trim(), "");
});

Deno.test("mistakes are refused", () => {
  for (const bad of [NaN, Infinity, 1.5, -1]) {
    refuses(() => List.visible({ ...box, count: bad }), /^List.visible: count must be/);
    refuses(() => List.visible({ ...box, count: 9 })({ ...List.initial, top: bad }), /list.top must be/);
    refuses(() => List.visible({ ...box, count: 9, itemHeight: () => bad })(List.initial), /result of itemHeight must/);
  }
  for (const rows of [NaN, 0.5, 1e15]) {
    refuses(() => List.scroll(rows, { ...box, count: 1 }), /^List.scroll: rows must/);
  }
  refuses(() => List.visible({ ...box, height: 1e9, count: 1e9 }), /options.height must be/);
  refuses(() => List.select(NaN, { ...box, count: 1 }), /^List.select: index must be/);
  refuses(() => List.draw({ ...box, count: 1 }), /^List.draw: item must be a function/);
});
