// The rules of jump point search (Harabor and Grastien, 2011 and 2014). Of the many equal ways over even ground it
// follows only those that take their diagonal steps first, so it can run along a ray until a wall's corner allows a
// turn. In 4-way movement, vertical steps play the part of diagonals.
import { lowestBit } from "../../core/_bits.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import { cornerRuleOf, exitTable, isOpenIn, type StepRule } from "../_neighbors.ts";
import { bitsFrom, bitsUpTo } from "../terrain/_bitmaps.ts";
import { bitmapsOf, type Field, RIM } from "../terrain/_field.ts";

/** Stands for the step that led to the start, after which any step may follow. */
export const NO_STEP = 8;

const CELLS_PER_SCAN = 24;
const LOWEST_CELLS = 0x00ffffff;
const HIGHEST_CELLS = ~0xff;

/** The set of steps worth taking after `step`: straight on, and around any corner that has just been passed. */
function turnsAfter({ steps, sides }: StepRule, block: number, step: number): number {
  if (step === NO_STEP) return 0xff;
  const left = (step + 3) & 3;
  const right = (step + 1) & 3;
  const behind = (step + 2) & 3;
  const only = (step: number): number => 1 << step;
  /** The diagonal step that lies just clockwise of a straight one. */
  const after = (step: number): number => 16 << step;
  const ifBlocked = (neighbor: number, turns: number): number => isOpenIn(block, neighbor) ? 0 : turns;
  if (step >= 4) {
    return only(step) | only(step - 4) | only(right) | ifBlocked(left, after(left)) | ifBlocked(behind, after(right));
  }
  if (steps === 4 && step % 2 === 0) return only(step) | only(left) | only(right);
  if (steps === 8 && sides < 2) return only(step) | ifBlocked(left, after(left)) | ifBlocked(right, after(step));
  return only(step) | ifBlocked(4 + behind, only(left) | after(left)) | ifBlocked(4 + right, only(right) | after(step));
}

const turnTables: Uint8Array[] = [];

/** The steps that are allowed and worth taking, at `512 * step + block`. A table saves unpredictable branches. */
export function turnTable(rule: StepRule): Uint8Array {
  return turnTables[cornerRuleOf(rule)] ??= new Uint8Array(512 * (NO_STEP + 1)).map((_, index) =>
    exitTable(rule)[index & 511] & turnsAfter(rule, index & 511, index >> 9)
  );
}

/**
 * Scans from the bit `origin` towards later bits, until a wall stands in the way or a wall beside the ray ends. The
 * lines beside it are `side` bits away, and are watched from `lead` cells ahead. Returns the length as `Rays` does.
 */
function scanForward(bits: DataView, origin: number, side: number, lead: number): number {
  for (let passed = 0;; passed += CELLS_PER_SCAN) {
    const here = (origin + passed) | 0;
    const walls = ~bitsFrom(bits, here + 1);
    const left = bitsFrom(bits, here + lead - side);
    const right = bitsFrom(bits, here + lead + side);
    const stops = (walls | (~left & (left >> 1)) | (~right & (right >> 1))) & LOWEST_CELLS;
    if (stops === 0) continue;
    const index = lowestBit(stops);
    return Math.imul(passed + index + 1, 1 - 2 * ((walls >> index) & 1));
  }
}

/** The mirror image of `scanForward`. */
function scanBackward(bits: DataView, origin: number, side: number, lead: number): number {
  for (let passed = 0;; passed += CELLS_PER_SCAN) {
    const here = (origin - passed) | 0;
    const walls = ~bitsUpTo(bits, here - 1);
    const left = bitsUpTo(bits, here - lead - side);
    const right = bitsUpTo(bits, here - lead + side);
    const stops = (walls | (~left & (left << 1)) | (~right & (right << 1))) & HIGHEST_CELLS;
    if (stops === 0) continue;
    const index = Math.clz32(stops);
    return Math.imul(passed + index + 1, 1 - 2 * ((walls << index) >>> 31));
  }
}

/** Measures rays. A length is how many steps lead to the next place to turn or, negated, into a wall. */
export class Rays {
  private readonly field: Field;
  private readonly rule: StepRule;
  private readonly bits: DataView;
  private readonly rowStart: number;
  private readonly columnStart: number;
  private readonly columnLength: number;
  /** 1 if a walker may cut past the end of a wall, and so turns one cell earlier. */
  private readonly lead: number;
  private readonly hasRim: boolean;
  /** The lengths of the branching rays that have been measured, four for each cell. */
  private readonly known: Int16Array | undefined;

