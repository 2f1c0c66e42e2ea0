import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Heightmap, Noise, pipe, Random } from "gloam";
import { Arb } from "gloam/testing";
import { holds, near, refuses, someOf } from "../support/assertions.ts";
import { point, vectors } from "../support/data.ts";
import { pin } from "../support/pin.ts";

const cellsOf = (map) => Grid.toRows(map).flat();
const gridOf = (width, height, cells) => Grid.view(width, height, (x, y) => cells[y * width + x]);
const nearAll = (actual, expected, tolerance, note = "") => {
  equal(actual.length, expected.length);
  actual.forEach((value, index) => near(value, expected[index], tolerance, `at ${index} ${note}`));
};
const side = fc.integer({ min: 1, max: 14 });
const maps = Arb.grid(fc.integer({ min: -20, max: 20 }));
const noise = Noise.make({ seed: "ember" });

function kernelOf({ offsets, weights }) {
  const reach = Math.max(...offsets.flat().map(Math.abs));
  const weightAt = (x, y) => offsets.reduce((sum, [dx, dy], i) => sum + (dx === x && dy === y ? weights[i] : 0), 0);
  return Grid.make(2 * reach + 1, 2 * reach + 1, (x, y) => weightAt(x - reach, y - reach));
}

const hillOf = ({ x, y, radius, height }) => ({ at: { x, y }, radius, elevation: height });
const OPERATIONS = {
  addHill: (args) => Heightmap.addHills([hillOf(args)]),
  digHill: (args) => Heightmap.digHills([hillOf(args)]),
  digBezier: ({ points, startDepth, endDepth, ...radii }) =>
    Heightmap.digBezier({ ...radii, points: points.map(point), startElevation: startDepth, endElevation: endDepth }),
  kernelTransform: (args) => Heightmap.applyKernel({ kernel: kernelOf(args), min: args.minLevel, max: args.maxLevel }),
  normalize: Heightmap.normalize,
  clamp: Heightmap.clamp,
  lerp: ({ other, t }) => (map) => Heightmap.lerp(gridOf(map.width, map.height, other), t)(map),
  interpolatedValue: Heightmap.interpolate,
  normal: ({ x, y, waterLevel }) => (map) => Object.values(Heightmap.normal({ at: { x, y }, waterLevel })(map)),
  countCells: Heightmap.count,
  hasLandOnBorder: ({ waterLevel }) => Heightmap.hasLandOnBorder(waterLevel),
};

Deno.test("operations match libtcod's, but that a Bezier digs its start too", () => {
  // libtcod's slope is 0 on an even ramp, so ours has a test of its own.
  const cases = vectors("libtcod/heightmap").filter(({ op }) => op !== "slope");
  equal(cases.length, 78);
  for (const { op, width, height, input, args, output } of cases) {
    let expected = [output].flat();
    if (op === "digBezier") {
      const start = { at: point(args.points[0]), radius: args.startRadius, elevation: args.startDepth };
      expected = cellsOf(Heightmap.digHills([start])(gridOf(width, height, output)));
    }
    const result = OPERATIONS[op](args)(gridOf(width, height, input));
    nearAll(result.width ? cellsOf(result) : [result].flat(), expected, 1e-4, `of ${op} ${JSON.stringify(args)}`);
  }
});

Deno.test("arithmetic works cell by cell, and leaves its arguments alone", () => {
  holds(fc.property(maps, (view) => {
    const map = Grid.materialize(view);
    const cells = cellsOf(view);
    const other = Grid.map((_, x, y) => x - y)(map);
    const others = cellsOf(other);
    deepEqual(cellsOf(Heightmap.add(3)(map)), cells.map((cell) => cell + 3));
    deepEqual(cellsOf(Heightmap.scale(0.5)(map)), cells.map((cell) => cell / 2));
    deepEqual(cellsOf(Heightmap.add(other)(map)), cells.map((cell, index) => cell + others[index]));
    deepEqual(cellsOf(Heightmap.scale(other)(map)), cells.map((cell, index) => cell * others[index]));
    deepEqual(cellsOf(Heightmap.lerp(0.1, 1)(map)), cells.map(() => 0.1));
    deepEqual(cellsOf(Heightmap.clamp({ max: 2 })(map)), cells.map((cell) => Math.min(cell, 2)));
    deepEqual(someOf(Heightmap.range(map)), { min: Math.min(...cells), max: Math.max(...cells) });
    const spanned = someOf(Heightmap.range(Heightmap.normalize({ min: -0.7, max: 0.1 })(map)));
    deepEqual(spanned, { min: -0.7, max: new Set(cells).size > 1 ? 0.1 : -0.7 });
    const onEdge = (x, y) => x === 0 || y === 0 || x === map.width - 1 || y === map.height - 1;
    equal(Heightmap.hasLandOnBorder(18)(map), Grid.count((cell, x, y) => onEdge(x, y) && cell > 18)(map) > 0);
    deepEqual(cellsOf(map), cells);
  }));
});

