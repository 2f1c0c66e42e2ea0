// The floor of a solved wave, and whether a change to it is a step towards one region.
// Regions never join across an edge that wraps, so the result is connected whether or not the game wraps.
import { OFF_MAP } from "../../core/_topology.ts";
import type { Rect } from "../../core/rect.ts";
import { cellsIn, neighborTable, type Surface } from "./_box.ts";

/** The 4-connected pieces of floor inside a window. */
interface Pieces {
  /** For each cell of the window, in its order, the number of its piece; `ROCK` where there is no floor. */
  readonly labels: Int32Array;
  readonly count: number;
}

const ROCK = -1;

/** A set of cells that is emptied at no cost. */
export class CellSet {
  readonly #addedIn: Int32Array;
  #generation = 1;

  constructor(cellCount: number) {
    this.#addedIn = new Int32Array(cellCount);
  }

  clear(): void {
    this.#generation++;
  }

  add(cell: number): void {
    this.#addedIn[cell] = this.#generation;
  }

  has(cell: number): boolean {
    return this.#addedIn[cell] === this.#generation;
  }
}

export class Floor {
  /** 1 for floor. */
  readonly cells: Uint8Array;
  readonly neighbors: Int32Array;
  /** The region that is being joined to the rest. */
  readonly region: CellSet;
  readonly #surface: Surface;
  readonly #window: CellSet;
  /** Each cell's place in the window. */
  readonly #places: Int32Array;

  constructor(surface: Surface, cells: Uint8Array) {
    this.cells = cells;
    this.neighbors = neighborTable({ width: surface.width, height: surface.height });
    this.region = new CellSet(cells.length);
    this.#surface = surface;
    this.#window = new CellSet(cells.length);
    this.#places = new Int32Array(cells.length);
  }

  /** Makes `region` the one that holds a floor cell, and lists its cells. Gives up if there are more than `limit`. */
  selectRegion(origin: number, limit: number): number[] | undefined {
    const { cells, neighbors, region } = this;
    const members = [origin];
    region.clear();
    region.add(origin);
    for (const cell of members) {
      if (members.length > limit) return undefined;
      for (let side = 4 * cell; side < 4 * cell + 4; side++) {
        const next = neighbors[side];
        if (next === OFF_MAP || cells[next] === 0 || region.has(next)) continue;
        region.add(next);
        members.push(next);
      }
    }
    return members;
  }

  flip(cells: readonly number[]): void {
    for (const cell of cells) this.cells[cell] ^= 1;
  }

  /**
   * By at least how many the regions would become fewer if some cells were flipped, or -Infinity if a region might be
   * split. It looks only inside `box`, so its cost does not grow with the map. No flipped cell may be on the box's rim.
   */
  gainFrom(flipped: readonly number[], box: Rect): number {
    const window = cellsIn(this.#surface, box);
    this.#window.clear();
    window.forEach((cell, place) => {
      this.#window.add(cell);
      this.#places[cell] = place;
    });
    const before = this.#piecesIn(window);
    this.flip(flipped);
    const after = this.#piecesIn(window);
    this.flip(flipped);

    // A piece that touches the rim may go on outside, so all of its rim must stay in one piece.
    const successors = new Map<number, number>();
    const [ofRegion, ofOthers] = [new Set<number>(), new Set<number>()];
    for (let place = 0; place < window.length; place++) {
      if (before.labels[place] === ROCK || !this.#isOnRim(window[place])) continue;
      const successor = after.labels[place];
      if ((successors.get(before.labels[place]) ?? successor) !== successor) return -Infinity;
      successors.set(before.labels[place], successor);
      (this.region.has(window[place]) ? ofRegion : ofOthers).add(successor);
    }
    const enclosedBefore = before.count - successors.size;
    const enclosedAfter = after.count - new Set(successors.values()).size;
    const joinsRegion = [...ofRegion].some((piece) => ofOthers.has(piece));
    return enclosedBefore - enclosedAfter + (joinsRegion ? 1 : 0);
  }

  #isOnRim(cell: number): boolean {
    for (let side = 4 * cell; side < 4 * cell + 4; side++) {
      if (this.neighbors[side] !== OFF_MAP && !this.#window.has(this.neighbors[side])) return true;
    }
    return false;
  }

  #piecesIn(window: Int32Array): Pieces {
    const { cells, neighbors } = this;
    const places = this.#places;
    const labels = new Int32Array(window.length).fill(ROCK);
    const stack: number[] = [];
    let count = 0;
    for (let place = 0; place < window.length; place++) {
      if (cells[window[place]] === 0 || labels[place] !== ROCK) continue;
      labels[place] = count;
      stack.push(window[place]);
      while (stack.length > 0) {
        const cell = stack.pop()!;
        for (let side = 4 * cell; side < 4 * cell + 4; side++) {
          const next = neighbors[side];
          if (next === OFF_MAP || cells[next] === 0 || !this.#window.has(next) || labels[places[next]] !== ROCK) {
            continue;
          }
          labels[places[next]] = count;
          stack.push(next);
        }
      }
      count++;
    }
    return { labels, count };
  }
}
