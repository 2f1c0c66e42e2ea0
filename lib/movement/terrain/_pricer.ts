// What single moves cost, for the code that follows a route from cell to cell.
import { inBounds } from "../../core/_bounds.ts";
import { STEP_X, STEP_Y, wrapped } from "../../core/_topology.ts";
import { flagsOf } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { entryCost } from "../_costs.ts";
import type { Link } from "../_options.ts";
import type { Rules } from "../_rules.ts";
import { cellOf, costOf, type Field, inWindow } from "./_field.ts";
import { crowded, hasOccupants } from "./_shape.ts";

/** Reads only the cells that each move touches. On an axis that wraps, it takes any coordinate. */
export class Pricer {
  readonly rules: Rules;
  readonly terrain: Grid<unknown>;
  /** A shaped field to read in place of the terrain. Steps must then start inside its window. */
  readonly field: Field | undefined;
  /** A cell to treat as open, whatever is there. */
  opened: Point | undefined = undefined;
  /** Whether the first cell that was read is a boolean. */
  private isBoolean: boolean | undefined = undefined;
  /** The field, if a step's price depends on nothing else. Most routes are priced several times over. */
  private readonly plainField: Field | undefined;
  /** Whether every open cell is known to cost 1. */
  private readonly costsOne: boolean;
  private readonly flags: Uint8Array | undefined;

  constructor(rules: Rules, terrain: Grid<unknown>, field?: Field) {
    this.rules = rules;
    this.terrain = terrain;
    this.field = field;
    this.plainField = rules.wrapsX || rules.wrapsY || rules.stepFactor ? undefined : field;
    this.flags = field ? undefined : flagsOf(terrain);
    this.costsOne = !rules.stepFactor && (field ? !field.costs : this.flags !== undefined && !hasOccupants(rules));
  }

  wrapX(x: number): number {
    return this.rules.wrapsX ? wrapped(x, this.terrain.width) : x;
  }

  wrapY(y: number): number {
    return this.rules.wrapsY ? wrapped(y, this.terrain.height) : y;
  }

  /** What it costs the walker to enter a place, or 0 if it cannot stand there. */
  costAt(x: number, y: number): number {
    const { field, rules } = this;
    if (!field) return rules.size === 1 ? this.cellCost(this.wrapX(x), this.wrapY(y)) : this.footprintCost(x, y);
    x = this.wrapX(x);
    y = this.wrapY(y);
    return inWindow(field, x, y) ? costOf(field, cellOf(field, x, y)) : 0;
  }

  /** The cost of a step out of (x, y), or Infinity if it is not allowed. The step must be one of the rule's. */
  price(x: number, y: number, step: number): number {
    const field = this.plainField;
    if (field === undefined) return this.priceByAnyRule(x, y, step);
    const { open, costs, offsets } = field;
    const { sides, factors } = this.rules.stepRule;
    const cell = cellOf(field, x, y);
    const next = cell + offsets[step];
    if (open[next] === 0) return Infinity;

    if (sides > 0 && step >= 4 && (open[cell + STEP_X[step]] & 1) + (open[next - STEP_X[step]] & 1) < sides) {
      return Infinity;
    }
    return costs === undefined ? factors[step] : costs[next] * factors[step];
  }

  /** As `price`, for a step that is known to be allowed. Where every cell costs 1, it reads nothing. */
  priceAllowed(x: number, y: number, step: number): number {
    return this.costsOne ? this.rules.stepRule.factors[step] : this.price(x, y, step);
  }

  private priceByAnyRule(x: number, y: number, step: number): number {
    const { stepRule, stepFactor } = this.rules;
    const toX = x + STEP_X[step];
    const toY = y + STEP_Y[step];
    let cost = this.costAt(toX, toY);
    if (cost === 0) return Infinity;
    if (step >= 4) {
      if (stepRule.sides > 0 && this.openSides(x, y, toX, toY) < stepRule.sides) return Infinity;
      cost *= stepRule.diagonal;
    }
    return stepFactor ? cost * stepFactor(this.wrapX(x), this.wrapY(y), step, this.wrapX(toX), this.wrapY(toY)) : cost;
  }

  /** The cost of a link, or Infinity if an end is off the map or the walker cannot arrive. */
  linkPrice({ from, to, cost }: Link): number {
    const isOnMap = inBounds(this.terrain, from.x, from.y) && inBounds(this.terrain, to.x, to.y);
    return isOnMap && this.costAt(to.x, to.y) > 0 ? cost : Infinity;
  }

  private openSides(x: number, y: number, toX: number, toY: number): number {
    return Math.sign(this.costAt(toX, y)) + Math.sign(this.costAt(x, toY));
  }

  private footprintCost(left: number, top: number): number {
    const { size } = this.rules;
    let highest = 0;
    for (let y = top; y < top + size; y++) {
      for (let x = left; x < left + size; x++) {
        const cost = this.cellCost(this.wrapX(x), this.wrapY(y));
        if (cost === 0) return 0;
        highest = Math.max(highest, cost);
      }
    }
    return highest;
  }

  private cellCost(x: number, y: number): number {
    const { terrain, flags, rules, opened } = this;
    if (!inBounds(terrain, x, y)) return 0;
    if (opened && x === opened.x && y === opened.y) return 1;
    const cost = flags ? flags[y * terrain.width + x] : this.checkedCost(x, y);
    if (cost === 0 || rules.obstacles?.has(x, y)) return 0;
    return rules.crowd?.has(x, y) ? crowded(rules, cost) : cost;
  }

  private checkedCost(x: number, y: number): number {
    const value = this.terrain.at(x, y);
    return entryCost(this.rules.where, this.isBoolean ??= typeof value === "boolean", value, x, y);
  }
}