Deno.test("slope is the steepest change per unit of distance", () => {
  const slope = (at, x = 2, y = 2) => someOf(Heightmap.slope({ x, y })(Grid.view(5, 5, at)));
  equal(slope(() => 7), 0);
  near(slope((x) => 3 * x), Math.atan(3));
  near(slope((_, y) => -y, 0, 4), Math.PI / 4);
  near(slope((x, y) => x + y), Math.atan(Math.SQRT2));
  near(slope((x, y) => x === 2 && y === 2 ? 5 : 0), Math.atan(5));
  equal(Heightmap.slope({ x: 5, y: 0 })(Grid.view(5, 5, () => 0))._tag, "None");
});

Deno.test("questions about one place work on an endless view, and off the map", () => {
  const ramp = Grid.view(2e9, 2e9, (x, y) => x + 2 * y);
  equal(Heightmap.interpolate({ x: 1e9 + 0.5, y: 0.25 })(ramp), 1e9 + 1);
  equal(Heightmap.interpolate({ x: -1e300, y: 3 })(ramp), 6);
  const { x, y, z } = Heightmap.normal({ at: { x: 1e9, y: 7 }, relief: 1 })(ramp);
  nearAll([x, y, z], [-1, -2, 1].map((part) => part / Math.sqrt(6)), 1e-12);
});

Deno.test("hills may lie between cells or off the map, and a long Bezier has no gaps", () => {
  const strip = Heightmap.flat({ width: 3, height: 1 });
  const added = (at, radius) => cellsOf(Heightmap.addHills([{ at, radius, elevation: 4 }])(strip));
  deepEqual(added({ x: 0.5, y: 0 }, 1), [3, 3, 0]);
  deepEqual(added({ x: -1, y: 0 }, 2), [3, 0, 0]);
  deepEqual(added({ x: 1, y: 0 }, 0), [0, 0, 0]);
  deepEqual(added({ x: 1, y: 0 }, 1e15), [4, 4, 4]);
  const points = [-500, -500, 9000, 9000].map((x) => ({ x, y: 1 }));
  const river = Heightmap.digBezier({ points, startRadius: 1, startElevation: -1 });
  equal(pipe(Heightmap.flat({ width: 8000, height: 3 }), river, Heightmap.count({ max: -1 })), 8000);
});

Deno.test("a kernel whose weights sum to 0 finds edges, and none on level ground", () => {
  const sobel = Heightmap.applyKernel({ kernel: Grid.fromRows([[-1, 0, 1], [-2, 0, 2], [-1, 0, 1]]) });
  deepEqual(Grid.toRows(sobel(Grid.view(4, 2, (x) => x + 9))), [[4, 8, 8, 4], [4, 8, 8, 4]]);
  const level = Grid.view(3, 1, () => 5);
  nearAll(cellsOf(Heightmap.applyKernel({ kernel: Grid.fromRows([[0.1, 0.2, -0.3]]) })(level)), [0, 0, 0], 1e-12);
  // At either end, the weights on the map sum to 0.
  deepEqual(cellsOf(Heightmap.applyKernel({ kernel: Grid.fromRows([[1, -1, 1]]) })(level)), [5, 5, 5]);
});

Deno.test("noise is laid on as Noise.field gives it", () => {
  const options = { x: -4, y: 9, octaves: 2.5, frequency: 0.2 };
  const values = cellsOf(Noise.field({ ...options, width: 6, height: 4 })(noise));
  const map = Grid.view(6, 4, () => 10);
  const added = Heightmap.addNoise({ ...options, noise, amplitude: 3, offset: 2 })(map);
  nearAll(cellsOf(added), values.map((value) => 12 + 3 * value), 1e-12);
  nearAll(cellsOf(Heightmap.scaleByNoise({ ...options, noise })(map)), values.map((value) => 10 + 10 * value), 1e-12);
});

const randomCells = ({ width, height }, count) =>
  Random.repeat(count)(Random.all({ x: Random.int(0, width - 1), y: Random.int(0, height - 1) }));

