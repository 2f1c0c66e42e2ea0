/**
 * A column of choices, picked with keys or the mouse.
 *
 * @module
 */
import { checkInteger, checkOneOf, checkRect, checkText, MAX_SIDE } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { type Color, transparent } from "../../core/color/_color.ts";
import { contains, type Rect, type Size } from "../../core/rect.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { clip, type Drawing, group } from "../draw/_drawing.ts";
import type { Brush } from "../draw/_ink.ts";
import { glyph, rectangle } from "../draw/_shapes.ts";
import { text } from "../draw/_text.ts";
import type { Event, ExtraEvent } from "../input/_events.ts";
import { checkedKey, keyName, usualName } from "../input/_keys.ts";
import { latinKey } from "../input/_positions.ts";
import type { Align } from "../text/_layout.ts";
import { measure } from "../text/_measure.ts";
import { escapePunctuation } from "../text/_syntax.ts";
import { copyBrush, GRAY } from "./_brush.ts";
import { copyEvent, isRepeat, verticalStep } from "./_events.ts";

/** One choice. */
export interface Item<A> {
  /** What the player reads, on one line. */
  readonly label: string;
  /** Whether to read tags such as `[red]` in the label, as `Draw.text` does. The default is false. */
  readonly markup?: boolean;
  /** What choosing it gives. */
  readonly value: A;
  /** A key that chooses it at once, named as by `Input.keyName`. It shows before the label, as "n) New game". */
  readonly key?: string;
  /** Whether it is greyed out and cannot be selected. The default is false. */
  readonly disabled?: boolean;
}

/** Choices, and the one that is selected. It is plain data. */
export interface Menu<A> {
  /** The choices, from the top. */
  readonly items: readonly Item<A>[];
  /** The index of the selected item. */
  readonly selected: number;
  /** The number of blank rows between items. The default is 0. See {@link withSpacing}. */
  readonly spacing?: number;
  /** The number of blank rows above and below each label that belong to its item. See {@link withPadding}. */
  readonly padding?: number;
}

/** What an event did to a menu. */
export interface Result<A> {
  /** The menu afterwards. */
  readonly menu: Menu<A>;
  /** The value of the item that the event chose, if it chose one. */
  readonly chosen: Option<A>;
}

/** A menu's rectangle on the screen, and its looks. Each brush covers the whole of a row. */
export interface DrawOptions<C = Color> extends Rect {
  /** Where a label lies in its row. The default is "left". */
  readonly align?: Align;
  /** The default is the terminal's own foreground, over the background that is there. */
  readonly normal?: Omit<Brush<C>, "glyph" | "stack" | "beneath">;
  /** Added to `normal`. The default is reverse video. */
  readonly selected?: Omit<Brush<C>, "glyph" | "stack" | "beneath">;
  /** Added to `normal`. The default is a grey foreground. */
  readonly disabled?: Omit<Brush<C>, "glyph" | "stack" | "beneath">;
}

/** The item that an event points at, which may be no item, and whether the event chooses it. */
interface Aim {
  readonly index: number;
  readonly chooses: boolean;
}

/** The blank columns at each end of a row. */
const PADDING = 1;

function captionOf({ key, label, markup }: Item<unknown>): string {
  const prefix = key === undefined ? "" : `${markup ? escapePunctuation(key) : key}) `;
  return (prefix + label).replace(/[^\S ]/g, " ");
}

/** The item whose key was pressed, or -1. On a keyboard of another alphabet, a Latin key is in its US place. */
function keyedItem(items: readonly Item<unknown>[], event: Event | ExtraEvent): number {
  if (event.kind !== "key") return -1;
  const find = (name: string): number => items.findIndex((item) => item.key && usualName(item.key) === name);
  const exact = find(keyName(event));
  return exact >= 0 ? exact : find(keyName({ ...event, key: latinKey(event) }));
}

function checkMenu(where: string, menu: Menu<unknown>): void {
  checkInteger(where, "menu.selected", menu.selected, 0, Math.max(menu.items.length - 1, 0));
  checkInteger(where, "menu.spacing", menu.spacing ?? 0, 0, MAX_SIDE);
  checkInteger(where, "menu.padding", menu.padding ?? 0, 0, MAX_SIDE);
}

function itemHeight({ padding = 0 }: Menu<unknown>): number {
  return 1 + 2 * padding;
}

function rowsPerItem(menu: Menu<unknown>): number {
  return itemHeight(menu) + (menu.spacing ?? 0);
}

