// Checks for mistakes in the caller's code. `where` is the public function, such as "Fov.compute".
import type { Point, Rect, Size } from "./_geometry.ts";

/** The most cells that a dense grid holds: 2^26. */
export const MAX_DENSE_CELLS = 0x4000000;
/** The most cells in a decoded file, and the most points in a list: 2^24. */
export const MAX_DECODED_CELLS = 0x1000000;
/** The longest side of any grid: 2^31 - 1. */
export const MAX_SIDE = 0x7fffffff;

const LONGEST_QUOTE = 60;
// deno-lint-ignore no-control-regex
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Text with its control characters spelled out, so that it stays one harmless line in a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A user's text as it appears in a message: quoted, printable and short. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text));
}

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if ("width" in value && "height" in value) return `${value.width}x${value.height}`;
  return "x" in value && "y" in value ? `(${value.x}, ${value.y})` : "an object";
}

/** Throws the one form of RangeError that the library has. */
export function fail(where: string, name: string, expected: string, got: unknown): never {
  throw new RangeError(`${where}: ${name} must be ${expected}, but got ${describe(got)}`);
}

function bounded(kind: string, min: number, max: number): string {
  if (max === Infinity) return min === -Infinity ? kind : `${kind} of at least ${min}`;
  return `${kind} from ${min} to ${max}`;
}

export function checkInteger(where: string, name: string, value: number, min = -Infinity, max = Infinity): void {
  if (!(Number.isSafeInteger(value) && value >= min && value <= max)) {
    fail(where, name, bounded("an integer", min, max), value);
  }
}

export function checkFinite(where: string, name: string, value: number, min = -Infinity, max = Infinity): void {
  if (!(Number.isFinite(value) && value >= min && value <= max)) {
    fail(where, name, bounded("a finite number", min, max), value);
  }
}

export function checkPositive(where: string, name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) fail(where, name, "a finite number above 0", value);
}

/** For a radius or a limit, where Infinity means none. */
export function checkLimit(where: string, name: string, value: number): void {
  if (!(typeof value === "number" && value >= 0)) fail(where, name, "a number of at least 0", value);
}

export function checkOneOf<A>(where: string, name: string, value: A, choices: readonly A[]): void {
  if (!choices.includes(value)) fail(where, name, `one of ${choices.map(describe).join(", ")}`, value);
}

/** Refuses an option that is given although another option leaves it no meaning. */
export function checkAbsent(where: string, name: string, value: unknown, reason: string): void {
  if (value !== undefined) fail(where, name, `left out with ${reason}`, value);
}

export function checkText(where: string, name: string, value: string): void {
  if (typeof value !== "string") fail(where, name, "a string", value);
}

export function checkFunction(where: string, name: string, value: unknown): void {
  if (typeof value !== "function") fail(where, name, "a function", value);
}

export function checkArray(where: string, name: string, value: readonly unknown[]): void {
  if (!Array.isArray(value)) fail(where, name, "an array", value);
}

export function checkPoint(where: string, name: string, point: Point): void {
  if (!(Number.isSafeInteger(point?.x) && Number.isSafeInteger(point.y))) {
    fail(where, name, "a point with integer x and y", point);
  }
}

/** A checked copy, for a function that uses the point after it has returned. */
export function checkedPoint(where: string, name: string, point: Point): Point {
  checkPoint(where, name, point);
  return { x: point.x + 0, y: point.y + 0 };
}

export function checkSize(where: string, width: number, height: number): void {
  if (width === undefined && height === undefined) {
    throw new RangeError(`${where}: expected a width and a height, but got neither; of a TileMap, pass one layer`);
  }
  checkInteger(where, "width", width, 0, MAX_SIDE);
  checkInteger(where, "height", height, 0, MAX_SIDE);
}

/** Call before allocating or visiting `width * height` cells. An empty grid may not have a huge side either. */
export function checkDenseSize(where: string, width: number, height: number): void {
  checkSize(where, width, height);
  if ((width || 1) * (height || 1) > MAX_DENSE_CELLS) {
    fail(where, "the size", `at most ${MAX_DENSE_CELLS} cells`, { width, height });
  }
}

export function checkRect(where: string, name: string, rect: Rect): void {
  checkInteger(where, `${name}.x`, rect?.x);
  checkInteger(where, `${name}.y`, rect.y);
  checkInteger(where, `${name}.width`, rect.width, 0, MAX_SIDE);
  checkInteger(where, `${name}.height`, rect.height, 0, MAX_SIDE);
}

/** A checked copy, for a function that uses the rectangle after it has returned. */
export function checkedRect(where: string, name: string, rect: Rect): Rect {
  checkRect(where, name, rect);
  return { x: rect.x, y: rect.y, width: rect.width, height: rect.height };
}

export function checkSameSize(where: string, name: string, value: Size, model: Size): void {
  if (value.width !== model.width || value.height !== model.height) fail(where, name, describe(model), value);
}
