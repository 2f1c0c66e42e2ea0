// The wave: for each place, the set of patterns that are still possible there. Every change is propagated until each
// pattern that is left fits some pattern on each of its sides (arc consistency, by Mackworth's AC-3).
import { lowestBit } from "../../core/_bits.ts";
import { Agenda } from "./_agenda.ts";
import { neighborTable, type Surface } from "./_box.ts";
import type { Supports } from "./_supports.ts";
import { patternSet, type Tables } from "./_tables.ts";

export class Wave {
  readonly surface: Surface;
  readonly tables: Tables;
  readonly cellCount: number;
  readonly agenda: Agenda;
  /** Each cell's set of patterns, one after another. An empty set at the end stands for whatever is off the grid. */
  readonly sets: Int32Array;
  /** The cells visited so far. Work is bounded by this count, and never by time. */
  work = 0;

  readonly #supports: Supports;
  /** What the cell that is being visited allows beside it. */
  readonly #allowed: Int32Array;
  readonly #neighbors: Int32Array;
  /** A ring of the cells whose neighbours have not yet heard of their change. */
  readonly #pending: Int32Array;
  readonly #isPending: Uint8Array;
  #head = 0;
  #tail = 0;
  /** What `undo` needs: for each changed cell, its old set, its old rank and the cell itself. */
  #trail = new Int32Array(0x400);
  #trailLength = 0;
  /** A cell is saved only once between two checkpoints. Epoch 0 saves nothing. */
  readonly #savedIn: Int32Array;
  #epoch = 0;
  #epochs = 0;

  /** Every pattern is possible everywhere, and nothing has been propagated yet. */
  constructor(surface: Surface, tables: Tables, supports: Supports) {
    const cellCount = surface.width * surface.height;
    this.surface = surface;
    this.tables = tables;
    this.cellCount = cellCount;
    this.agenda = new Agenda(surface);
    this.sets = new Int32Array((cellCount + 1) * tables.words);
    this.#supports = supports;
    this.#allowed = new Int32Array(4 * tables.words);
    this.#neighbors = neighborTable(surface, cellCount);
    this.#pending = new Int32Array(cellCount + 1);
    this.#isPending = new Uint8Array(cellCount);
    this.#savedIn = new Int32Array(cellCount);
    this.sets.set(patternSet(tables, () => true));
    for (let filled = tables.words; filled < this.sets.length; filled *= 2) this.sets.copyWithin(filled, 0, filled);
    this.sets.fill(0, cellCount * tables.words);
    for (let cell = 0; cell < cellCount; cell++) this.#enqueue(cell);
  }

  has(cell: number, pattern: number): boolean {
    return (this.sets[cell * this.tables.words + (pattern >> 5)] & (1 << (pattern & 31))) !== 0;
  }

  /** The pattern of a decided cell. */
  patternAt(cell: number): number {
    const start = cell * this.tables.words;
    let word = 0;
    while (this.sets[start + word] === 0) word++;
    return 32 * word + lowestBit(this.sets[start + word]);
  }

  /** The pattern of each cell, once all are decided. */
  solution(): Uint16Array {
    const patterns = new Uint16Array(this.cellCount);
    for (let cell = 0; cell < patterns.length; cell++) patterns[cell] = this.patternAt(cell);
    return patterns;
  }

  /** Keeps only a cell's allowed patterns. Returns false if none is left, after which the caller must undo. */
  narrow(cell: number, allowed: Int32Array): boolean {
    const start = cell * this.tables.words;
    return allowed.every((bits, word) => (this.sets[start + word] & ~bits) === 0) ||
      this.#intersect(cell, allowed, 0, 1);
  }

  /** Narrows a cell and propagates. If that is a contradiction, it changes nothing and returns false. */
  tryToNarrow(cell: number, allowed: Int32Array): boolean {
    this.commit();
    const checkpoint = this.checkpoint();
    if (this.narrow(cell, allowed) && this.propagate()) return true;
    this.undo(checkpoint);
    return false;
  }

  /** Leaves a cell with one pattern. */
  decide(cell: number, pattern: number): void {
    const { words } = this.tables;
    this.#willChange(cell);
    for (let word = 0; word < words; word++) this.sets[cell * words + word] = 0;
    this.sets[cell * words + (pattern >> 5)] = 1 << (pattern & 31);
  }

  /** Takes one pattern from a cell that has others. */
  ban(cell: number, pattern: number): void {
    this.#willChange(cell);
    this.sets[cell * this.tables.words + (pattern >> 5)] &= ~(1 << (pattern & 31));
  }

