// Sound implementations of different styles. Each gives the laws of its family, with default settings.
import * as O from "fp-ts/lib/Option.js";
import * as ROT from "rot-js";
import { Fov, GoalMap, Grid, Hex, Locks, MapGen, Mask, Noise, Path, Random, TileMap } from "gloam";
import { Arb, Laws } from "gloam/testing";
import { aStar, digger, lighting, lines, rays, shadows, sweeps, valueNoise, yard } from "./algorithms.ts";

const each = (names, label, lawsOf) =>
  Object.fromEntries(names.map((name) => [`${label} ${name}`, () => lawsOf(name)]));
const gloamSight = (variant) => (options) => Fov.compute({ ...options, ...variant });

const rotSight = (name) =>
  lighting((map, origin, radius, light) =>
    new ROT.FOV[name]((x, y) => Mask.has({ x, y })(map)).compute(origin.x, origin.y, Math.min(radius, 34), light)
  );

const rotPath = (name) => ({ from, to }) => (map) => {
  const points = [];
  new ROT.Path[name](to.x, to.y, (x, y) => Mask.has({ x, y })(map), { topology: 4 })
    .compute(from.x, from.y, (x, y) => points.push({ x, y }));
  return points.length > 0 ? O.some({ points, cost: points.length - 1 }) : O.none;
};

const rotLevel = (name) => ({ width, height }) =>
  Random.map((seed) => {
    ROT.RNG.setSeed(seed);
    const [maker, floor, doors] = [new ROT.Map[name](width, height, { timeLimit: Infinity }), [], []];
    maker.create((x, y, wall) => wall || floor.push({ x, y }));
    const rooms = maker.getRooms().map((room) => {
      room.getDoors((x, y) => doors.push({ x, y }));
      const [x, y] = [room.getLeft(), room.getTop()];
      return { x, y, width: room.getRight() - x + 1, height: room.getBottom() - y + 1 };
    });
    const [start, exit] = [rooms[0], rooms.at(-1)].map(({ x, y }) => ({ x, y }));
    return { map: TileMap.fromFloor(Mask.fromPoints({ width, height })(floor)), rooms, doors, start, exit };
  })(Random.int(1, 1e6));

function nearestHex(q, r) {
  const corners = [0, 1].flatMap((dq) => [0, 1].map((dr) => ({ q: Math.floor(q) + dq, r: Math.floor(r) + dr })));
  const gap = (hex) => (hex.q - q) ** 2 + (hex.q - q) * (hex.r - r) + (hex.r - r) ** 2;
  return corners.reduce((best, hex) => gap(hex) < gap(best) ? hex : best);
}

/** A line that runs between two hexes may take either side. */
const hexLines = ({ origin, radius, hex }) => (map) =>
  Grid.map((_, x, y) => {
    const [from, to] = [origin, { x, y }].map(Hex.fromPoint(hex));
    const steps = Hex.distance(from, to);
    const isOpen = (share, nudge) => {
      const [q, r] = [from.q + (to.q - from.q) * share + nudge, from.r + (to.r - from.r) * share + 2 * nudge];
      return Mask.has(Hex.toPoint(hex)(nearestHex(q, r)))(map);
    };
    const isClear = (nudge) => Array.from({ length: steps }).every((_, step) => isOpen(step / steps, nudge));
    return steps <= radius && [1e-6, -1e-6].some(isClear);
  })(map);

export const sound = {
  ...each(Fov.algorithms, "sight: gloam's", (algorithm) => Laws.sight(gloamSight({ algorithm }))),
  ...each(
    [0, 4],
    "sight: permissiveness",
    (permissiveness) => Laws.sight(gloamSight({ algorithm: "permissive", permissiveness })),
  ),
  ...each(["cut", "avoid"], "sight: corners", (corners) => Laws.sight(gloamSight({ corners }))),
  ...each(Hex.layouts, "sight: hexes", (hex) => Laws.sight(Fov.compute, { hex })),
  ...each(
    ["PreciseShadowcasting", "RecursiveShadowcasting", "DiscreteShadowcasting"],
    "sight: rot.js'",
    (name) => Laws.sight(rotSight(name)),
  ),
  "sight: no walls, as declared": () => Laws.sight(gloamSight({ lightWalls: false }), { lightWalls: false }),
  "sight: a list of shadows": () => Laws.sight(shadows()),
  "sight: 720 rays": () => Laws.sight(rays(720, 0.5)),
  "sight: 360 rays in whole steps": () => Laws.sight(rays(360)),
  "sight: a line either way": () => Laws.sight(lines((there, back) => there || back)),
  "sight: a line both ways": () => Laws.sight(lines((there, back) => there && back)),
  "sight: hex lines": () => Laws.sight(hexLines, { hex: "oddR" }),

  ...each(
    ["none", "octile", "euclid"],
    "path: A* with the guess",
    (guess) => Laws.path(aStar(guess), { corners: "avoid" }),
  ),
  ...each(["AStar", "Dijkstra"], "path: rot.js'", (name) => Laws.path(rotPath(name), { diagonal: false })),
  "path: weighted": () => Laws.path(aStar("none"), { scenes: Arb.terrainScene({ points: 2 }) }),
  "path: gloam's": () => Laws.path(Path.find),
  "path: gloam's, wrapped on hexes": () => Laws.path(Path.find, { hex: "oddQ", wrap: "both" }),
  "goal map: sweeps": () => Laws.goalMap(sweeps()),
  "goal map: gloam's": () => Laws.goalMap(GoalMap.compute, { size: 2 }),

  ...each([...MapGen.kinds, "dungeon"], "generator: gloam's", (kind) => Laws.generator(MapGen[kind])),
  ...each(
    ["caves", "dungeon"],
    "generator: on wrapped hexes,",
    (kind) => Laws.generator(MapGen[kind], { hex: "oddR", wrap: "both" }),
  ),
  ...each(
    ["bsp", "rooms", "dungeon"],
    "generator: with wide corridors,",
    (kind) => Laws.generator((size) => MapGen[kind]({ ...size, corridorWidth: 2 }), { minSide: 6 }),
  ),
  "generator: a dungeon that knows its hexes": () =>
    Laws.generator((size) => MapGen.dungeon({ ...size, hex: "evenQ" })),
  "generator: a flooded dungeon": () => Laws.generator((size) => MapGen.dungeon({ ...size, lakes: 1, plants: 1 })),
  "generator: grown rooms without tiles": () =>
    Laws.generator((size) => MapGen.finish()(MapGen.addAlcoves()(MapGen.growRooms()(MapGen.fill(size))))),
  "generator: a maze with rooms": () => Laws.generator((size) => MapGen.maze({ ...size, rooms: true, braid: 0.5 })),
  ...each(["Digger", "Uniform"], "generator: rot.js'", (name) => Laws.generator(rotLevel(name), { minSide: 24 })),
  "generator: a digger": () => Laws.generator(digger()),

  "locks: gloam's": () => Laws.locks(Locks.place({ count: 2 })),
  "noise: value noise": () => Laws.noise(valueNoise()),
  ...each(Noise.kinds, "noise: gloam's", (kind) =>
    Laws.noise((seed) => {
      const at = Noise.sampler({ frequency: 1 })(Noise.make({ seed, kind }));
      return ([x, y]) => at(x, y);
    })),
  "program: a yard": () => Laws.program(...yard()),
};
