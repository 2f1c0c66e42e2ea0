/**
 * A column of choices, picked with keys or the mouse.
 *
 * @module
 */
import { checkInteger, checkOneOf, checkRect, checkText } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { type Color, transparent } from "../../core/color/_color.ts";
import { contains, type Rect, type Size } from "../../core/rect.ts";
import { clip, type Drawing, group } from "../draw/_drawing.ts";
import type { Brush } from "../draw/_ink.ts";
import { glyph, rectangle } from "../draw/_shapes.ts";
import { text } from "../draw/_text.ts";
import type { Event } from "../input/_events.ts";
import { checkedKey, keyName } from "../input/_keys.ts";
import type { Align } from "../text/_layout.ts";
import { width as textWidth } from "../text/_measure.ts";
import { verticalStep } from "./_vertical_step.ts";

/** One choice. */
export interface Item<A> {
  /** What the player reads, on one line. */
  readonly label: string;
  /** What choosing it gives. */
  readonly value: A;
  /** A key that chooses it at once, named as by `Input.keyName`. It shows before the label, as "n) New game". */
  readonly key?: string;
  /** Whether it is greyed out and passed over. The default is false. */
  readonly disabled?: boolean;
}

/** Choices, and the one that is selected. It is plain data. */
export interface Menu<A> {
  /** The choices, from the top. */
  readonly items: readonly Item<A>[];
  /** The index of the selected item. */
  readonly selected: number;
}

/** What an event did to a menu. */
export interface Result<A> {
  /** The menu afterwards. */
  readonly menu: Menu<A>;
  /** The value of the item that the event chose, if it chose one. */
  readonly chosen: Option<A>;
}

/** A menu's rectangle on the screen, and its looks. Each brush covers the whole of a row. */
export interface DrawOptions extends Rect {
  /** Where a label lies in its row. The default is "left". */
  readonly align?: Align;
  /** The default is the terminal's own foreground, over the background that is there. */
  readonly normal?: Omit<Brush, "glyph">;
  /** Added to `normal`. The default is reverse video. */
  readonly selected?: Omit<Brush, "glyph">;
  /** Added to `normal`. The default is a grey foreground. */
  readonly disabled?: Omit<Brush, "glyph">;
}

/** The item that an event points at, which may be no item, and whether the event chooses it. */
interface Aim {
  readonly index: number;
  readonly chooses: boolean;
}

const GRAY: Color = { r: 128, g: 128, b: 128, a: 255 };
/** The blank columns at each end of a row. */
const PADDING = 1;

function captionOf(item: Item<unknown>): string {
  return `${item.key === undefined ? "" : `${item.key}) `}${item.label}`.replace(/[^\S ]/g, " ");
}

function checkMenu(where: string, menu: Menu<unknown>): void {
  checkInteger(where, "menu.selected", menu.selected, 0, Math.max(menu.items.length - 1, 0));
}

/** A menu that is too long shows a page at a time, so that pointing at an item never moves it. */
function firstShown(menu: Menu<unknown>, rows: number): number {
  return menu.selected - menu.selected % Math.max(rows, 1);
}

/** The first enabled item from an index on, going one way and round the ends. -1 if there is none. */
function firstEnabled(items: readonly Item<unknown>[], from: number, step: number): number {
  for (let tried = 0; tried < items.length; tried++) {
    const index = (from + step * tried + 2 * items.length) % items.length;
    if (!items[index].disabled) return index;
  }
  return -1;
}

function aim(event: Event, rect: Rect, menu: Menu<unknown>): Aim {
  const { items, selected } = menu;
  const moveTo = (from: number, step: number): Aim => ({ index: firstEnabled(items, from, step), chooses: false });
  if (event.kind === "mouse" || event.kind === "wheel") {
    if (!contains(event.at)(rect)) return { index: -1, chooses: false };
    if (event.kind === "wheel") return moveTo(selected + event.delta.y, event.delta.y);
    const index = event.action === "release" ? -1 : firstShown(menu, rect.height) + event.at.y - rect.y;
    return { index, chooses: event.action === "press" && event.button === "left" };
  }
  const name = keyName(event);
  const keyed = items.findIndex((item) => item.key === name);
  if (keyed >= 0) return { index: keyed, chooses: true };
  if (name === "enter" || name === " ") return { index: selected, chooses: true };
  if (name === "home") return moveTo(0, 1);
  if (name === "end") return moveTo(items.length - 1, -1);
  if (name === "pageUp") return moveTo(Math.max(selected - rect.height, 0), 1);
  if (name === "pageDown") return moveTo(Math.min(selected + rect.height, items.length - 1), -1);
  const step = name === "tab" ? 1 : name === "shift+tab" ? -1 : verticalStep(event);
  return moveTo(selected + step, step);
}

