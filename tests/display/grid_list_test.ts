import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Draw, GridList, Input } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { mouse, wheel } from "../support/events.ts";
import { drawn, rect, rowsOf } from "../support/screen.ts";

const box = rect(2, 1, 7, 5);
const after = (options, ...events) =>
  events.reduce((list, event) => GridList.update(event, options)(list), GridList.initial);
const sum = (sizes) => sizes.reduce((total, size) => total + size, 0);
const clamp = (value, max) => Math.max(Math.min(value, max), 0);
const sizes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 5 });

/** Options of either kind, with every item's rectangle and the size of the whole, worked out the slow way. */
const anyItems = fc.tuple(sizes, sizes, fc.nat(4), fc.boolean()).map(([widths, heights, missing, isFree]) => {
  const all = heights.flatMap((height, row) =>
    widths.map((width, column) => rect(sum(widths.slice(0, column)), sum(heights.slice(0, row)), width, height))
  );
  const rects = all.slice(0, all.length - missing % widths.length);
  const whole = { x: Math.max(...rects.map(({ x, width }) => x + width)), y: sum(heights) };
  const layout = isFree
    ? { itemRect: (index) => rects[index] }
    : { columns: widths.length, itemWidth: (column) => widths[column], itemHeight: (row) => heights[row] };
  const fits = ([x, y]) => (x === 6 || whole.y <= y) && (y === 4 || whole.x <= x);
  const [x, y] = [[7, 5], [6, 5], [7, 4], [6, 4]].find(fits);
  return { options: { ...box, count: rects.length, ...layout }, rects, whole, view: { x, y } };
});

Deno.test("keys, the wheel and dragging show the same items as a window on them all", () => {
  const drag = (
    x,
    y,
  ) => [[mouse("press", 3, 2), mouse("move", 3 - x, 2 - y), mouse("release", 0, 0), mouse("move", 9, 9)], x, y];
  const move = fc.oneof(
    fc.constantFrom(["left", -1, 0], ["right", 1, 0], ["up", 0, -1], ["j", 0, 1], ["home", -99, -99], ["end", 99, 99])
      .map(([name, x, y]) => [[Input.key(name)], x, y]),
    fc.constantFrom([[wheel(1, 3, 3)], 0, 3], [[{ ...wheel(-1, 3, 3), shift: true }], -3, 0], [[wheel(1, 0, 0)], 0, 0]),
    fc.constant([[{ ...wheel(0, 3, 3), delta: { x: 1, y: 0 } }], 3, 0]),
    fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -9, max: 9 })).map(([x, y]) => drag(x, y)),
  );
  holds(
    fc.property(anyItems, fc.array(move), ({ options, rects, whole, view }, moves) => {
      const offset = { x: 0, y: 0 };
      for (const [, x, y] of moves) {
        offset.x = clamp(offset.x + x, whole.x - view.x);
        offset.y = clamp(offset.y + y, whole.y - view.y);
      }
      const expected = rects
        .map((item, index) => ({ ...item, index, x: item.x - offset.x, y: item.y - offset.y, selected: false }))
        .filter(({ x, y, width, height }) => x < view.x && y < view.y && x + width > 0 && y + height > 0)
        .map((item) => ({ ...item, x: item.x + box.x, y: item.y + box.y }));
      const scrolling = { ...options, selectable: false };
      deepEqual(GridList.visible(scrolling)(after(scrolling, ...moves.flatMap(([events]) => events))), expected);
    }),
    200,
  );
});

Deno.test("the selected item shows whole, or from its corner, and a click finds it", () => {
  const keys = fc.array(fc.constantFrom("left", "right", "up", "down", "pageUp", "pageDown", "end"), { minLength: 1 });
  holds(fc.property(anyItems, keys, ({ options, view }, names) => {
    const list = after(options, ...names.map(Input.key));
    const { x, y, width, height, index } = GridList.visible(options)(list).find(({ selected }) => selected);
    ok(x === box.x || (x > box.x && x + width <= box.x + view.x));
    ok(y === box.y || (y > box.y && y + height <= box.y + view.y));
    equal(GridList.update(mouse("press", x, y), options)({ ...list, selected: 0 }).selected, index);
  }));
});

Deno.test("arrows go to the neighbouring item, in a table and among free items", () => {
  const selected = (options, names) => after(options, ...names.split(" ").map(Input.key)).selected;
  const table = { ...box, count: 26, itemWidth: 2 };
  const routes = ["right down", "left up", "l l l l", "pageDown", "end up right down", "end pageUp"];
  deepEqual(routes.map((names) => selected(table, names)), [4, 0, 2, 15, 25, 10]);
  const nodes = [rect(9, 0, 3, 1), rect(0, 4, 3, 1), rect(10, 5, 3, 1), rect(30, 5, 3, 1)];
  const tree = { ...box, count: 4, itemRect: (index) => nodes[index] };
  deepEqual(["down", "down left", "down right right", "up"].map((names) => selected(tree, names)), [2, 1, 3, 0]);
});

Deno.test("scrollbars show only where needed, and drag to both ends of a vast table", () => {
  let measured = 0;
  const vast = {
    ...box,
    count: 1e12,
    columns: 1e6,
    itemWidth: () => (measured++, 3),
    itemHeight: () => (measured++, 2),
  };
  const item = (at) => Draw.rectangle({ ...at, width: 99, glyph: `${at.index % 10}` });
  const picture = (options, list) =>
    rowsOf(drawn(9, 6, GridList.draw({ ...options, item })(list))).slice(1).map((row) => row.slice(2));
  const corner = after(vast, mouse("press", 8, 2), mouse("move", 0, 99), mouse("press", 3, 5), mouse("move", 99, 0));
  deepEqual(picture(vast, corner), ["888999│", "888999│", "888999│", "888999█", "─────■ "]);
  equal(GridList.visible(vast)(corner).at(-1).index, 1e12 - 1);
  ok(measured < 1000);
  const few = { ...box, count: 3, itemWidth: 3 };
  deepEqual(picture(few, corner), ["000111 ", "222    ", "       ", "       ", "       "]);
  deepEqual(picture({ ...few, count: 0 }, after({ ...few, count: 0 }, Input.key("end"))), Array(5).fill("       "));
  deepEqual(after({ ...vast, draggable: false }, mouse("press", 3, 2), mouse("move", 0, 0)), GridList.initial);
});

Deno.test("mistakes are refused", () => {
  const wrong = [
    [{}, /itemWidth must be an integer/],
    [{ itemWidth: () => 2 }, /columns must be an integer/],
    [{ itemWidth: 2, itemHeight: () => 0 }, /the result of itemHeight/],
    [{ itemWidth: 2, itemRect: () => box }, /itemWidth must be left out when itemRect is given/],
    [{ itemRect: () => rect(-1, 0, 1, 1) }, /the x from itemRect/],
    [{ itemRect: () => box, count: 1e9 }, /count must be/],
    [{ itemWidth: 1, width: 1e9 }, /the size must be at most/],
  ];
  for (const [options, message] of wrong) refuses(() => GridList.visible({ ...box, count: 9, ...options }), message);
  refuses(() => GridList.scroll(3, { ...box, count: 9, itemWidth: 1 }), /cells.x/);
  refuses(() => GridList.visible({ ...box, count: 9, itemWidth: 1 })({ selected: 0 }), /list.first.x/);
});
