// Box-drawing glyphs, drawn by geometry, so that lines meet at every cell size.
import type { Grid } from "../../core/grid/mod.ts";
import { SOLID, whiteAt } from "./_stamp.ts";

const NONE = 0;
const LIGHT = 1;
const DOUBLE = 3;

/** Each glyph with its arms up, right, down and left: 0 for none, 1 light, 2 heavy, 3 double. From Unicode's names. */
const ARMS = `
─0101 ━0202 │1010 ┃2020 ┄0101 ┅0202 ┆1010 ┇2020 ┈0101 ┉0202 ┊1010 ┋2020 ┌0110 ┍0210 ┎0120 ┏0220
┐0011 ┑0012 ┒0021 ┓0022 └1100 ┕1200 ┖2100 ┗2200 ┘1001 ┙1002 ┚2001 ┛2002 ├1110 ┝1210 ┞2110 ┟1120
┠2120 ┡2210 ┢1220 ┣2220 ┤1011 ┥1012 ┦2011 ┧1021 ┨2021 ┩2012 ┪1022 ┫2022 ┬0111 ┭0112 ┮0211 ┯0212
┰0121 ┱0122 ┲0221 ┳0222 ┴1101 ┵1102 ┶1201 ┷1202 ┸2101 ┹2102 ┺2201 ┻2202 ┼1111 ┽1112 ┾1211 ┿1212
╀2111 ╁1121 ╂2121 ╃2112 ╄2211 ╅1122 ╆1221 ╇2212 ╈1222 ╉2122 ╊2221 ╋2222 ╌0101 ╍0202 ╎1010 ╏2020
═0303 ║3030 ╒0310 ╓0130 ╔0330 ╕0013 ╖0031 ╗0033 ╘1300 ╙3100 ╚3300 ╛1003 ╜3001 ╝3003 ╞1310 ╟3130
╠3330 ╡1013 ╢3031 ╣3033 ╤0313 ╥0131 ╦0333 ╧1303 ╨3101 ╩3303 ╪1313 ╫3131 ╬3333 ╭0110 ╮0011 ╯1001
╰1100 ╱0000 ╲0000 ╳0000 ╴0001 ╵1000 ╶0100 ╷0010 ╸0002 ╹2000 ╺0200 ╻0020 ╼0201 ╽1020 ╾0102 ╿2010`;
const ARCS = "╭╮╯╰";
const DIAGONALS = "╱╲╳";
/** The glyphs of two, three and four dashes. */
const DASHED = ["╌╍╎╏", "┄┅┆┇", "┈┉┊┋"];

/** The pixels from `start` up to, but not including, `end`. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** One direction of a cell: its length, and the weights of the arms towards its start and its end. */
interface Axis {
  readonly length: number;
  readonly arms: readonly [number, number];
}

const isIn = ({ start, end }: Span, place: number): boolean => place >= start && place < end;

function centered(length: number, thickness: number): Span {
  const start = Math.floor((length - thickness) / 2);
  return { start, end: start + thickness };
}

/** The part of the middle of the cell that an arm must cover to join the arms that cross it. */
function joint(axis: Axis, side: number, crossing: Axis, stroke: number): Span {
  const weight = axis.arms[side];
  const endsOnDoubleLine = weight !== DOUBLE && axis.arms[1 - side] === NONE &&
    crossing.arms.every((arm) => arm === DOUBLE);
  if (!endsOnDoubleLine) return centered(axis.length, stroke * (Math.max(...crossing.arms) || weight));
  const channel = centered(axis.length, stroke);
  return { start: channel.end, end: channel.start };
}

/** A double arm is a band three strokes wide, less a channel down its middle. */
type Part = "single" | "band" | "channel";

/** Tells whether a pixel lies in one part of the two arms of an axis. */
function armTest(part: Part, axis: Axis, crossing: Axis, stroke: number): (along: number, across: number) => boolean {
  const boxes = axis.arms.flatMap((weight, side) => {
    if (weight === NONE || (weight === DOUBLE) === (part === "single")) return [];
    const { start, end } = part === "channel" ? centered(axis.length, stroke) : joint(axis, side, crossing, stroke);
    const along = side === 0 ? { start: 0, end } : { start, end: axis.length };
    return [{ along, across: centered(crossing.length, stroke * (part === "channel" ? LIGHT : weight)) }];
  });
  return (along, across) => boxes.some((box) => isIn(box.along, along) && isIn(box.across, across));
}

