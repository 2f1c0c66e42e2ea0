// The steps and links around a cell as a list, for the code that is not in a hurry.
import { inBounds, isSamePoint } from "../../core/_bounds.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { opposite, stepAlong } from "../_neighbors.ts";
import type { Terrain } from "../_options.ts";
import type { Rules } from "../_rules.ts";
import { keyOf, type PlaceKey } from "../_cell_set.ts";
import { Pricer } from "./_pricer.ts";

/** The headings from this one up stand for the links of the rules, in order. */
export const FIRST_LINK = 8;

/** The order that breaks ties: N, E, S, W, NE, NW, SE, SW, and then the links. */
const HEADINGS = [0, 1, 2, 3, 4, 7, 5, 6];

/** A step or a link between one cell and another. */
export interface Move {
  /** The other cell. */
  readonly x: number;
  readonly y: number;
  readonly heading: number;
  readonly cost: number;
}

/** The allowed moves out of a cell or, if `inward`, into it. Only those whose other cell is `wanted` are priced. */
export function movesAt(pricer: Pricer, at: Point, inward: boolean, wanted: (x: number, y: number) => boolean): Move[] {
  const { stepRule, links } = pricer.rules;
  const moves: Move[] = [];
  for (const heading of HEADINGS) {
    if (((stepRule.headings >> heading) & 1) === 0) continue;
    const step = stepAlong(stepRule, heading, at.x, at.y);
    const x = pricer.wrapX(at.x + STEP_X[step]);
    const y = pricer.wrapY(at.y + STEP_Y[step]);
    if (!inBounds(pricer.terrain, x, y) || !wanted(x, y)) continue;
    const cost = inward ? pricer.price(x, y, opposite(step)) : pricer.price(at.x, at.y, step);
    if (cost < Infinity) moves.push({ x, y, heading, cost });
  }
  links.forEach((link, index) => {
    if (!isSamePoint(inward ? link.to : link.from, at)) return;
    const { x, y } = inward ? link.from : link.to;
    const cost = pricer.linkPrice(link);
    if (cost < Infinity && wanted(x, y)) moves.push({ x, y, heading: FIRST_LINK + index, cost });
  });
  return moves;
}

/**
 * The places from which one move would bring a walker, or any cell of a large one, onto `goal` if that were open.
 * They are all open, except that `start` may be blocked.
 */
export function placesBeside(terrain: Terrain, rules: Rules, goal: Point, start?: Point): Point[] {
  if (!inBounds(terrain, goal.x, goal.y)) return [];
  const pricer = new Pricer(rules, terrain);
  pricer.opened = goal;
  const covering = new Map<PlaceKey, Point>();
  for (let dy = 0; dy < rules.size; dy++) {
    for (let dx = 0; dx < rules.size; dx++) {
      const place = { x: pricer.wrapX(goal.x - dx), y: pricer.wrapY(goal.y - dy) };
      covering.set(keyOf(place.x, place.y), place);
    }
  }
  const canStand = (x: number, y: number): boolean =>
    !covering.has(keyOf(x, y)) && ((x === start?.x && y === start.y) || pricer.costAt(x, y) > 0);
  const moves = [...covering.values()].flatMap((place) => movesAt(pricer, place, true, canStand));
  return [...new Map(moves.map(({ x, y }) => [keyOf(x, y), { x, y }])).values()];
}
