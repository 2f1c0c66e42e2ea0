// How the player gets about a level. As for paths, a large player's place is its top left cell.
import { inBounds } from "../../core/_bounds.ts";
import { checkArray, checkedPoint, checkInteger, fail } from "../../core/_check.ts";
import { checkedCorners, checkedDiagonal, checkedTopology, neighborhoodOf } from "../../core/_topology.ts";
import { type Corners, OFF_MAP, type TopologyOptions, wrapped } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Accepted, Movement } from "../../movement/_options.ts";
import { type Graph, graphOfCells } from "../../movement/regions/_graph.ts";
import type { Board } from "../mapgen/_board.ts";
import { cellOf } from "../mapgen/_cells.ts";

const LARGEST_PLAYER = 64;
const EAST = 1;
const SOUTH = 2;

/** A checked copy of a game's movement. */
export interface Rules extends TopologyOptions {
  readonly where: string;
  readonly size: number;
  /** Absent if there are no diagonal steps. */
  readonly corners: Corners | undefined;
  readonly links: readonly (readonly Point[])[];
}

export interface Player {
  readonly board: Board;
  readonly size: number;
  readonly corners: Corners | undefined;
  /** 1 for each place where the player fits. */
  readonly places: Uint8Array;
  /** A diagonal step that does not squeeze is left out, since it only joins what two straight steps join. */
  readonly steps: Graph;
  /** The links that lead from one place to another. */
  readonly links: readonly (readonly number[])[];
}

export function checkedRules(where: string, movement: Accepted<Movement>): Rules {
  const { size = 1, hex, wrap, links = [] } = movement;
  checkedTopology(where, movement);
  checkInteger(where, "size", size, 1, LARGEST_PLAYER);
  const corners = checkedCorners(where, movement.corners);
  const diagonal = checkedDiagonal(where, movement.diagonal);
  checkArray(where, "links", links);
  const ends = Array.from(
    links,
    (link) => (["from", "to"] as const).map((end) => checkedPoint(where, `each link's ${end}`, link?.[end])),
  );
  return { where, size, corners: diagonal ? corners : undefined, hex, wrap, links: ends };
}

/** 1 for each place whose cells are all 1 in `open`. */
export function placesIn(board: Board, size: number, open: Uint8Array): Uint8Array {
  const { width } = board.size;
  const { next } = neighborhoodOf(board.topology, board.size, false);
  const narrowed = (places: Uint8Array, step: number): Uint8Array =>
    places.map((fits, cell) => {
      const beside = fits ? next(cell % width, Math.floor(cell / width), step) : OFF_MAP;
      return beside === OFF_MAP ? 0 : places[beside];
    });
  for (let side = 1; side < size; side++) open = narrowed(narrowed(open, EAST), SOUTH);
  return open;
}

export function playerOn(board: Board, { where, size, corners, links }: Rules): Player {
  if (board.topology.hex && size > 1) fail(where, "size", "1 with hex", size);
  const places = placesIn(board, size, board.floor);
  return {
    board,
    size,
    corners,
    places,
    steps: graphOfCells(places, board.size.width, neighborhoodOf(board.topology, board.size, corners === "squeeze")),
    links: links
      .filter((ends) => ends.every(({ x, y }) => inBounds(board.size, x, y)))
      .map((ends) => ends.map((end) => cellOf(board.size, end)))
      .filter((ends) => ends.every((end) => places[end] === 1)),
  };
}

/** The diagonal steps that `steps` leaves out, and that let the player pass by some places without treading on any. */
export function stepsPast({ board, places, corners }: Player, passed: readonly number[]): number[][] {
  if (board.topology.hex || !corners || corners === "squeeze") return [];
  const { width } = board.size;
  const { next } = neighborhoodOf(board.topology, board.size, true);
  return passed.flatMap((place) =>
    [0, 1, 2, 3].flatMap((side) => {
      const [from, to, opposite] = [side, (side + 1) % 4, side + 4]
        .map((step) => next(place % width, Math.floor(place / width), step));
      const isAllowed = places[from] === 1 && places[to] === 1 && (corners === "cut" || passed.includes(opposite));
      return isAllowed ? [[from, to], [to, from]] : [];
    })
  );
}

/** The square of cells that goes right and down (1) or left and up (-1) from a cell, across every edge. */
function squareFrom({ board: { size: { width, height } }, size }: Player, cell: number, sign: 1 | -1): number[] {
  return Array.from({ length: size * size }, (_, index) => {
    const y = wrapped(Math.floor(cell / width) + sign * Math.floor(index / size), height);
    return y * width + wrapped((cell % width) + sign * (index % size), width);
  });
}

/** The cells under the player, at a place where it fits. */
export function cellsUnder(player: Player, place: number): number[] {
  return squareFrom(player, place, 1);
}

/** The places at which the player is on a cell. It never fits where it would hang over an edge that does not wrap. */
export function placesOver(player: Player, cell: number): number[] {
  return squareFrom(player, cell, -1).filter((place) => player.places[place] === 1);
}
