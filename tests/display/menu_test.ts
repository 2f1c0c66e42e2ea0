import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { Canvas, Color, Draw, Input, Menu } from "gloam";
import { refuses } from "../support/assertions.ts";
import { mouse, wheel } from "../support/events.ts";

const rect = { x: 1, y: 1, width: 10, height: 4 };
const start = Menu.make([
  { label: "New", value: "new", key: "n" },
  { label: "Load", value: "load", key: "l", disabled: true },
  { label: "設定", value: "options" },
  { label: "Exit", value: "exit", key: "escape" },
]);

/** The selection after some events, and what the last of them chose. */
function after(...events) {
  const { menu, chosen } = events.reduce(
    ({ menu }, event) => Menu.update(typeof event === "string" ? Input.key(event) : event, rect)(menu),
    { menu: start },
  );
  return [menu.selected, chosen.value];
}

const floor = Draw.rectangle({ x: 0, y: 0, width: 12, height: 6, glyph: ".", fg: Color.white, bg: Color.black });
const drawn = (options, menu) => Canvas.draw(floor, Menu.draw({ ...rect, ...options })(menu))(Canvas.make(12, 6));
const rowsOf = (options, menu) => Canvas.toText(drawn(options, menu)).split("\n").slice(1, 5);

Deno.test("keys go round the menu and pass over disabled items", () => {
  const moves = { "down": 2, "j": 2, "2": 2, "tab": 2, "up": 3, "shift+tab": 3, "end": 3, "pageDown": 3, "x": 0 };
  for (const [name, index] of Object.entries(moves)) deepEqual(after(name), [index, undefined], name);
  for (const name of ["down", "home", "pageUp"]) deepEqual(after("end", name), [0, undefined], name);
  deepEqual([after("down", "enter"), after(" "), after("escape")], [[2, "options"], [0, "new"], [3, "exit"]]);
  deepEqual(after("l"), [0, undefined]);
  equal(Menu.update({ kind: "tick", elapsed: 1 }, rect)(start).menu, start);
});

Deno.test("the pointer selects, and a left click chooses", () => {
  deepEqual([after(mouse("move", 5, 3, "none")), after(mouse("press", 5, 4))], [[2, undefined], [3, "exit"]]);
  deepEqual([after(wheel(1, 5, 1)), after(mouse("press", 5, 3, "right"))], [[2, undefined], [2, undefined]]);
  for (const event of [mouse("press", 5, 2), mouse("press", 0, 3), mouse("release", 5, 3), wheel(1, 0, 0)]) {
    deepEqual(after(event), [0, undefined]);
  }
});

Deno.test("a menu with nothing to choose chooses nothing", () => {
  for (const menu of [Menu.make([]), Menu.make([{ label: "No", value: 0, disabled: true }])]) {
    for (const event of [...["up", "end", "enter", "pageDown"].map(Input.key), mouse("press", 1, 1)]) {
      deepEqual(Menu.update(event, rect)(menu), { menu, chosen: { _tag: "None" } });
    }
  }
  deepEqual(rowsOf({}, Menu.make([])), Array(4).fill(".          ."));
});

Deno.test("drawing aligns and cuts labels, and marks the selected and disabled rows", () => {
  deepEqual(Menu.size(start), { width: 14, height: 4 });
  deepEqual(rowsOf({}, start), [". n) New   .", ". l) Load  .", ". 設定     .", ". escape)… ."]);
  deepEqual(["center", "right"].map((align) => rowsOf({ align }, start)[2]), [".   設定   .", ".     設定 ."]);
  equal(rowsOf({}, Menu.make([{ label: "a\nb\x1b", value: 0 }]))[0], ". a b      .");
  const canvas = drawn({}, start);
  deepEqual([1, 3, 10, 11].map((x) => canvas.at(x, 1).style.reverse), [true, true, true, false]);
  deepEqual([canvas.at(2, 2).fg, canvas.at(2, 3).fg, canvas.at(2, 3).bg], [
    Color.rgb(128, 128, 128),
    Color.transparent,
    Color.black,
  ]);
  const lit = drawn({ normal: { fg: Color.black }, selected: { bg: Color.white } }, start).at(2, 1);
  deepEqual([lit.fg, lit.bg, lit.style.reverse], [Color.black, Color.white, false]);
});

Deno.test("a long menu shows the page that holds the selection, and clicks land on that page", () => {
  const long = { ...Menu.make(Array.from({ length: 10 }, (_, value) => ({ label: `${value}`, value }))), selected: 5 };
  deepEqual(rowsOf({}, long), [". 4       ▲.", ". 5        .", ". 6        .", ". 7       ▼."]);
  equal(Menu.update(mouse("press", 2, 4), rect)(long).chosen.value, 7);
});

