// Seeds stand for their maps. Beyond the pinned hashes, this compares many seeds, sizes and options with the release.
import { deepStrictEqual as deepEqual } from "node:assert/strict";
import fc from "fast-check";
import * as current from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import { holds } from "../support/assertions.ts";

const released = await importReleased();

const between = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const share = maybe(fc.oneof(fc.constantFrom(0, 1), between(0, 100).map((percent) => percent / 100)));
const point = fc.record({ x: between(-3, 50), y: between(-3, 40) });
const size = fc.record({ width: between(5, 90), height: between(5, 60) });
const algorithm = fc.constantFrom("fromSeed", "fromSeed", "fromSeed", "mt19937", "cmwc");
const anyOptions = fc.record({
  coverage: share,
  loops: share,
  braid: share,
  crags: share,
  chance: share,
  roughness: share,
  straightness: share,
  branching: share,
  rooms: fc.boolean(),
  aligned: fc.boolean(),
  minRoomSize: fc.constantFrom(undefined, 3, 6),
  maxRoomSize: fc.constantFrom(undefined, 6, 9, 40),
  passes: maybe(between(0, 3)),
  birth: maybe(fc.subarray([0, 3, 5, 6, 8])),
  minSize: maybe(between(0, 20)),
  detour: maybe(between(2, 30)),
  length: maybe(between(1, 5)),
  from: point,
  to: point,
  at: maybe(point),
  shape: fc.constantFrom("elbow", "straight", "winding"),
  prefab: fc.constantFrom("#+#\n#..\n?#?", "...", "#+#\n+.+\n#+#"),
  rotate: fc.constantFrom(0, 90, "random"),
  mirror: fc.constantFrom(false, true, "random"),
});
// deno-fmt-ignore
const STEPS = [
  "placeRooms", "partitionRooms", "connectRooms", "findDoors", "addAlcoves", "automaton", "wander", "raiseLand", "braid",
  "carveMaze", "trimDeadEnds", "connectRegions", "dropSmallRegions", "addShortcuts", "tunnel", "stamp",
];

const agree = (work) => deepEqual(work(current), work(released));

/** A level, and the next draw after it, which shows that the same number of draws was used. */
function outcome({ Random, TileMap }, recipe, seed, algorithm = "fromSeed") {
  const [{ map, ...places }, next] = recipe(Random[algorithm](seed));
  return [TileMap.format()(map), JSON.stringify(places), Random.int(0, 1e9)(next)[0]];
}

Deno.test("generators give the release's levels", () => {
  for (const kind of released.MapGen.kinds) {
    holds(
      fc.property(size, maybe(anyOptions), fc.nat(), algorithm, (size, options, seed, algorithm) => {
        agree((gloam) => outcome(gloam, gloam.MapGen[kind]({ ...options, ...size }), seed, algorithm));
      }),
      200,
    );
  }
});

Deno.test("pipes of steps give the release's levels", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...STEPS), anyOptions), { maxLength: 6 });
  holds(
    fc.property(size, share, steps, fc.nat(), (size, coverage, steps, seed) => {
      agree((gloam) => {
        const { MapGen } = gloam;
        const start = MapGen.fill({ ...size, coverage });
        const plan = steps.reduce((plan, [name, options]) => MapGen[name](options)(plan), start);
        return outcome(gloam, MapGen.finish()(plan), seed);
      });
    }),
    1200,
  );
});

Deno.test("scatter and worlds are the release's", () => {
  const metric = fc.constantFrom("euclidean", "manhattan", "chebyshev");
  holds(fc.property(point, between(8, 40), metric, fc.nat(), (at, chunkSize, metric, seed) => {
    agree(({ Grid, MapGen, Random, World }) => {
      const [caves, land] = [World.caves, World.overland].map((make) => World.chunk(at)(make({ seed, chunkSize })));
      const points = Random.run(seed)(MapGen.scatter({ spacing: 3.5, metric, avoid: [at] })(caves));
      return [Grid.toRows(caves), Grid.toRows(land), points];
    });
  }));
});

const noiseOptions = fc.record({
  frequency: fc.constantFrom(undefined, 1, 0.013, 7.3),
  octaves: fc.constantFrom(undefined, undefined, 2.5, 4),
  lacunarity: fc.constantFrom(undefined, 1.7),
  fractal: fc.constantFrom(undefined, undefined, "turbulence", "ridged"),
});

Deno.test("noise has the release's bits", () => {
  const coordinate = fc.oneof(
    between(-1e6, 1e6).map((value) => value / 997),
    between(-4, 4),
    fc.double({ min: -9e15, max: 9e15, noNaN: true }),
  );
  const points = fc.array(fc.array(coordinate, { minLength: 1, maxLength: 4 }), { minLength: 40, maxLength: 40 });
  const kind = fc.constantFrom("simplex", ...released.Noise.kinds);
  holds(
    fc.property(kind, noiseOptions, points, point, maybe(size), fc.nat(), (kind, options, points, at, tile, seed) => {
      agree(({ Grid, Noise }) => {
        const noise = Noise.make({ seed, kind });
        const sample = Noise.sampler(options)(noise);
        const field = Noise.field({ ...options, ...at, tile, width: 20, height: 3 })(noise);
        return [points.map((point) => sample(...point.slice(0, kind === "wavelet" ? 3 : 4))), Grid.toRows(field)];
      });
    }),
    800,
  );
});

Deno.test("heightmaps and partitions are the release's", () => {
  holds(
    fc.property(size, point, between(2, 40), fc.nat(), (size, at, sites, seed) => {
      agree(({ Bsp, Grid, Heightmap, Noise, pipe, Random }) => {
        const land = pipe(
          Heightmap.midpointDisplacement(size),
          Random.flatMap(Heightmap.addVoronoi({ sites, weights: [-0.01, 0.01] })),
          Random.flatMap(Heightmap.erode()),
          Random.run(seed),
          Heightmap.addHills([{ at, radius: 7.5, elevation: 2 }]),
          Heightmap.digBezier({ points: [at, { x: 9, y: 0 }, { x: 0, y: 9 }, at], startRadius: 2, startElevation: -1 }),
          Heightmap.applyKernel({ kernel: Grid.fromRows([[1, 2, 1], [0, 4, 2], [1, 2, -1]]) }),
          Heightmap.addNoise({ noise: Noise.make({ seed }), octaves: 2 }),
        );
        const tree = Bsp.splitRecursive({ minWidth: 3, minHeight: 2 })(Bsp.make({ ...at, ...size }));
        return [Grid.toRows(land), Heightmap.slope(at)(land), Heightmap.normal({ at })(land), Random.run(seed)(tree)];
      });
    }),
    40,
  );
});
