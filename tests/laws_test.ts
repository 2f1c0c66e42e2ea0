// The laws that users can run on their algorithms, run on ours.
import { deepStrictEqual as deepEqual } from "node:assert/strict";
import fc from "fast-check";
import {
  Ansi,
  Canvas,
  Codec,
  Draw,
  Fov,
  GoalMap,
  Grid,
  Light,
  MapGen,
  Metric,
  Noise,
  Path,
  Random,
  Regions,
  Sense,
  Text,
  TileMap,
} from "gloam";
import { Arb, Laws } from "gloam/testing";
import { holds } from "./support/assertions.ts";

const allHold = (laws, runs) => Object.values(laws).forEach((law) => holds(law, runs));

Deno.test("every sight algorithm keeps the laws that it claims", () => {
  for (const metric of Metric.all) {
    for (const algorithm of Fov.algorithms) {
      const { symmetric, ...rest } = Laws.sight((options) => Fov.compute({ ...options, metric, algorithm }), {
        metric,
      });
      allHold(["symmetric", "permissive"].includes(algorithm) ? { symmetric, ...rest } : rest, 40);
    }
  }
});

Deno.test("paths and goal maps keep their laws under every movement", () => {
  for (const scenes of [Arb.scene({ points: 2, maxSide: 16 }), Arb.terrainScene({ points: 2 })]) {
    for (const diagonal of [undefined, false, 0.5, 1, 3]) {
      for (const corners of ["squeeze", "cut", "avoid"]) {
        allHold(Laws.path(Path.find, { diagonal, corners, scenes }), 15);
        allHold(Laws.goalMap(GoalMap.compute, { diagonal, corners, scenes }), 10);
      }
    }
  }
});

Deno.test("every generator keeps the laws of levels", () => {
  deepEqual(MapGen.kinds, Object.keys(MapGen.generators));
  for (const kind of MapGen.kinds) allHold(Laws.generator(MapGen[kind]), 20);
});

Deno.test("every kind of noise is bounded and continuous in every dimension", () => {
  for (const kind of Noise.kinds) {
    const source = (seed) => {
      const at = Noise.sampler({ frequency: 1 })(Noise.make({ seed, kind }));
      return (position) => at(...position);
    };
    for (const dimensions of kind === "wavelet" ? [1, 2, 3] : [1, 2, 3, 4]) {
      allHold(Laws.noise(source, { dimensions }), 30);
    }
  }
});

Deno.test("codecs round-trip", () => {
  const cases = [
    [Codec.point, Arb.point()],
    [Codec.rect, Arb.rect()],
    [Codec.color, Arb.color()],
    [Codec.rng, Arb.seed().map(Random.fromSeed)],
    [Codec.mask, Arb.map()],
    [Codec.grid(Codec.number), Arb.grid(fc.double())],
    [Codec.tileMap, Arb.map().map(TileMap.fromFloor)],
    [Codec.canvas, Arb.canvas({ maxSide: 5 })],
  ];
  for (const [codec, values] of cases) allHold(Laws.codec(codec, values), 40);
});

Deno.test("no algorithm changes its input or depends on an earlier call", () => {
  const calls = [
    ({ map, points: [origin] }) => Fov.compute({ origin })(map),
    ({ map, points }) =>
      Sense.compute(points.map((origin) => ({ origin, radius: 5, spread: "ripple" })))(
        Grid.map((open) => open ? 0 : 1)(map),
      ),
    ({ map, points }) => Light.compute({ sources: points.map((origin) => ({ origin })) })(map),
    ({ map, points: [from, to] }) => [Path.find({ from, to })(map), Path.toward({ from, to })(map)],
    ({ map, points: [at, other] }) => GoalMap.flee()(GoalMap.compute({ goals: [{ at }], obstacles: [other] })(map)),
    ({ map }) => Regions.label()(map),
    ({ map }) => Random.run(1)(MapGen.finish()(MapGen.automaton()(MapGen.fromFloor(map)))),
    ({ map, points }) => Random.run(1)(MapGen.scatter({ spacing: 2, avoid: points })(map)),
  ];
  for (const call of calls) allHold(Laws.pure(call, Arb.scene({ points: 2, minSide: 5, maxSide: 9 })), 10);
  const scribble = ([canvas, text]) =>
    Ansi.diff(canvas)(
      Canvas.draw(Draw.text({ at: { x: 0, y: 0 }, text }), Draw.blit({ bgAlpha: 0.5 })(Text.toCells()(text)))(canvas),
    );
  allHold(Laws.pure(scribble, fc.tuple(Arb.canvas({ maxSide: 4 }), Arb.text())), 20);
});