  /** Gives some cells the sets that they have in `earlier`, a copy of `sets`, and propagates. It cannot be undone. */
  reopen(cells: Int32Array, earlier: Int32Array): void {
    const { words } = this.tables;
    this.commit();
    for (const cell of cells) {
      for (let word = cell * words; word < (cell + 1) * words; word++) this.sets[word] = earlier[word];
      this.#enqueue(cell);
      for (let side = 4 * cell; side < 4 * cell + 4; side++) {
        if (this.#neighbors[side] < this.cellCount) this.#enqueue(this.#neighbors[side]);
      }
    }
    this.propagate();
  }

  /** Goes back to `earlier`, a copy of `sets` in which everything was propagated. */
  restart(earlier: Int32Array): void {
    this.commit();
    this.agenda.restart();
    this.sets.set(earlier);
    for (let cell = 0; cell < this.cellCount; cell++) this.#enqueue(cell);
    this.propagate();
  }

  /** Tells the neighbours of every changed cell. Returns false at a contradiction, after which the caller must undo. */
  propagate(): boolean {
    const { sets, agenda } = this;
    const { words } = this.tables;
    const supports = this.#supports;
    const allowed = this.#allowed;
    const neighbors = this.#neighbors;
    while (this.#head !== this.#tail) {
      const cell = this.#dequeue();
      agenda.setRank(cell, supports(sets, cell * words, allowed));
      this.work++;
      // Most visits change few neighbours, so all four are looked at in one pass before any is narrowed.
      const north = neighbors[4 * cell];
      const east = neighbors[4 * cell + 1];
      const south = neighbors[4 * cell + 2];
      const west = neighbors[4 * cell + 3];
      let northLoses = 0;
      let eastLoses = 0;
      let southLoses = 0;
      let westLoses = 0;
      for (let word = 0; word < words; word++) {
        northLoses |= sets[north * words + word] & ~allowed[4 * word];
        eastLoses |= sets[east * words + word] & ~allowed[4 * word + 1];
        southLoses |= sets[south * words + word] & ~allowed[4 * word + 2];
        westLoses |= sets[west * words + word] & ~allowed[4 * word + 3];
      }
      const holds = (northLoses === 0 || this.#intersect(north, allowed, 0, 4)) &&
        (eastLoses === 0 || this.#intersect(east, allowed, 1, 4)) &&
        (southLoses === 0 || this.#intersect(south, allowed, 2, 4)) &&
        (westLoses === 0 || this.#intersect(west, allowed, 3, 4));
      if (!holds) return false;
    }
    return true;
  }

  /** A mark to which `undo` can go back. Nothing may be waiting to be propagated. */
  checkpoint(): number {
    this.#epoch = ++this.#epochs;
    return this.#trailLength;
  }

  undo(checkpoint: number): void {
    const { words } = this.tables;
    const trail = this.#trail;
    while (this.#head !== this.#tail) this.#dequeue();
    while (this.#trailLength > checkpoint) {
      const start = this.#trailLength -= words + 2;
      const cell = trail[start + words + 1];
      for (let word = 0; word < words; word++) this.sets[cell * words + word] = trail[start + word];
      this.agenda.setRank(cell, trail[start + words]);
    }
    this.#epoch = ++this.#epochs;
  }

  /** Forgets every checkpoint. */
  commit(): void {
    this.#trailLength = this.#epoch = 0;
  }

  /** The words of the allowed set are `stride` apart, from `start` on. Returns whether any pattern is left. */
  #intersect(cell: number, allowed: Int32Array, start: number, stride: number): boolean {
    const { sets } = this;
    const { words } = this.tables;
    this.#willChange(cell);
    let kept = 0;
    for (let word = 0; word < words; word++) kept |= sets[cell * words + word] &= allowed[start + stride * word];
    return kept !== 0;
  }

  #willChange(cell: number): void {
    if (this.#epoch !== 0 && this.#savedIn[cell] !== this.#epoch) this.#save(cell);
    this.#enqueue(cell);
  }

  #save(cell: number): void {
    const { words } = this.tables;
    const start = this.#trailLength;
    this.#trailLength += words + 2;
    if (this.#trailLength > this.#trail.length) {
      const longer = new Int32Array(2 * this.#trailLength);
      longer.set(this.#trail);
      this.#trail = longer;
    }
    const trail = this.#trail;
    for (let word = 0; word < words; word++) trail[start + word] = this.sets[cell * words + word];
    trail[start + words] = this.agenda.ranks[cell];
    trail[start + words + 1] = cell;
    this.#savedIn[cell] = this.#epoch;
  }

  #enqueue(cell: number): void {
    if (this.#isPending[cell] === 1) return;
    this.#isPending[cell] = 1;
    this.#pending[this.#tail] = cell;
    if (++this.#tail === this.#pending.length) this.#tail = 0;
  }

  #dequeue(): number {
    const cell = this.#pending[this.#head];
    if (++this.#head === this.#pending.length) this.#head = 0;
    this.#isPending[cell] = 0;
    return cell;
  }
}