/**
 * A menu with its first enabled item selected.
 *
 * ```ts
 * import { Menu } from "gloam";
 * Menu.make([{ label: "Continue", value: "load", disabled: true }, { label: "Exit", value: "exit" }]).selected; // => 1
 * ```
 */
export function make<const A>(items: readonly Item<A>[]): Menu<A> {
  items.forEach((item, index) => {
    checkText("Menu.make", `items[${index}].label`, item?.label);
    if (item.key !== undefined) checkedKey("Menu.make", `items[${index}].key`, item.key);
  });
  return { items: items.slice(), selected: Math.max(firstEnabled(items, 0, 1), 0) };
}

/**
 * The size that shows all of a menu, to give to `Layout.place`.
 *
 * ```ts
 * import { Menu } from "gloam";
 * Menu.size(Menu.make([{ label: "New game", value: 1 }, { label: "Exit", value: 2 }])); // => { width: 10, height: 2 }
 * ```
 */
export function size({ items }: Menu<unknown>): Size {
  const width = items.reduce((widest, item) => Math.max(widest, textWidth(captionOf(item)) + 2 * PADDING), 0);
  return { width, height: items.length };
}

/**
 * What an event does to a menu drawn in a rectangle. Up, down, Tab and the wheel move round it; Page Up, Page Down,
 * Home and End jump; the pointer selects; Enter, Space, a click or an item's own key chooses.
 *
 * ```ts
 * import { Input, Menu } from "gloam";
 * const rect = { x: 0, y: 0, width: 10, height: 2 };
 * const start = Menu.make([{ label: "New game", value: "new" }, { label: "Exit", value: "exit" }]);
 * const { menu } = Menu.update(Input.key("down"), rect)(start);
 * Menu.update(Input.key("enter"), rect)(menu).chosen; // => { _tag: "Some", value: "exit" }
 * ```
 */
export function update(event: Event, rect: Rect): <A>(menu: Menu<A>) => Result<A> {
  checkRect("Menu.update", "rect", rect);
  return (menu) => {
    checkMenu("Menu.update", menu);
    const { index, chooses } = aim(event, rect, menu);
    const item = menu.items[index];
    if (!item || item.disabled) return { menu, chosen: none };
    return {
      menu: index === menu.selected ? menu : { ...menu, selected: index },
      chosen: chooses ? some(item.value) : none,
    };
  };
}

/**
 * Draws a menu, an item to a row. If it has more items than rows, arrows at the right say so.
 *
 * ```ts
 * import { Canvas, Menu, pipe } from "gloam";
 * const menu = Menu.make([{ label: "Play", value: 1, key: "p" }, { label: "Exit", value: 2, key: "x" }]);
 * const drawing = Menu.draw({ x: 0, y: 0, ...Menu.size(menu) })(menu);
 * pipe(Canvas.make(9, 2), Canvas.draw(drawing), Canvas.toText); // => " p) Play \n x) Exit "
 * ```
 */
export function draw(options: DrawOptions): (menu: Menu<unknown>) => Drawing {
  checkRect("Menu.draw", "options", options);
  const { x, y, width, height, align = "left", selected = { style: { reverse: true } }, disabled = { fg: GRAY } } =
    options;
  checkOneOf("Menu.draw", "align", align, ["left", "center", "right"]);
  const normal = { fg: transparent, ...options.normal };

  function drawRow(item: Item<unknown>, row: number, isSelected: boolean, arrow: string): Drawing {
    const brush = { ...normal, ...(item.disabled ? disabled : isSelected ? selected : {}) };
    const ink = { fg: brush.fg, style: brush.style };
    const box = { at: { x: x + PADDING, y: y + row }, width: Math.max(width - 2 * PADDING, 0), align };
    return group([
      rectangle({ ...brush, x, y: y + row, width, height: 1, glyph: " " }),
      text({ ...ink, ...box, text: captionOf(item), overflow: "truncate" }),
      glyph({ ...ink, at: { x: x + width - 1, y: y + row }, glyph: arrow }),
    ]);
  }

  return (menu) => {
    checkMenu("Menu.draw", menu);
    const first = firstShown(menu, height);
    const shown = menu.items.slice(first, first + height);
    const rows = shown.map((item, row) => {
      const arrow = row === height - 1 && first + height < menu.items.length ? "▼" : row === 0 && first > 0 ? "▲" : " ";
      return drawRow(item, row, first + row === menu.selected, arrow);
    });
    const blank = rectangle({ ...normal, x, y: y + shown.length, width, height: height - shown.length, glyph: " " });
    return clip({ x, y, width, height })(group([...rows, blank]));
  };
}
