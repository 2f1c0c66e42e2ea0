import { inBounds } from "../../core/_bounds.ts";
import type { Point } from "../../core/point.ts";
import * as t from "../../deps/io_ts.ts";
import type { Lock, Puzzle } from "../../generate/locks/_puzzle.ts";
import { type Codec, define, type Read, type Reject } from "./_define.ts";
import { grid } from "./_grid.ts";
import { integer, point } from "./_simple.ts";

interface StoredLock {
  readonly cells: unknown[];
  readonly key: unknown;
  readonly prize?: unknown;
}

interface Form {
  readonly locks: StoredLock[];
  readonly vaults: StoredLock[];
  readonly order: number[];
  readonly zones: unknown;
}

function checkPuzzle({ locks, vaults, order, zones }: Puzzle, reject: Reject): void {
  const { width, height } = zones;
  const checkCell = (path: string, cell: Point): void => {
    if (!inBounds(zones, cell.x, cell.y)) reject(path, `a cell on the ${width}x${height} map`, cell);
  };
  const checkLock = (path: string, { cells, key }: Lock): void => {
    if (cells.length === 0) reject(`${path}.cells`, "at least one cell", cells);
    cells.forEach((cell, index) => checkCell(`${path}.cells.${index}`, cell));
    checkCell(`${path}.key`, key);
  };
  locks.forEach((lock, index) => checkLock(`locks.${index}`, lock));
  vaults.forEach((vault, index) => {
    checkLock(`vaults.${index}`, vault);
    checkCell(`vaults.${index}.prize`, vault.prize);
  });
  const unused = new Set([...locks, ...vaults].keys());
  order.forEach((lock, index) => {
    if (!unused.delete(lock)) reject(`order.${index}`, "the index of a lock or vault that is not listed before", lock);
  });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const zone = zones.at(x, y);
      if (!(Number.isInteger(zone) && zone >= -1 && zone <= order.length)) {
        reject("zones", `a grid of integers from -1 to ${order.length}`, zone);
      }
    }
  }
}

function loadLock(path: string, { cells, key }: StoredLock, read: Read): Lock {
  return {
    cells: cells.map((cell, index) => read(`${path}.cells.${index}`, point, cell)),
    key: read(`${path}.key`, point, key),
  };
}

function saveLock({ cells, key }: Lock): StoredLock {
  return { cells: cells.map(point.encode), key: point.encode(key) };
}

/**
 * What `Locks.place` gives: the locks, vaults, solving order and zones. Every cell must lie on the grid of zones.
 *
 * ```ts
 * import { Codec, Locks, MapGen, pipe, Random } from "gloam";
 * const puzzle = pipe(MapGen.bsp({ width: 60, height: 30 }), Random.flatMap(Locks.place({ count: 2 })), Random.run(1));
 * const restored = Codec.locks.decode(JSON.parse(JSON.stringify(Codec.locks.encode(puzzle))));
 * restored._tag === "Right" && restored.right.order; // => [0, 1]
 * ```
 */
export const locks: Codec<Puzzle> = /* @__PURE__ */ define<Puzzle, Form>({
  where: "Codec.locks",
  version: 1,
  form: () => {
    const list = t.array(t.type({ cells: t.UnknownArray, key: t.unknown }));
    return t.type({ locks: list, vaults: list, order: t.array(integer()), zones: t.unknown });
  },
  is: (value) => {
    const lock = { cells: t.array(point), key: point };
    const vaults = t.array(t.type({ ...lock, prize: point }));
    return t.type({ locks: t.array(t.type(lock)), vaults, order: t.array(integer()), zones: grid(t.number) }).is(value);
  },
  check: checkPuzzle,
  load: (form, _, read) => ({
    locks: form.locks.map((lock, index) => loadLock(`locks.${index}`, lock, read)),
    vaults: form.vaults.map((vault, index) => ({
      ...loadLock(`vaults.${index}`, vault, read),
      prize: read(`vaults.${index}.prize`, point, vault.prize),
    })),
    order: [...form.order],
    zones: read("zones", grid(t.number), form.zones),
  }),
  save: ({ locks, vaults, order, zones }) => ({
    locks: locks.map(saveLock),
    vaults: vaults.map((vault) => ({ ...saveLock(vault), prize: point.encode(vault.prize) })),
    order: [...order],
    zones: grid(t.number).encode(zones),
  }),
});
