// Hexes as staggered blocks of text cells, like bricks in a wall. Each block touches exactly its hex's six neighbours.
import { checkedPoint, checkInteger, checkPoint, checkSize, fail, MAX_SIDE } from "../../core/_check.ts";
import { checkLayout, type Layout } from "../../core/_hex.ts";
import { shiftsRows } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";

/** How a hex map lies on a screen of text. Give the same options to every function that takes them. */
export interface HexTextOptions {
  /**
   * Which rows or columns of the map are shifted by half a hex. The functions also take a topology without it: nothing
   * is shifted then, and a cell is 1 by 1 by default.
   */
  readonly hex: Layout;
  /** Where the top left corner of the map goes. The default is (0, 0). */
  readonly at?: Point;
  /**
   * The width of each hex, in columns. For "oddR" and "evenR" it must be even, and the default is 2. For the other
   * layouts the default is 3.
   */
  readonly cellWidth?: number;
  /**
   * The height of each hex, in rows. For "oddQ" and "evenQ" it must be even, and the default is 2. For the other
   * layouts the default is 1.
   */
  readonly cellHeight?: number;
}

export interface HexText extends Required<Omit<HexTextOptions, "hex">> {
  /** Undefined for a map of squares, where nothing is shifted. */
  readonly hex: Layout | undefined;
}

export function hexTextOf(where: string, options: Partial<HexTextOptions>): HexText {
  if (typeof options !== "object" || options === null) fail(where, "options", 'such as { hex: "oddR" }', options);
  const { hex, at = { x: 0, y: 0 } } = options;
  if (hex !== undefined) checkLayout(where, "hex", hex);
  const [usualWidth, usualHeight] = hex === undefined ? [1, 1] : shiftsRows(hex) ? [2, 1] : [3, 2];
  const { cellWidth = usualWidth, cellHeight = usualHeight } = options;
  checkInteger(where, "cellWidth", cellWidth, 1, MAX_SIDE);
  checkInteger(where, "cellHeight", cellHeight, 1, MAX_SIDE);
  const [name, halved] = hex && shiftsRows(hex) ? ["cellWidth", cellWidth] : ["cellHeight", cellHeight];
  if (hex && halved % 2 !== 0) fail(where, name, `even for the layout "${hex}"`, halved);
  return { hex, at: checkedPoint(where, "at", at), cellWidth, cellHeight };
}

/** How many columns a row of hexes is pushed right. */
function indentOfRow({ hex, cellWidth }: HexText, row: number): number {
  return hex === (row % 2 === 0 ? "evenR" : "oddR") ? cellWidth / 2 : 0;
}

/** How many rows a column of hexes is pushed down. */
function dropOfColumn({ hex, cellHeight }: HexText, column: number): number {
  return hex === (column % 2 === 0 ? "evenQ" : "oddQ") ? cellHeight / 2 : 0;
}

/** The screen cells of the hex at a point of the map. */
export function blockOf(text: HexText, x: number, y: number): Rect {
  const { at, cellWidth: width, cellHeight: height } = text;
  return { x: at.x + x * width + indentOfRow(text, y), y: at.y + y * height + dropOfColumn(text, x), width, height };
}

/** The cell of a block that holds its glyph. */
export function middleOf({ x, y, width, height }: Rect): Point {
  return { x: x + Math.floor((width - 1) / 2), y: y + Math.floor((height - 1) / 2) };
}

/** The point of the map whose block holds a screen cell. */
export function pointUnder(text: HexText, cell: Point): Point {
  const { at, cellWidth, cellHeight } = text;
  // Only one axis is ever shifted, so the other one's index can be found first.
  const column = Math.floor((cell.x - at.x) / cellWidth);
  const row = Math.floor((cell.y - at.y) / cellHeight);
  return {
    x: Math.floor((cell.x - at.x - indentOfRow(text, row)) / cellWidth) + 0,
    y: Math.floor((cell.y - at.y - dropOfColumn(text, column)) / cellHeight) + 0,
  };
}

/**
 * Returns the screen cell where {@link hexGrid} puts the glyph of a map point. Use it to draw monsters over the map.
 *
 * ```ts
 * import { Draw } from "gloam";
 * Draw.hexToScreen({ hex: "oddR" })({ x: 2, y: 1 }); // => { x: 5, y: 1 }
 * ```
 */
export function hexToScreen(options: Partial<HexTextOptions>): (point: Point) => Point {
  const text = hexTextOf("Draw.hexToScreen", options);
  return (point) => {
    checkPoint("Draw.hexToScreen", "point", point);
    return middleOf(blockOf(text, point.x, point.y));
  };
}

/**
 * Returns the map point whose hex covers a screen cell, such as the `at` of a mouse event. It may be off the map.
 *
 * ```ts
 * import { Draw } from "gloam";
 * Draw.hexFromScreen({ hex: "oddR" })({ x: 6, y: 1 }); // => { x: 2, y: 1 }
 * ```
 */
export function hexFromScreen(options: Partial<HexTextOptions>): (cell: Point) => Point {
  const text = hexTextOf("Draw.hexFromScreen", options);
  return (cell) => {
    checkPoint("Draw.hexFromScreen", "cell", cell);
    return pointUnder(text, cell);
  };
}

/**
 * Returns the size of the smallest canvas that shows the whole of a hex map, drawn at `at`.
 *
 * ```ts
 * import { Draw } from "gloam";
 * Draw.hexGridSize({ hex: "oddR" })({ width: 10, height: 4 }); // => { width: 21, height: 4 }
 * ```
 */
export function hexGridSize(options: Partial<HexTextOptions>): (map: Size) => Size {
  const text = hexTextOf("Draw.hexGridSize", options);
  return ({ width, height }) => {
    checkSize("Draw.hexGridSize", width, height);
    if (width === 0 || height === 0) return { width: 0, height: 0 };
    const indent = Math.max(indentOfRow(text, 0), indentOfRow(text, height > 1 ? 1 : 0));
    const drop = Math.max(dropOfColumn(text, 0), dropOfColumn(text, width > 1 ? 1 : 0));
    return {
      width: Math.max(text.at.x + width * text.cellWidth + indent, 0),
      height: Math.max(text.at.y + height * text.cellHeight + drop, 0),
    };
  };
}