Deno.test("Voronoi equals a search of every site", () => {
  const weightLists = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 1, maxLength: 4 });
  const sizes = fc.record({ width: fc.integer({ min: 1, max: 40 }), height: side });
  holds(fc.property(sizes, weightLists, fc.nat(40), fc.nat(), (size, weights, extra, seed) => {
    const sites = Random.run(seed)(randomCells(size, weights.length + extra));
    const expected = Grid.view(size.width, size.height, (x, y) => {
      const squares = sites.map((site) => (site.x - x) ** 2 + (site.y - y) ** 2).sort((a, b) => a - b);
      return weights.reduce((sum, weight, rank) => sum + weight * squares[rank], x);
    });
    const map = Grid.view(size.width, size.height, (x) => x);
    const actual = Random.run(seed)(Heightmap.addVoronoi({ sites: sites.length, weights })(map));
    deepEqual(cellsOf(actual), cellsOf(expected));
  }));
});

Deno.test("erosion follows each drop downhill", () => {
  const share = fc.constantFrom(0, 0.125, 0.5, 1);
  holds(fc.property(maps, share, share, fc.nat(), (map, erosion, sedimentation, seed) => {
    const rows = Grid.toRows(map).map((row) => [...row]);
    for (let { x, y } of Random.run(seed)(randomCells(map, 8))) {
      for (let fallen = 0;;) {
        const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => [x + dx, y + dy, rows[y + dy]?.[x + dx]]));
        const [lowX, lowY, level] = around.filter((cell) => cell[2] !== undefined).sort((a, b) => a[2] - b[2])[0];
        const fall = rows[y][x] - level;
        rows[y][x] += fall > 0 ? -erosion * fall : sedimentation * fallen;
        if (fall === 0) break;
        [x, y, fallen] = [lowX, lowY, fallen + fall];
      }
    }
    const actual = Random.run(seed)(Heightmap.erode({ drops: 8, erosion, sedimentation })(map));
    nearAll(cellsOf(actual), rows.flat(), 1e-9);
  }));
});

Deno.test("midpoint displacement fills a map of any shape, as rough as it is told", () => {
  const land = (width, height, roughness) =>
    Random.run(4)(Heightmap.midpointDisplacement({ width, height, roughness }));
  for (const [width, height] of [[1, 1], [2, 2], [1, 40], [33, 33], [34, 7], [3000, 2]]) {
    equal(new Set(cellsOf(land(width, height))).size, width * height);
    const smooth = land(width, height, 0);
    deepEqual([smooth.width, smooth.height], [width, height]);
    ok(cellsOf(smooth).every((cell) => cell > 0 && cell < 1));
  }
  const bumpiness = (map) => Grid.reduce(0, (sum, cell, x, y) => sum + Math.abs(cell - map.at(x && x - 1, y)))(map);
  ok(bumpiness(land(65, 65, 0.7)) > 5 * bumpiness(land(65, 65, 0.4)));
});

const hill = { at: { x: 0, y: 0 }, radius: 1, elevation: 1 };
const curve = { points: Array(4).fill(hill.at), startRadius: 1, startElevation: 1 };
const seeded = (step) => (map) => Random.run(1)(step(map));
const STEPS = {
  add: Heightmap.add(1),
  scale: Heightmap.scale(2),
  lerp: Heightmap.lerp(1, 0.5),
  clamp: Heightmap.clamp({ min: 0 }),
  normalize: Heightmap.normalize(),
  addHills: Heightmap.addHills([hill]),
  digHills: Heightmap.digHills([hill]),
  digBezier: Heightmap.digBezier(curve),
  addNoise: Heightmap.addNoise({ noise }),
  scaleByNoise: Heightmap.scaleByNoise({ noise }),
  applyKernel: Heightmap.applyKernel({ kernel: Grid.fromRows([[1]]) }),
  addVoronoi: seeded(Heightmap.addVoronoi({ sites: 3 })),
  erode: seeded(Heightmap.erode({ drops: 3 })),
};

Deno.test("every step takes an empty map, and refuses a huge one or a NaN by its place", () => {
  const empty = Heightmap.flat({ width: 0, height: 2 });
  for (const [name, step] of Object.entries(STEPS)) {
    deepEqual(Grid.toRows(step(empty)), [[], []]);
    refuses(() => step(Grid.view(1e6, 1e6, () => 0)), new RegExp(`^Heightmap.${name}: the size`));
    refuses(() => step(Grid.fromRows([[0, 0], [NaN, 0]])), new RegExp(`^Heightmap.${name}: .* at \\(0, 1\\) must`));
  }
  equal(Heightmap.range(empty)._tag, "None");
  equal(Heightmap.hasLandOnBorder(0)(empty), false);
  deepEqual(Grid.toRows(Random.run(1)(Heightmap.midpointDisplacement(empty))), [[], []]);
  refuses(() => Heightmap.interpolate(hill.at)(empty), /must be at least 1x1, but got 0x2/);
  refuses(() => Heightmap.slope(hill.at)(Grid.fromRows([[0, Infinity]])), /the cell at \(1, 0\) must be a finite/);
  refuses(() => Heightmap.scale(1e300)(Grid.fromRows([[1, 1e300]])), /the result at \(1, 0\)/);
});