/** The items that show. A long menu shows one page at a time, so that pointing at an item never moves it. */
function pageOf(menu: Menu<unknown>, rows: number): { readonly first: number; readonly length: number } {
  const length = Math.ceil(Math.max(rows - (menu.padding ?? 0), 0) / rowsPerItem(menu));
  return { first: menu.selected - menu.selected % Math.max(length, 1), length };
}

/** The first enabled item from an index on, going one way and round the ends. -1 if there is none. */
function firstEnabled(items: readonly Item<unknown>[], from: number, step: number): number {
  for (let tried = 0; tried < items.length; tried++) {
    const index = (from + step * tried + 2 * items.length) % items.length;
    if (!items[index].disabled) return index;
  }
  return -1;
}

function aim(event: Event | ExtraEvent, rect: Rect, menu: Menu<unknown>): Aim {
  const { items, selected } = menu;
  const { first, length } = pageOf(menu, rect.height);
  const moveTo = (from: number, step: number): Aim => ({ index: firstEnabled(items, from, step), chooses: false });
  if (event.kind === "mouse" || event.kind === "wheel") {
    if (!contains(event.at)(rect)) return { index: -1, chooses: false };
    if (event.kind === "wheel") return moveTo(selected + event.delta.y, event.delta.y);
    const row = event.at.y - rect.y;
    const slot = Math.floor(row / rowsPerItem(menu));
    const isOnItem = slot < length && row % rowsPerItem(menu) < itemHeight(menu);
    const index = event.action === "release" || !isOnItem ? -1 : first + slot;
    return { index, chooses: event.action === "press" && event.button === "left" };
  }
  const name = keyName(event);
  const keyed = keyedItem(items, event);
  if (keyed >= 0 || name === "enter" || name === " ") {
    return { index: isRepeat(event) ? -1 : keyed >= 0 ? keyed : selected, chooses: true };
  }
  if (name === "home") return moveTo(0, 1);
  if (name === "end") return moveTo(items.length - 1, -1);
  if (name === "pageUp") return moveTo(Math.max(selected - length, 0), 1);
  if (name === "pageDown") return moveTo(Math.min(selected + length, items.length - 1), -1);
  const step = name === "tab" ? 1 : name === "shift+tab" ? -1 : verticalStep(event);
  return moveTo(selected + step, step);
}

/**
 * Returns a menu with its first enabled item selected.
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
  return { items: items.map((item) => ({ ...item })), selected: Math.max(firstEnabled(items, 0, 1), 0) };
}

/**
 * Puts blank rows between a menu's items. `size`, `update` and `draw` all follow it.
 *
 * ```ts
 * import { Menu, pipe } from "gloam";
 * const menu = pipe(Menu.make([{ label: "Play", value: 1 }, { label: "Exit", value: 2 }]), Menu.withSpacing(2));
 * Menu.size(menu).height; // => 4
 * ```
 */
export function withSpacing(rows: number): <A>(menu: Menu<A>) => Menu<A> {
  checkInteger("Menu.withSpacing", "rows", rows, 0, MAX_SIDE);
  return (menu) => ({ ...menu, spacing: rows });
}

/**
 * Makes each item taller by blank rows above and below its label, so that a finger can hit it. Unlike spacing, they are
 * highlighted and clicked with the item.
 *
 * ```ts
 * import { Menu, pipe } from "gloam";
 * const menu = pipe(Menu.make([{ label: "Play", value: 1 }, { label: "Exit", value: 2 }]), Menu.withPadding(1));
 * Menu.size(menu).height; // => 6
 * ```
 */
export function withPadding(rows: number): <A>(menu: Menu<A>) => Menu<A> {
  checkInteger("Menu.withPadding", "rows", rows, 0, MAX_SIDE);
  return (menu) => ({ ...menu, padding: rows });
}

/**
 * Returns the size that shows the whole of a menu. Pass it to `Layout.place`.
 *
 * ```ts
 * import { Menu } from "gloam";
 * Menu.size(Menu.make([{ label: "New game", value: 1 }, { label: "Exit", value: 2 }])); // => { width: 10, height: 2 }
 * ```
 */
export function size(menu: Menu<unknown>): Size {
  const { items } = menu;
  const widthOf = (item: Item<unknown>): number => measure({ markup: item.markup })(captionOf(item)).width;
  const width = items.reduce((widest, item) => Math.max(widest, widthOf(item) + 2 * PADDING), 0);
  return { width, height: Math.max((items.length - 1) * rowsPerItem(menu) + itemHeight(menu), 0) };
}

