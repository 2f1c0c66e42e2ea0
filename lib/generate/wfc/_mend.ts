// One change to a solved wave: reopen a box, demand floor or rock in some cells, and solve the box again with as
// many of its old patterns as possible. The change stays only if it leaves fewer regions.
import { lowestBit } from "../../core/_bits.ts";
import type { Rect } from "../../core/rect.ts";
import { boxAround, cellsIn, grown } from "./_box.ts";
import { Floor } from "./_floor.ts";
import { type Demand, demandOf, type Output, valueIn } from "./_output.ts";
import { choosePattern, collapse, type Search } from "./_search.ts";

/** How far a change may go. */
export interface Leeway {
  /** How many cells around the demanded ones may change too. */
  readonly margin: number;
  /** How far beyond that to look, to see that no region is split. */
  readonly view: number;
  /** The least drop in the number of regions. */
  readonly minGain: number;
}

/** Looking at a cell of the floor takes about this share of the time of a visit to a cell of the wave. */
export const WORK_PER_LOOK = 0.25;

export class Mender {
  readonly search: Search;
  readonly output: Output;
  readonly floor: Floor;
  /** The number of floor cells before any change. */
  readonly firstFloor: number;
  /** The cells of floor that the changes have added, less those that they have taken away. */
  surplus = 0;
  readonly wantsFloor: Demand;
  readonly wantsRock: Demand;
  /** The solution as it stands. */
  readonly patterns: Uint16Array;
  readonly #isFloor: readonly boolean[];
  readonly #likeness: Float64Array;

  /** `isFloor` has an entry for each value of the model. */
  constructor(search: Search, output: Output, isFloor: readonly boolean[]) {
    const { wave } = search;
    this.search = search;
    this.output = output;
    this.wantsFloor = demandOf(wave.tables, (value) => isFloor[value]);
    this.wantsRock = demandOf(wave.tables, (value) => !isFloor[value]);
    this.#isFloor = isFloor;
    this.patterns = wave.solution();
    this.#likeness = new Float64Array(wave.tables.count);
    const cells = new Uint8Array(output.owners.length);
    for (let cell = 0; cell < cells.length; cell++) cells[cell] = this.#floorAt(cell);
    this.floor = new Floor(output, cells);
    this.firstFloor = cells.reduce((sum, flag) => sum + flag, 0);
  }

  /** Whether the pinned cells leave an output cell free to be floor. */
  mayBeFloor(cell: number): boolean {
    const allowed = this.wantsFloor(this.output.offsets[cell]);
    const start = this.output.owners[cell] * allowed.length;
    for (let word = 0; word < allowed.length; word++) {
      if ((allowed[word] & this.search.initial[start + word]) !== 0) return true;
    }
    return false;
  }

  /** Makes a demand of an output cell. Returns false, and changes nothing, if it cannot be met. */
  demand(cell: number, demand: Demand): boolean {
    return this.search.wave.tryToNarrow(this.output.owners[cell], demand(this.output.offsets[cell]));
  }

  /**
   * Tries a change around some output cells. `makeDemands` runs once their box is open. It gets the output cells that
   * may change, and says if it succeeded.
   */
  attempt(cells: readonly number[], leeway: Leeway, makeDemands: (open: Int32Array) => boolean): boolean {
    const { search, output, floor } = this;
    const { wave } = search;
    const { size } = wave.tables;
    // Every pattern that covers a cell within the margin is reopened.
    const free = grown(boxAround(output, cells), leeway.margin);
    const box = {
      x: free.x - size + 1,
      y: free.y - size + 1,
      width: free.width + size - 1,
      height: free.height + size - 1,
    };
    const reopened = cellsIn(wave.surface, box);
    wave.reopen(reopened, search.initial);
    // Near an edge, a cell outside the margin may be covered only by reopened patterns, and so change too.
    const covered = grown(free, size - 1);
    const open = cellsIn(output, covered);
    const isSolved = makeDemands(open) && !collapse(search, (cell) => this.#chooseLikeOld(cell));
    const flipped = isSolved ? [...open].filter((cell) => this.#floorAt(cell) !== floor.cells[cell]) : [];
    if (flipped.length > 0 && this.#isGain(flipped, covered, leeway)) {
      floor.flip(flipped);
      for (const cell of flipped) this.surplus += floor.cells[cell] === 1 ? 1 : -1;
      for (const cell of reopened) this.patterns[cell] = wave.patternAt(cell);
      return true;
    }
    wave.commit();
    for (const cell of reopened) wave.decide(cell, this.patterns[cell]);
    wave.propagate();
    return false;
  }

  #isGain(flipped: readonly number[], covered: Rect, { view, minGain }: Leeway): boolean {
    // A close look is cheap and mostly enough. A wider one can see that a cut passage has a way round.
    return [1, view].some((margin) => {
      const window = grown(covered, margin);
      this.search.wave.work += WORK_PER_LOOK * Math.min(window.width * window.height, this.floor.cells.length);
      return this.floor.gainFrom(flipped, window) >= minGain;
    });
  }

  #floorAt(cell: number): 0 | 1 {
    const { wave } = this.search;
    const pattern = wave.patternAt(this.output.owners[cell]);
    return this.#isFloor[valueIn(wave.tables, pattern, this.output.offsets[cell])] ? 1 : 0;
  }

  /** A cell's old pattern if it still fits, and otherwise most likely one that differs little from it. */
  #chooseLikeOld(cell: number): number {
    const { wave } = this.search;
    const old = this.patterns[cell];
    if (wave.has(cell, old)) return old;
    const { tables, sets } = wave;
    for (let word = 0; word < tables.words; word++) {
      for (let bits = sets[cell * tables.words + word]; bits !== 0; bits &= bits - 1) {
        const pattern = 32 * word + lowestBit(bits);
        let weight = this.search.weights[pattern];
        for (let offset = 0; offset < tables.size * tables.size; offset++) {
          if (valueIn(tables, pattern, offset) !== valueIn(tables, old, offset)) weight /= 8;
        }
        this.#likeness[pattern] = weight;
      }
    }
    return choosePattern(this.search, cell, this.#likeness);
  }
}
