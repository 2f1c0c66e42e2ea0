// Chokepoints where cut vertices do not tell: one cell carries several places of a large walker, or moves go one way.
// The map is halved again and again. For each half, whatever stays joined without any of its cells shrinks to one node,
// so the graph that is left is about as large as that half. At a single cell, it shows whether a region fell apart.
import { type Corners, type Neighborhood, OFF_MAP, wrapped } from "../../core/_topology.ts";
import type { Rect, Size } from "../../core/rect.ts";
import type { StepFactor } from "../_rules.ts";
import { graphOfArcs, strongComponents } from "./_graph.ts";
import { UNREACHED } from "./_label.ts";

export interface Walker {
  readonly size: number;
  readonly neighborhood: Neighborhood;
  readonly corners: Corners;
  /** Pairs of places in one region. */
  readonly links: readonly (readonly [number, number])[];
  readonly stepFactor: StepFactor | undefined;
}

interface Remainder {
  /** One of the places in each node. */
  readonly places: readonly number[];
  /** Four numbers for each move: the two nodes that it joins, and two places beside it that it needs, or `NO_PLACE`. */
  readonly moves: readonly number[];
}

const NO_PLACE = -1;

/** Every move within a region. The nodes are the cells of the map. */
function listMoves({ width }: Size, labels: Int32Array, walker: Walker): number[] {
  const { neighborhood: { steps, next }, corners, links, stepFactor } = walker;
  const moves = links.flatMap((link) => [...link, NO_PLACE, NO_PLACE]);
  const isOpen = (place: number): boolean => labels[place] !== UNREACHED;
  for (let from = 0; from < labels.length; from++) {
    const [x, y] = [from % width, Math.floor(from / width)];
    for (let step = 0; step < steps && isOpen(from); step++) {
      const to = next(x, y, step);
      if (to === OFF_MAP || labels[to] !== labels[from]) continue;
      const sides = steps === 8 && step >= 4 ? [next(x, y, step - 4), next(x, y, (step + 1) % 4)] : undefined;
      // No one cell blocks both ways round such a diagonal step, and leaves its ends.
      if (!stepFactor && sides?.every(isOpen)) continue;
      const needs = !sides || corners === "squeeze"
        ? [[NO_PLACE, NO_PLACE]]
        : (corners === "avoid" ? [sides] : sides.map((side) => [side, side])).filter((pair) => pair.every(isOpen));
      if (needs.length === 0 || stepFactor?.(x, y, step, to % width, Math.floor(to / width)) === Infinity) continue;
      for (const [one, other] of needs) moves.push(from, to, one, other);
    }
  }
  return moves;
}

/** Merges the nodes that can reach each other without a lost place. A node that then has no moves is left out. */
function shrink({ places, moves }: Remainder, isLost: (place: number) => boolean): Remainder {
  const lost = places.map(isLost);
  const arcs: number[] = [];
  for (let move = 0; move < moves.length; move += 4) {
    if (lost[moves[move]] || lost[moves[move + 1]]) continue;
    if (moves[move + 2] !== NO_PLACE && (isLost(moves[move + 2]) || isLost(moves[move + 3]))) continue;
    arcs.push(moves[move], moves[move + 1]);
  }
  const leaders = strongComponents(graphOfArcs(places.length, arcs));
  const rest = { places: [] as number[], moves: [] as number[] };
  const numbers = places.map(() => UNREACHED);
  const renumber = (node: number): number =>
    numbers[node] === UNREACHED ? numbers[node] = rest.places.push(places[node]) - 1 : numbers[node];
  for (let move = 0; move < moves.length; move += 4) {
    const [from, to] = [leaders[moves[move]], leaders[moves[move + 1]]];
    if (from !== to) rest.moves.push(renumber(from), renumber(to), moves[move + 2], moves[move + 3]);
  }
  return rest;
}

function halvesOf({ x, y, width, height }: Rect): readonly Rect[] {
  const [left, top] = [width >> 1, height >> 1];
  return width > height
    ? [{ x, y, width: left, height }, { x: x + left, y, width: width - left, height }]
    : [{ x, y, width, height: top }, { x, y: y + top, width, height: height - top }];
}

/** 1 for each cell whose loss would split a region. `labels` has the region of each of the walker's places. */
export function splittingCells(map: Size, labels: Int32Array, walker: Walker): Uint8Array {
  const splits = new Uint8Array(labels.length);
  const reach = walker.size - 1;
  const search = (area: Rect, outer: Remainder): void => {
    // Where the map does not wrap, no walker hangs over its edge, so this is right there too.
    const isLost = (place: number): boolean =>
      wrapped((place % map.width) + reach - area.x, map.width) < area.width + reach &&
      wrapped(Math.floor(place / map.width) + reach - area.y, map.height) < area.height + reach;
    const rest = shrink(outer, isLost);
    if (rest.moves.length === 0) return;
    if (area.width * area.height > 1) return halvesOf(area).forEach((half) => search(half, rest));
    const regions = rest.places.filter((place) => !isLost(place)).map((place) => labels[place]);
    splits[area.y * map.width + area.x] = +(new Set(regions).size < regions.length);
  };
  search({ x: 0, y: 0, ...map }, { places: [...labels.keys()], moves: listMoves(map, labels, walker) });
  return splits;
}
