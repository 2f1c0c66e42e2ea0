// A seed stands for its map for good. If one of these fails, mend the code: a better generator needs a new name or option.
import { strictEqual as equal } from "node:assert/strict";
import { createHash } from "node:crypto";
import { Bsp, Grid, MapGen, pipe, Random, TileMap, World } from "gloam";

const SEEDS = ["ember", 1, 2];
const SIZES = [[80, 50], [5, 5], [5, 200], [42, 16], [150, 120]].map(([width, height]) => ({ width, height }));

const pair = ({ x, y }) => [x, y];
const box = ({ x, y, width, height }) => [x, y, width, height];
const describe = (
  { map, rooms, doors, start, exit },
) => [TileMap.format()(map), rooms.map(box), doors.map(pair), pair(start), pair(exit)];
const levels = (generator, options = {}) => (seed) =>
  SIZES.map((size) => describe(Random.run(seed)(generator({ ...size, ...options }))));
const wideLevels = (generator) => (seed) =>
  [2, 3].map((corridorWidth) => describe(Random.run(seed)(generator({ width: 80, height: 50, corridorWidth }))));
const chunks = (make) => (seed) =>
  [{ x: 0, y: 0 }, { x: -1, y: 3 }, { x: 2e9, y: -2e9 }].map((at) => Grid.toRows(World.chunk(at)(make({ seed }))));

const otherSteps = (size) =>
  pipe(
    MapGen.fill(size),
    MapGen.stamp({ prefab: "#+#\n#..\n?#?", rotate: "random", mirror: "random" }),
    MapGen.tunnel({ from: { x: 0, y: 0 }, to: { x: 60, y: 40 }, shape: "winding", roughness: 0.5 }),
    MapGen.tunnel({ from: { x: 0, y: 40 }, to: { x: 60, y: 0 }, shape: "straight" }),
    MapGen.tunnel({ from: { x: 9, y: 9 }, to: { x: 30, y: 30 } }),
    MapGen.trimDeadEnds({ length: 3 }),
    MapGen.finish(),
  );
const scattered = (seed) => Random.run(seed)(MapGen.scatter({ spacing: 4 })(Grid.view(30, 20, () => true))).map(pair);
const partition = Bsp.splitRecursive({ minWidth: 5, minHeight: 4 })(Bsp.make({ x: 0, y: 0, width: 80, height: 50 }));

const painted = (generator, sizes) => (seed) =>
  sizes.flatMap((size) => Random.run(seed)(Random.repeat(4)(generator(size))))
    .map((level) => [describe(level), Grid.toRows(level.tileNames)]);
const BROGUE = { width: 79, height: 29 };
const MOODS = [{ caverns: 1, lakes: 1, plants: 1 }, { start: { x: 9, y: 9 }, liquids: ["lava"], loops: 0.2 }];
const paintedCaves = (size) =>
  pipe(
    MapGen.toPlan(MapGen.caves(size)),
    MapGen.stamp({ prefab: "#~#\n#$+", legend: { "~": "lava" } }),
    MapGen.addRiver(),
    MapGen.addLakes(),
    MapGen.addBridges(),
    MapGen.addPatches({ tile: "glass" }),
    MapGen.finish({ avoid: "prefabs" }),
  );

const PINNED = [
  ["MapGen.dungeon", painted(MapGen.dungeon, [BROGUE, ...SIZES.slice(0, 4)]), "ac2fbb5c500e33e2"],
  [
    "MapGen.dungeon with options",
    painted(MapGen.dungeon, [...MOODS, { hex: "evenR" }, { corridorWidth: 3 }].map((more) => ({ ...BROGUE, ...more }))),
    "3e0f72121bfebb8c",
  ],
  ["the steps that paint", painted(paintedCaves, [BROGUE]), "c7cb1160b5b4a351"],
  ["MapGen.rooms", levels(MapGen.rooms), "07f4331d318a5c4c"],
  ["MapGen.bsp", levels(MapGen.bsp), "85c2a281bf6b7d19"],
  ["MapGen.caves", levels(MapGen.caves), "7a7dacb3eb8bb8b1"],
  ["MapGen.maze", levels(MapGen.maze), "b30e7a4889419938"],
  ["MapGen.maze, braided with rooms", levels(MapGen.maze, { braid: 0.5, rooms: true }), "d89bc81a79a06b70"],
  ["MapGen.drunkard", levels(MapGen.drunkard), "fa01557b43005f58"],
  ["MapGen.island", levels(MapGen.island), "6c7c454fc1503255"],
  ["MapGen.arena", levels(MapGen.arena), "10ed8a45efd049cb"],
  ["MapGen.caves on oddR hexes", levels(MapGen.caves, { hex: "oddR" }), "50b26db77406af9b"],
  ["MapGen.caves on evenQ hexes", levels(MapGen.caves, { hex: "evenQ" }), "93c6554d824aec82"],
  ["MapGen.island on evenR hexes", levels(MapGen.island, { hex: "evenR" }), "4a9b95ff03241f4a"],
  ["MapGen.drunkard on oddQ hexes", levels(MapGen.drunkard, { hex: "oddQ" }), "3b7feaedf57c50cf"],
  ["MapGen.rooms with wide corridors", wideLevels(MapGen.rooms), "a3579752fd40d35f"],
  ["MapGen.bsp with wide corridors", wideLevels(MapGen.bsp), "22cb6ede4054c52c"],
  ["MapGen.caves with wide corridors", wideLevels(MapGen.caves), "32a6dbbfc83cd124"],
  ["the steps that no generator uses", levels(otherSteps), "bb2ffff1741965b2"],
  ["MapGen.scatter", scattered, "113dbd191de6a688"],
  ["Bsp.splitRecursive", (seed) => [...Bsp.preOrder(Random.run(seed)(partition))].map(box), "361045448f80e820"],
  ["World.overland", chunks(World.overland), "eaba0e91608e4887"],
  ["World.caves", chunks(World.caves), "cc8f6cc08a4791fc"],
];

for (const [name, output, hash] of PINNED) {
  Deno.test(`seeds keep their output: ${name}`, () => {
    equal(createHash("sha256").update(JSON.stringify(SEEDS.map(output))).digest("hex").slice(0, 16), hash);
  });
}