type Pixels = (x: number, y: number) => number;

function straightLines(horizontal: Axis, vertical: Axis, stroke: number): Pixels {
  const [isSingle, isBand, isChannel] = (["single", "band", "channel"] as const).map((part) => {
    const inRow = armTest(part, horizontal, vertical, stroke);
    const inColumn = armTest(part, vertical, horizontal, stroke);
    return (x: number, y: number) => inRow(x, y) || inColumn(y, x);
  });
  return (x, y) => isSingle(x, y) || (isBand(x, y) && !isChannel(x, y)) ? SOLID : 0;
}

/** A pixel whose centre is at some distance from the middle of a smooth line. */
const smooth = (distance: number, stroke: number): number => whiteAt((stroke + 1) / 2 - Math.abs(distance));

function arc(horizontal: Axis, vertical: Axis, stroke: number): Pixels {
  /** How far a pixel's centre is from the corner of the two lines, in the direction of the arm. */
  const reach = ({ length, arms }: Axis, place: number): number =>
    (place + 0.5 - centered(length, stroke).start - stroke / 2) * (arms[1] === NONE ? -1 : 1);
  // The last pixel of each arm stays straight, to meet its neighbour.
  const radius = Math.max(Math.floor((Math.min(horizontal.length, vertical.length) - stroke) / 2) - 1, 0) + stroke / 2;
  return (x, y) => {
    const dx = Math.max(radius - reach(horizontal, x), 0);
    const dy = Math.max(radius - reach(vertical, y), 0);
    return dx === 0 && dy === 0 ? 0 : smooth(Math.sqrt(dx * dx + dy * dy) - radius, stroke);
  };
}

function diagonals(glyph: string, width: number, height: number, stroke: number): Pixels {
  const length = Math.sqrt(width * width + height * height);
  const fromFalling = (x: number, y: number): number => Math.abs((x + 0.5) * height - (y + 0.5) * width) / length;
  return (x, y) => {
    const falling = glyph === "╱" ? Infinity : fromFalling(x, y);
    const rising = glyph === "╲" ? Infinity : fromFalling(width - 1 - x, y);
    return smooth(Math.min(falling, rising), stroke);
  };
}

function dashed(line: Pixels, count: number, horizontal: Axis, vertical: Axis): Pixels {
  const isGap = (place: number, { length }: Axis): boolean => ((place + 0.5) * count / length) % 1 > 0.62;
  return (x, y) => (horizontal.arms[0] === NONE ? isGap(y, vertical) : isGap(x, horizontal)) ? 0 : line(x, y);
}

/** The thickness of a light line, in a cell of some size. */
export function strokeFor(width: number, height: number): number {
  return Math.max(Math.round(Math.min(width / 8, height / 16)), 1);
}

/** The pixels of a box-drawing glyph (U+2500 to U+257F). Undefined for any other glyph. */
export function boxPixels(glyph: string, width: number, height: number): Grid<number> | undefined {
  if (!/^[\u2500-\u257f]$/.test(glyph)) return undefined;
  const entry = ARMS.indexOf(glyph);
  const [up, right, down, left] = Array.from(ARMS.slice(entry + 1, entry + 5), Number);
  const horizontal: Axis = { length: width, arms: [left, right] };
  const vertical: Axis = { length: height, arms: [up, down] };
  const stroke = strokeFor(width, height);
  if (ARCS.includes(glyph)) return { width, height, at: arc(horizontal, vertical, stroke) };
  if (DIAGONALS.includes(glyph)) return { width, height, at: diagonals(glyph, width, height, stroke) };
  const lines = straightLines(horizontal, vertical, stroke);
  const dashes = DASHED.findIndex((glyphs) => glyphs.includes(glyph));
  return { width, height, at: dashes < 0 ? lines : dashed(lines, dashes + 2, horizontal, vertical) };
}
