// What a value holds at one moment, and where two such records differ.
import { areaOf } from "../../core/_bounds.ts";
import { MAX_DECODED_CELLS, printable } from "../../core/_check.ts";
import { type Grid, isGrid, isSnapshot } from "../../core/grid/_internal.ts";
import { fc } from "../../deps/fast_check.ts";
import { cellsOf } from "../_comparable.ts";

/** An object or a list. Every other part of a snapshot is a primitive. */
class Branch {
  constructor(
    /** As a message calls it. Only branches of one kind can be equal. */
    readonly kind: string,
    readonly parts: readonly unknown[] = [],
    /** The code that reads a part, such as ".health" or "[2]". */
    readonly pathTo: (index: number) => string = (index) => `[${index}]`,
  ) {}
}

type Take = (value: unknown) => unknown;

/** A game has the same few grids in hundreds of states. */
const unchanging = new WeakMap<Grid<unknown>, Branch>();

function cellsBranch(grid: Grid<unknown>, take: Take): unknown {
  if (unchanging.has(grid)) return unchanging.get(grid);
  if (areaOf(grid) > MAX_DECODED_CELLS) return take(cellsOf(grid));
  const { width, height } = grid;
  const cells: unknown[] = [];
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) cells.push(take(grid.at(x, y)));
  const branch = new Branch(`a ${width}x${height} grid`, cells, (i) => `.at(${i % width}, ${Math.floor(i / width)})`);
  if (isSnapshot(grid) && !cells.some((cell) => cell instanceof Branch)) unchanging.set(grid, branch);
  return branch;
}

function branchOf(value: object, take: Take): Branch {
  if (Array.isArray(value)) return new Branch(`a list of ${value.length}`, Array.from(value, take));
  if (value instanceof Date || value instanceof RegExp || value instanceof DataView) {
    return new Branch(fc.stringify(value));
  }
  if (value instanceof Map || value instanceof Set || ArrayBuffer.isView(value)) {
    const parts = Array.from(value as Iterable<unknown>, take);
    return new Branch(`a ${Object.prototype.toString.call(value).slice(8, -1)} of ${parts.length}`, parts);
  }
  const cells = isGrid(value) ? [cellsBranch(value, take)] : [];
  const keys = Object.keys(value).filter((key) => cells.length === 0 || !["width", "height", "at"].includes(key))
    .sort();
  return new Branch(
    `${cells.length > 0 ? "a grid" : "a record"} with { ${keys.join(", ")} }`,
    [...keys.map((key) => take(Reflect.get(value, key))), ...cells],
    (index) => index < keys.length ? `.${keys[index]}` : "",
  );
}

/** All that a value holds now. Grids count by their cells, all functions are alike, and keys may be in any order. */
export function snapshot(value: unknown): unknown {
  const taken = new Map<object, Branch>();
  const take: Take = (part) => {
    if (typeof part === "function") return new Branch("a function");
    if (typeof part !== "object" || part === null) return part;
    if (!taken.has(part)) taken.set(part, new Branch("a cycle")).set(part, branchOf(part, take));
    return taken.get(part);
  };
  return take(value);
}

const LONGEST_TEXT = 120;

function textOf(part: unknown): string {
  const text = part instanceof Branch ? part.kind : fc.stringify(part);
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

function pathToChange(first: unknown, second: unknown): string | undefined {
  if (Object.is(first, second)) return undefined;
  if (!(first instanceof Branch && second instanceof Branch && first.kind === second.kind)) {
    return ` was ${textOf(first)}, and then ${textOf(second)}.`;
  }
  for (let index = 0; index < first.parts.length; index++) {
    const rest = pathToChange(first.parts[index], second.parts[index]);
    if (rest) return first.pathTo(index) + rest;
  }
  return undefined;
}

/** The first place where two snapshots differ, as in "state.health was 10, and then 9.", or undefined if they agree. */
export function difference(name: string, first: unknown, second: unknown): string | undefined {
  const change = pathToChange(first, second);
  return change && printable(name + change);
}
