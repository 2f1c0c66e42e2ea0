import { deepStrictEqual as deepEqual, doesNotMatch, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, GoalMap, Grid, MapGen, Path, Random, Scene, Scheduler, Spatial, Text, TileMap } from "gloam";
import { Arb, Laws } from "gloam/testing";
import { rightOf, someOf } from "../support/assertions.ts";

const map = () => rightOf(TileMap.parse("..#\ns.o"));
const [west, east] = [{ x: 0, y: 0 }, { x: 1, y: 1 }];
const level = () => ({ map: map(), rooms: [], doors: [{ x: 1, y: 0 }], start: west, exit: east });
const index = () => Spatial.fromEntries([{ id: "rat", at: west }, { id: 7, at: { x: 2, y: 1 } }]);

const PICTURES = [
  [map, "TileMap 3x2\n  ..#\n  s.o\n"],
  [() => TileMap.remember([west])(map()), "explored\n  ..#   .%%\n  s.o   %%%\n"],
  [level, "Level 3x2, start < at (0, 0), exit > at (1, 1)\n  < + #\n  s > o\n"],
  [
    () => ({ ...level(), tileNames: Grid.make(3, 2, (x) => x < 2 ? "lava" : "ice"), depth: 3 }),
    '  < + i\n  ^ > i\n  ^ lava  i ice\n  {"doors":[{"x":1,"y":0}],"rooms":[],"depth":3}',
  ],
  [index, 'Spatial of 2, A is "rat" at (0, 0), B is 7 at (2, 1)\n  From (0, 0):\n  A . .\n  . . B\n'],
  [() => JSON.parse(JSON.stringify(index())), "Spatial of 2"],
  [() => Spatial.place("far", { x: 1e9, y: 0 })(index()), 'is "far" at (1000000000, 0)'],
  [() => Text.toCells()("ab\ncd"), "2x2\n  |ab|\n  |cd|\n"],
  [() => Grid.transpose(Canvas.fromGrid(Text.toCells()("ab"))), "1x2\n  |a|\n  |b|\n"],
  [
    () =>
      Scene.make({
        width: 3,
        height: 1,
        layers: [{ canvas: Text.toCells()("..."), sprites: [{ glyph: "@", at: { x: 1, y: 0 } }] }],
      }),
    "Scene 3x1\n  |.@.|\n  Layer 3x1",
  ],
  [() => GoalMap.compute({ goals: [{ at: west }], diagonal: 1 })(map().walkable), '"goals":[{"x":0,"y":0}]'],
  [
    () => someOf(Path.find({ from: west, to: east, diagonal: false })(map().transparent)),
    "Path of cost 2: (0, 0) (1, 0) (1, 1)\n  From (0, 0):\n  A *\n  . B\n",
  ],
  [() => Scheduler.make([{ actor: "rat", interval: 10 }]), 'Scheduler at 0\n  at 10, every 10: "rat"\n'],
  [() => ({ width: 2, height: 1, at: (x) => x > 0 }), "Grid 2x1\n#.\n"],
  [() => Random.cmwc(1), "Rng cmwc"],
];

const printed = (property) => fc.stringify(fc.check(property, { seed: 1 }).counterexample);
const failing = (values) => printed(fc.property(values, () => false));

Deno.test("every value prints as a picture: after map, chain and filter, in a record, and in a law", () => {
  for (const [make, picture] of PICTURES) {
    const game = () => ({ floors: new Map([[1, [make()]]]) });
    const texts = [
      failing(Arb.seed().map(make)),
      failing(fc.record({ game: Arb.map().filter(() => true).map(game) })),
      failing(Arb.point().chain(() => fc.nat().map(game))),
      failing(Arb.pictured(fc.nat().map(game))),
      printed(Laws.pure(() => Math.random(), fc.nat().map(game)).repeatable),
    ];
    for (const text of texts) {
      ok(text.includes(picture) && text.length < 500, text);
      doesNotMatch(text, /byChunk|=>/);
    }
  }
});

Deno.test("a value with a picture is still plain data", () => {
  const [pictured] = fc.sample(Arb.seed().map(index), 1);
  deepEqual(pictured, index());
  deepEqual(structuredClone(pictured), index());
  equal(JSON.stringify(pictured), JSON.stringify(index()));
});

Deno.test("look-alikes, cycles, getters and frozen values print as they did", () => {
  const loop = { points: 3, cost: 1 };
  const odd = [Object.assign({ loop }, { map: 1, rooms: 2, doors: 3, start: 4, exit: 5 }), Object.freeze(index())];
  odd.push(odd);
  const before = fc.stringify(odd);
  equal(fc.stringify(fc.sample(Arb.pictured(fc.constant(odd)), 1)[0]), before);
  const guarded = {
    get secret() {
      throw new Error("read");
    },
  };
  equal(fc.sample(Arb.seed().map(() => guarded), 1)[0], guarded);
});

Deno.test("a level from any generator shrinks and prints", () => {
  match(failing(Arb.level()), /Level 5x5, start </);
  match(failing(Arb.seed().map((seed) => Random.run(seed)(MapGen.dungeon({ width: 20, height: 12 })))), /# wall/);
});