Deno.test("mistakes are refused", () => {
  refuses(() => Menu.make(["New"]), /^Menu.make: items\[0\].label must be a string/);
  refuses(() => Menu.make([{ label: "Exit", value: 0, key: "Esc" }]), /^Menu.make: items\[0\].key must be/);
  refuses(() => Menu.update(Input.key("up"), rect)({ ...start, selected: 4 }), /menu.selected must be/);
  refuses(() => Menu.draw({ ...rect, width: NaN }), /^Menu.draw: options.width must be/);
  refuses(() => Menu.draw({ ...rect, align: "middle" }), /align must be one of/);
});

Deno.test("spacing moves the rows for drawing, pointing and paging alike", () => {
  const menu = Menu.withSpacing(2)(Menu.make([..."abcde"].map((label) => ({ label, value: label }))));
  const area = { x: 0, y: 1, width: 3, height: 5 };
  const picture = (menu) => Canvas.draw(Menu.draw({ ...area, normal: { bg: "navy" } })(menu))(Canvas.make(3, 6));
  deepEqual([Menu.size(menu).height, Menu.size({ ...menu, items: [] }).height], [13, 0]);
  deepEqual(Canvas.toText(picture(menu)).split("\n"), ["   ", " a ", "   ", "   ", " b▼", "   "]);
  deepEqual([0, 1, 2, 3, 4, 5].map((y) => picture(menu).at(0, y).bg.b), [0, 128, 128, 128, 128, 128]);
  const paged = Menu.update(Input.key("pageDown"), area)(menu).menu;
  const clicks = [1, 2, 3, 4, 5].map((y) => Menu.update(mouse("press", 1, y), area)(paged).chosen.value);
  deepEqual(clicks, ["c", undefined, undefined, "d", undefined]);
  refuses(() => Menu.withSpacing(-1), /Menu.withSpacing: rows/);
});

Deno.test("a held key moves the selection, and never chooses", () => {
  const held = (name) => ({ ...Input.key(name), repeat: true });
  for (const name of ["enter", " ", "escape"]) deepEqual(after(held("down"), held(name)), [2, undefined]);
  deepEqual(after({ ...Input.key("enter"), repeat: false }), [0, "new"]);
  deepEqual(after({ ...Input.key("enter"), kind: "keyUp" }), [0, undefined]);
});

Deno.test("an item's key works by its name, and by its place in another alphabet", () => {
  deepEqual(after("down", { ...Input.key("т"), code: "KeyN" }), [0, "new"]);
  const menu = Menu.make(["n", "т", "space"].map((key) => ({ label: "", value: key, key })));
  const chosen = (event) => Menu.update(event, rect)(menu).chosen.value;
  deepEqual([{ ...Input.key("т"), code: "KeyN" }, Input.key(" ")].map(chosen), ["т", "space"]);
});

Deno.test("only a label that asks has its markup read", () => {
  const label = "[red]Axe[/]";
  const menu = Menu.make([{ label, value: 1, markup: true, key: "[" }, { label, value: 2 }]);
  const canvas = Canvas.draw(Menu.draw({ x: 0, y: 0, ...Menu.size(menu) })(menu))(Canvas.make(13, 2));
  equal(Canvas.toText(canvas), " [) Axe      \n [red]Axe[/] ");
  deepEqual(canvas.at(4, 0).fg, Color.rgb(255, 0, 0));
  equal(Menu.size(Menu.make([menu.items[0]])).width, 8);
});

Deno.test("a padded item is clicked on just the rows that are highlighted with it", () => {
  const items = Menu.make([..."abc"].map((label) => ({ label, value: label })));
  const menu = Menu.withPadding(1)(Menu.withSpacing(1)(items));
  const rowsIn = (height, read) => Array.from({ length: height }, (_, y) => read(y)).join("");
  const clicked = (height) =>
    rowsIn(height, (y) => {
      const click = { kind: "mouse", action: "press", button: "left", at: { x: 0, y } };
      return Menu.update(click, { x: 0, y: 0, width: 3, height })(menu).chosen.value ?? "-";
    });
  deepEqual([Menu.size(menu).height, clicked(11), clicked(9)], [11, "aaa-bbb-ccc", "aaa-bbb--"]);
  const drawing = Menu.draw({ x: 0, y: 0, ...Menu.size(menu) })({ ...menu, selected: 1 });
  const canvas = Canvas.draw(drawing)(Canvas.make(3, 11));
  deepEqual(rowsIn(11, (y) => canvas.at(1, y).glyph), " a   b   c ");
  deepEqual(rowsIn(11, (y) => canvas.at(0, y).style.reverse ? "#" : "-"), "----###----");
  refuses(() => Menu.withPadding(-1), /Menu.withPadding: rows/);
});
