// Questions about a finished level. Steps go across the sides of cells, as in the guarantees of a level.
import { neighborhoodOf } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { flood, type Graph, graphOfCells, labelAreas } from "../../movement/regions/_graph.ts";
import { UNREACHED } from "../../movement/regions/_label.ts";
import { type Board, type LevelLike, readBoard } from "./_board.ts";
import { pointOf } from "./_cells.ts";

/** A few figures about a level, by which to choose among seeds. */
export interface Measures {
  /** The number of walkable cells. */
  readonly floor: number;
  /** The number of walkable cells with only one walkable neighbour. */
  readonly deadEnds: number;
  /** The number of obstacles that a walker can go all the way round: a block of rock, a lake or a single pillar. */
  readonly loops: number;
  /** The fewest steps from the start to the exit, or Infinity if there is no way. */
  readonly walk: number;
}

/** A door, a corridor or a web of corridors that joins rooms. */
export interface Passage {
  /** Two or more rooms, as indices into the level's `rooms`, in rising order. */
  readonly rooms: readonly number[];
  /** Its walkable cells in reading order. There are none where two rooms open straight into each other. */
  readonly cells: readonly Point[];
  /** Those of its cells that are among the level's `doors`. */
  readonly doors: readonly Point[];
}

function sideSteps({ floor, size, topology }: Board): Graph {
  return graphOfCells(floor, size.width, neighborhoodOf(topology, size, false));
}

/** The loops that go round nothing: four open squares, or three open hexes, that meet at a corner. */
function countOpenCorners({ floor, size, topology }: Board): number {
  const { next } = neighborhoodOf(topology, size, true);
  // For each corner that a cell answers for, the steps to the other cells there.
  const corners = topology.hex ? [[0, 1], [1, 2]] : [[1, 2, 5]];
  let count = 0;
  for (let y = 0, cell = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++, cell++) {
      if (floor[cell] === 0) continue;
      for (const steps of corners) count += +steps.every((step) => floor[next(x, y, step)] === 1);
    }
  }
  return count;
}

/**
 * Measures a level. Steps are not diagonal, and follow the level's `topology`. A way round a map that wraps is a loop.
 *
 * ```ts
 * import { MapGen, Random } from "gloam";
 * const { floor, loops } = MapGen.measure(Random.run("ember")(MapGen.maze({ width: 21, height: 11 })));
 * [floor, loops]; // => [99, 0]
 * ```
 */
export function measure(level: LevelLike): Measures {
  const board = readBoard("MapGen.measure", level);
  const { floor: open, start, exit, topology } = board;
  const graph = sideSteps(board);
  const regions: number[] = [];
  labelAreas(graph, open, new Int32Array(open.length).fill(UNREACHED), regions);
  const floor = regions.reduce((sum, size) => sum + size, 0);
  let deadEnds = 0;
  for (let cell = 0; cell < open.length; cell++) deadEnds += +(graph.first[cell + 1] - graph.first[cell] === 1);
  // Euler's formula. On a torus without a wall, one open corner follows from all the others.
  const isWholeTorus = topology.wrap === "both" && floor === open.length;
  const loops = graph.first[open.length] / 2 - floor + regions.length - countOpenCorners(board) + +isWholeTorus;
  const walk = open[start] === 1 ? flood(graph, [start]).distances[exit] : UNREACHED;
  return { floor, deadEnds, loops, walk: walk === UNREACHED ? Infinity : walk };
}

/** Each cell's room, or `UNREACHED`. Where rooms overlap, a cell is in the last. A door is in none. */
function roomLabels({ floor, size, rooms, doors }: Board): Int32Array {
  const labels = new Int32Array(floor.length).fill(UNREACHED);
  rooms.forEach(({ x, y, width, height }, room) => {
    for (let row = y; row < y + height; row++) labels.fill(room, row * size.width + x, row * size.width + x + width);
  });
  for (const door of doors) labels[door] = UNREACHED;
  return labels;
}

/**
 * Which rooms of a level join which, and by what. A passage is a connected piece of the floor outside the rooms, with
 * its doors, that touches two rooms or more. Steps are not diagonal, and follow the level's `topology`. The passages
 * come in the order of their `rooms`.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const rooms = MapGen.carveRooms([1, 8].map((x) => ({ x, y: 1, width: 3, height: 3 })));
 * const plan = pipe(MapGen.fill({ width: 12, height: 5 }), rooms, MapGen.connectRooms(), MapGen.findDoors());
 * const [passage] = pipe(plan, MapGen.finish(), Random.run(1), MapGen.passages);
 * [passage.rooms, passage.cells.length, passage.doors]; // => [[0, 1], 4, [{ x: 4, y: 2 }, { x: 7, y: 2 }]]
 * ```
 */
export function passages(level: LevelLike): readonly Passage[] {
  const board = readBoard("MapGen.passages", level);
  const { floor, size, rooms, doors } = board;
  const graph = sideSteps(board);
  // The pieces of floor outside the rooms are numbered after the rooms.
  const labels = roomLabels(board);
  const sizes = rooms.map(() => 0);
  labelAreas(graph, floor, labels, sizes);
  const pieces = sizes.map(() => ({ touches: new Set<number>(), cells: [] as number[] }));
  for (let cell = 0; cell < floor.length; cell++) {
    const label = labels[cell];
    if (label >= rooms.length) pieces[label].cells.push(cell);
    for (let arc = graph.first[cell]; arc < graph.first[cell + 1]; arc++) {
      if (labels[graph.targets[arc]] < label) pieces[label].touches.add(labels[graph.targets[arc]]);
    }
  }
  const toPoints = (cells: readonly number[]): Point[] => cells.map((cell) => pointOf(size, cell));
  return pieces.flatMap(({ touches, cells }, label): Passage[] => {
    const touched = [...touches].sort((a, b) => a - b);
    if (label < rooms.length) return touched.map((room) => ({ rooms: [room, label], cells: [], doors: [] }));
    if (touched.length < 2) return [];
    return [{ rooms: touched, cells: toPoints(cells), doors: toPoints(cells.filter((cell) => doors.has(cell))) }];
  }).sort((a, b) => a.rooms[0] - b.rooms[0] || a.rooms[1] - b.rooms[1]);
}