/**
 * Applies an event to a menu that is drawn in `rect`. Up, down, Tab and the wheel move the selection, and wrap around
 * at the ends. Page Up, Page Down, Home, End and the pointer move it too. Enter, Space, a click or an item's own key
 * chooses an item, but the repeats of a held key do not.
 *
 * ```ts
 * import { Input, Menu } from "gloam";
 * const rect = { x: 0, y: 0, width: 10, height: 2 };
 * const start = Menu.make([{ label: "New game", value: "new" }, { label: "Exit", value: "exit" }]);
 * const { menu } = Menu.update(Input.key("down"), rect)(start);
 * Menu.update(Input.key("enter"), rect)(menu).chosen; // => { _tag: "Some", value: "exit" }
 * ```
 */
export function update(event: Event | ExtraEvent, rect: Rect): <A>(menu: Menu<A>) => Result<A> {
  checkRect("Menu.update", "rect", rect);
  const ownRect = { x: rect.x, y: rect.y, width: rect.width, height: rect.height };
  const ownEvent = copyEvent("Menu.update", event);
  return (menu) => {
    checkMenu("Menu.update", menu);
    const { index, chooses } = aim(ownEvent, ownRect, menu);
    const item = menu.items[index];
    if (!item || item.disabled) return { menu, chosen: none };
    return {
      menu: index === menu.selected ? menu : { ...menu, selected: index },
      chosen: chooses ? some(item.value) : none,
    };
  };
}

/**
 * Draws a menu, with each item on one row. If the items do not all fit, arrows at the right show that there are more.
 *
 * ```ts
 * import { Canvas, Menu, pipe } from "gloam";
 * const menu = Menu.make([{ label: "Play", value: 1, key: "p" }, { label: "Exit", value: 2, key: "x" }]);
 * const drawing = Menu.draw({ x: 0, y: 0, ...Menu.size(menu) })(menu);
 * pipe(Canvas.make(9, 2), Canvas.draw(drawing), Canvas.toText); // => " p) Play \n x) Exit "
 * ```
 */
export function draw(options: DrawOptions<ColorLike>): (menu: Menu<unknown>) => Drawing {
  checkRect("Menu.draw", "options", options);
  const { x, y, width, height, align = "left" } = options;
  checkOneOf("Menu.draw", "align", align, ["left", "center", "right"]);
  const normal = { fg: transparent, ...copyBrush("Menu.draw", "normal.", options.normal) };
  const selected = copyBrush("Menu.draw", "selected.", options.selected ?? { style: { reverse: true } });
  const disabled = copyBrush("Menu.draw", "disabled.", options.disabled ?? { fg: GRAY });

  function drawItem(item: Item<unknown>, top: number, padding: number, isSelected: boolean, arrow: string): Drawing {
    const row = top + padding;
    const brush = { ...normal, ...(item.disabled ? disabled : isSelected ? selected : {}) };
    const ink = { fg: brush.fg, style: brush.style };
    const box = { at: { x: x + PADDING, y: y + row }, width: Math.max(width - 2 * PADDING, 0), align };
    return group([
      rectangle({ ...brush, x, y: y + top, width, height: 1 + 2 * padding, glyph: " " }),
      text({ ...ink, ...box, text: captionOf(item), markup: item.markup, overflow: "truncate" }),
      glyph({ ...ink, at: { x: x + width - 1, y: y + row }, glyph: arrow }),
    ]);
  }

  function drawBlank(fromRow: number, toRow: number): Drawing {
    return rectangle({ ...normal, x, y: y + fromRow, width, height: toRow - fromRow, glyph: " " });
  }

  return (menu) => {
    checkMenu("Menu.draw", menu);
    const { first, length } = pageOf(menu, height);
    const shown = menu.items.slice(first, first + length);
    const hasMoreBelow = first + length < menu.items.length;
    const rows = shown.flatMap((item, slot) => {
      const row = slot * rowsPerItem(menu);
      const arrow = slot === length - 1 && hasMoreBelow ? "▼" : slot === 0 && first > 0 ? "▲" : " ";
      const nextRow = slot === shown.length - 1 ? height : row + rowsPerItem(menu);
      return [
        drawItem(item, row, menu.padding ?? 0, first + slot === menu.selected, arrow),
        drawBlank(Math.min(row + itemHeight(menu), nextRow), nextRow),
      ];
    });
    return clip({ x, y, width, height })(shown.length > 0 ? group(rows) : drawBlank(0, height));
  };
}