Deno.test("mistakes are refused by name", () => {
  const calls = {
    "flat: width": (width) => Heightmap.flat({ width, height: 1 }),
    "add: amount": Heightmap.add,
    "scale: factor": Heightmap.scale,
    "lerp: t": (t) => Heightmap.lerp(0, t),
    "normalize: max": (max) => Heightmap.normalize({ max }),
    "addHills: radius": (radius) => Heightmap.addHills([{ ...hill, radius }]),
    "digHills: at.y": (y) => Heightmap.digHills([{ ...hill, at: { x: 0, y } }]),
    "digBezier: endElevation": (endElevation) => Heightmap.digBezier({ ...curve, endElevation }),
    "addNoise: amplitude": (amplitude) => Heightmap.addNoise({ noise, amplitude }),
    "scaleByNoise: octaves": (octaves) => Heightmap.scaleByNoise({ noise, octaves }),
    "addVoronoi: sites": (sites) => Heightmap.addVoronoi({ sites }),
    "erode: drops": (drops) => Heightmap.erode({ drops }),
    "erode: erosion": (erosion) => Heightmap.erode({ erosion }),
    "midpointDisplacement: roughness": (roughness) =>
      Heightmap.midpointDisplacement({ width: 2, height: 2, roughness }),
    "interpolate: at.x": (x) => Heightmap.interpolate({ x, y: 0 }),
    "slope: at": (x) => Heightmap.slope({ x, y: 0 }),
    "normal: relief": (relief) => Heightmap.normal({ at: hill.at, relief }),
    "hasLandOnBorder: waterLevel": Heightmap.hasLandOnBorder,
  };
  for (const [start, call] of Object.entries(calls)) {
    for (const value of [NaN, Infinity, -Infinity]) refuses(() => call(value), new RegExp(`^Heightmap.${start} must`));
  }
  const map = Heightmap.flat({ width: 300, height: 300 });
  refuses(() => Heightmap.clamp({ min: 2, max: 1 }), /max must be at least min \(2\)/);
  refuses(() => Heightmap.count({ min: NaN }), /min must be a number/);
  refuses(() => Heightmap.clamp(0, 1), /an object with min and max/);
  refuses(() => Heightmap.normalize(0, 255), /an object with min and max/);
  refuses(() => Heightmap.add(Grid.fromRows([[1]]))(map), /amount must be 300x300, but got 1x1/);
  refuses(() => Heightmap.addHills(hill), /hills must be an array/);
  refuses(() => Heightmap.addHills(Array(30_000).fill({ ...hill, radius: 999 }))(map), /the total area/);
  refuses(() => Heightmap.digBezier({ ...curve, points: [hill.at] }), /points must be an array of 4/);
  refuses(() => Heightmap.addVoronoi({ sites: 1, weights: [1, 1] }), /sites must be an integer from 2/);
  refuses(() => Heightmap.addVoronoi({ sites: 1, weights: [] }), /weights must be/);
  refuses(() => Heightmap.applyKernel({ kernel: Grid.fromRows([[1, 1]]) })(map), /odd sides, but got 2x1/);
  refuses(() => Heightmap.applyKernel({ kernel: Grid.view(201, 201, () => 1) })(map), /the cells times the weights/);
});

Deno.test("a seed keeps its terrain", () => {
  const size = { width: 30, height: 19 };
  const ground = Grid.make(30, 19, (x, y) => x * y % 23 / 7);
  const pinned = (make) => pin((seed) => Grid.toRows(make(seed)));
  deepEqual({
    midpointDisplacement: pinned((seed) => Random.run(seed)(Heightmap.midpointDisplacement(size))),
    addVoronoi: pinned((seed) => Random.run(seed)(Heightmap.addVoronoi({ sites: 12, weights: [-1, 0.5] })(ground))),
    erode: pinned((seed) => Random.run(seed)(Heightmap.erode()(ground))),
    addNoise: pinned((seed) => Heightmap.addNoise({ noise: Noise.make({ seed }), octaves: 3 })(ground)),
    scaleByNoise: pinned((seed) => Heightmap.scaleByNoise({ noise: Noise.make({ seed }) })(ground)),
  }, {
    midpointDisplacement: "3bfd59fd1de5",
    addVoronoi: "d769512b0cdd",
    erode: "9c55ab599620",
    addNoise: "0c68816f89da",
    scaleByNoise: "1750af0662a0",
  });
});