  constructor(field: Field, rule: StepRule, known: Int16Array | undefined) {
    const { bits, rowStart, columnStart, columnLength } = bitmapsOf(field);
    this.field = field;
    this.rule = rule;
    this.bits = bits;
    this.rowStart = rowStart;
    this.columnStart = columnStart;
    this.columnLength = columnLength;
    this.lead = rule.steps === 8 && rule.sides < 2 ? 1 : 0;
    this.hasRim = field.rim.length > 0;
    this.known = known;
  }

  /** The ray from a cell, whose column and row in the field are x and y. Its first step must be allowed. */
  length(cell: number, x: number, y: number, step: number): number {
    const branches = this.rule.steps === 4 ? (step & 1) === 0 : step >= 4;
    if (!branches) {
      return (step & 1) === 1 ? this.alongRow(cell, STEP_X[step]) : this.alongColumn(cell, x, y, STEP_Y[step]);
    }
    const { known } = this;
    const slot = 4 * cell + (step & 3);
    if (known !== undefined && known[slot] !== 0) return known[slot];
    const length = step < 4 ? this.vertical(cell, STEP_Y[step]) : this.diagonal(cell, x, y, STEP_X[step], STEP_Y[step]);
    if (known !== undefined) known[slot] = length;
    return length;
  }

  /** A ray that runs into the frame must stop on the rim, since the map goes on there. */
  private stopOnRim(cell: number, offset: number, length: number): number {
    return length < -1 && this.field.open[cell - (length + 1) * offset] === RIM ? -length - 1 : length;
  }

  private alongRow(cell: number, dx: number): number {
    const { bits, lead, field: { stride } } = this;
    const origin = this.rowStart + cell;
    const length = dx > 0 ? scanForward(bits, origin, stride, lead) : scanBackward(bits, origin, stride, lead);
    return this.hasRim ? this.stopOnRim(cell, dx, length) : length;
  }

  private alongColumn(cell: number, x: number, y: number, dy: number): number {
    const { bits, lead, columnLength } = this;
    const origin = this.columnStart + x * columnLength + y;
    const length = dy > 0
      ? scanForward(bits, origin, columnLength, lead)
      : scanBackward(bits, origin, columnLength, lead);
    return this.hasRim ? this.stopOnRim(cell, dy * this.field.stride, length) : length;
  }

  /** In 4-way movement, runs until a ray to the left or right finds a turn. */
  private vertical(cell: number, dy: number): number {
    const { open, stride } = this.field;
    for (let length = 1;; length++) {
      cell += dy * stride;
      if (open[cell] === 0) return -length;
      if (open[cell] === RIM || this.alongRow(cell, 1) > 0 || this.alongRow(cell, -1) > 0) return length;
    }
  }

  /** Runs until it passes a corner, or until one of the two straight rays that branch off it finds a turn. */
  private diagonal(cell: number, x: number, y: number, dx: number, dy: number): number {
    const { open, stride } = this.field;
    const { sides } = this.rule;
    const down = dy * stride;
    for (let length = 1;; length++) {
      const beside = open[cell + dx] & 1;
      const below = open[cell + down] & 1;
      cell += dx + down;
      x += dx;
      y += dy;
      if (open[cell] === 0 || beside + below < sides) return -length;
      const passesCorner = (~below & open[cell - dx + down]) | (~beside & open[cell + dx - down]);
      if ((passesCorner & 1) === 1 || open[cell] === RIM) return length;
      if (this.alongRow(cell, dx) > 0 || this.alongColumn(cell, x, y, dy) > 0) return length;
    }
  }
}

/** How many steps bring a ray level with a target at (dx, dy). It is not above 0 if the ray never gets there. */
export function stepsToLevel(rule: StepRule, step: number, dx: number, dy: number): number {
  const across = Math.imul(dx, STEP_X[step]);
  const down = Math.imul(dy, STEP_Y[step]);
  if (step >= 4) return Math.min(across, down);
  if ((step & 1) === 1) return dy === 0 ? across : 0;
  return dx === 0 || rule.steps === 4 ? down : 0;
}
