import {
  deepStrictEqual as deepEqual,
  notDeepStrictEqual as notDeepEqual,
  ok,
  strictEqual as equal,
} from "node:assert/strict";
import * as gloam from "gloam";
import { Color, Fov, Grid, Hex, Light, Mask, type Point, Sense } from "gloam";
import { FOV } from "rot-js";
import { importReleased } from "../../scripts/_released.ts";
import type { Race, Rival } from "../harness.ts";
import { openCells, scatteredWalls } from "../inputs.ts";
import { libtcodMap, openLibtcod } from "../libtcod.ts";

const RADIUS = 10;
const VIEWS = 200;
const WALLS = 0.1;
const TARGET = { x: 40, y: 25 };
const TCOD_ALGORITHM = { basic: 0, diamond: 1, shadow: 2, permissive: 11, restrictive: 12, symmetric: 13 };

const tcod = openLibtcod({
  TCOD_map_compute_fov: { parameters: ["pointer", "i32", "i32", "i32", "bool", "i32"], result: "i32" },
  TCOD_map_is_in_fov: { parameters: ["pointer", "i32", "i32"], result: "bool" },
});

/** A map with the origins to look from, and the same map as each peer wants it. */
interface Site {
  readonly open: Grid<boolean>;
  readonly origins: readonly Point[];
  readonly flags: Uint8Array;
  readonly tcodMap: Deno.PointerValue;
}

function makeSite(width: number, height: number): Site {
  const open = scatteredWalls(width, height, WALLS, "sight");
  const flags = Uint8Array.from(Grid.toRows(open).flat(), Number);
  return { open, origins: openCells(open, VIEWS, "eyes"), flags, tcodMap: libtcodMap(open) };
}

/** libtcod's radius is a square for these two. */
function look(origin: Point, algorithm: Fov.Algorithm = "symmetric"): (open: Grid<boolean>) => Mask {
  const metric = algorithm === "permissive" || algorithm === "restrictive" ? "chebyshev" : "euclidean";
  return Fov.compute({ origin, radius: RADIUS, metric, algorithm });
}

/** Does the work from each origin, on each grid in turn, and keeps only the last result, as the peers do. */
function fromEach<A, B>(
  origins: readonly Point[],
  grids: readonly Grid<A>[],
  work: (origin: Point) => (grid: Grid<A>) => B,
): () => B | undefined {
  return () => {
    let result: B | undefined;
    for (let index = 0; index < origins.length; index++) result = work(origins[index])(grids[index % grids.length]);
    return result;
  };
}

function lookWithTcod(site: Site, { x, y }: Point, algorithm: Fov.Algorithm): void {
  tcod?.TCOD_map_compute_fov(site.tcodMap, x, y, RADIUS, true, TCOD_ALGORITHM[algorithm]);
}

function tcodRival(site: Site, algorithm: Fov.Algorithm, target: number): Rival {
  const run = (): void => site.origins.forEach((origin) => lookWithTcod(site, origin, algorithm));
  return { name: `libtcod, ${algorithm}`, run: tcod && run, target };
}

interface CountingRival extends Rival {
  readonly run: () => number;
}

/** rot.js reports cells to a callback. This one only counts them, which is less than any game would do. */
function rotRival(site: Site, kind: "Precise" | "Recursive", target: number): CountingRival {
  const { flags, open: { width, height } } = site;
  const passes = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < width && y < height && flags[y * width + x] === 1;
  const fov = new FOV[`${kind}Shadowcasting`](passes);
  let count = 0;
  const tally = (): number => count++;
  const run = (): number => {
    count = 0;
    for (const { x, y } of site.origins) fov.compute(x, y, RADIUS, tally);
    return count;
  };
  return { name: `rot.js, ${kind.toLowerCase()}`, run, target };
}

/** Inside the rim, whose meaning differs, only libtcod's known faults may set the two apart. */
function checkAgainstTcod(site: Site, algorithm: Fov.Algorithm): void {
  if (!tcod) return;
  let cells = 0;
  let unlike = 0;
  for (const origin of site.origins) {
    const seen = look(origin, algorithm)(site.open);
    lookWithTcod(site, origin, algorithm);
    const isInside = (x: number, y: number): boolean => Math.hypot(x - origin.x, y - origin.y) < RADIUS;
    cells += Mask.count(seen);
    unlike += Grid.count((isSeen, x, y) => isInside(x, y) && isSeen !== tcod.TCOD_map_is_in_fov(site.tcodMap, x, y))(
      seen,
    );
  }
  const faulty = algorithm === "symmetric" || algorithm === "restrictive";
  ok(unlike <= (faulty ? cells / 50 : 0), `${algorithm}: ${unlike} of ${cells} cells differ from libtcod's`);
}

function* againstPeers(site: Site): Generator<Race> {
  const rots = [rotRival(site, "Precise", 8), rotRival(site, "Recursive", 1)];
  const run = fromEach(site.origins, [site.open], look);
  yield {
    work: "Sight, 80x50, 10% pillars, radius 10",
    operations: VIEWS,
    run,
    rivals: [tcodRival(site, "symmetric", 3), tcodRival(site, "shadow", 1), ...rots],
    check: () => {
      checkAgainstTcod(site, "symmetric");
      const cells = site.origins.reduce((total, origin) => total + Mask.count(look(origin)(site.open)), 0);
      for (const rot of rots) ok(rot.run() > cells / 2 && rot.run() < cells * 2, `${rot.name} does other work`);
    },
  };

  const large = makeSite(1000, 1000);
  yield {
    work: "Sight, 1000x1000, radius 10",
    operations: VIEWS,
    run: fromEach(large.origins, [large.open], look),
    rivals: [{ name: "gloam, 80x50", run, target: 1 / 1.5 }],
    check: () => {
      for (const from of large.origins) {
        const seen = Mask.points(look(from)(large.open));
        ok(seen.length > 1 && seen.every((to) => Fov.lineOfSight({ from, to })(large.open)));
      }
    },
  };

  for (const algorithm of Fov.algorithms.slice(1)) {
    yield {
      work: `Sight, ${algorithm}, 80x50, radius 10`,
      operations: VIEWS,
      run: fromEach(site.origins, [site.open], (origin) => look(origin, algorithm)),
      rivals: [tcodRival(site, algorithm, 1)],
      check: () => checkAgainstTcod(site, algorithm),
    };
  }
}

/** The same cells as a game might hold them: a view first, then a class, tile objects, a mapped and an edited grid. */
function disguises<A>(dense: Grid<A>): readonly Grid<A>[] {
  const { width, height } = dense;
  const rows = Grid.toRows(dense);
  const cells = rows.flat();
  const tiles = rows.map((row) => row.map((value) => ({ value })));
  class World {
    readonly width = width;
    readonly height = height;
    at(x: number, y: number): A {
      return rows[y][x];
    }
  }
  const view = Grid.view(width, height, (x, y) => cells[y * width + x]);
  return [
    view,
    new World(),
    { width, height, at: (x, y) => tiles[y][x].value },
    Grid.map((tile: { value: A }) => tile.value)(Grid.fromRows(tiles)),
    Grid.set({ x: 0, y: 0 }, dense.at(0, 0))(view),
    dense,
  ];
}

function* againstDense<A, B>(
  name: string,
  site: Site,
  dense: Grid<A>,
  work: (origin: Point) => (grid: Grid<A>) => Grid<B>,
): Generator<Race> {
  const kinds = disguises(dense);
  for (const [label, grids] of [["a lazy view", [kinds[0]]], ["six kinds of grid mixed", kinds]] as const) {
    yield {
      work: `${name}, ${label}`,
      operations: VIEWS,
      run: fromEach(site.origins, grids, work),
      rivals: [{ name: "gloam, dense", run: fromEach(site.origins, [dense], work), target: 1 / 2 }],
      check: () =>
        site.origins.slice(0, 20).forEach((origin, index) =>
          deepEqual(Grid.toRows(work(origin)(grids[index % grids.length])), Grid.toRows(work(origin)(dense)))
        ),
    };
  }
}

/** rot.js doubles the columns of a hex map. Its callbacks here turn them back into those of the same "oddR" map. */
function rotHexRival(site: Site, kind: "Precise" | "Discrete", target: number): CountingRival {
  const { flags, open: { width, height } } = site;
  const passes = (doubled: number, y: number): boolean =>
    doubled >= 0 && y >= 0 && doubled < 2 * width && y < height && flags[y * width + (doubled >> 1)] === 1;
  const fov = new FOV[`${kind}Shadowcasting`](passes, { topology: 6 });
  let count = 0;
  const tally = (): number => count++;
  const run = (): number => {
    count = 0;
    for (const { x, y } of site.origins) fov.compute(2 * x + (y & 1), y, RADIUS, tally);
    return count;
  };
  return { name: `rot.js, ${kind.toLowerCase()}, on hexes`, run, target };
}

function hexRace(site: Site): Race {
  const hex: Hex.Layout = "oddR";
  const lookOnHexes = (origin: Point): (open: Grid<boolean>) => Mask => Fov.compute({ origin, radius: RADIUS, hex });
  const rots = [rotHexRival(site, "Precise", 10), rotHexRival(site, "Discrete", 3)];
  return {
    work: "Sight on hexes, 80x50, 10% pillars, radius 10",
    operations: VIEWS,
    run: fromEach(site.origins, [site.open], lookOnHexes),
    rivals: rots,
    check: () => {
      const cells = site.origins.reduce((total, origin) => total + Mask.count(lookOnHexes(origin)(site.open)), 0);
      for (const rot of rots) ok(rot.run() > cells / 2 && rot.run() < cells * 2, `${rot.name} does other work`);
    },
  };
}

type Library = Awaited<ReturnType<typeof importReleased>>;

/** Some work from each origin, done by a build of gloam on a map of its own making. */
interface Task<A> {
  readonly work: string;
  readonly map: Grid<A>;
  readonly origins: readonly Point[];
  readonly call: (library: Library) => (origin: Point) => (map: Grid<A>) => Grid<unknown> | boolean;
}

function againstRelease<A>(released: Library, { work, map, origins, call }: Task<A>): Race {
  const oldMap = released.Grid.fromRows(Grid.toRows(map));
  const cells = (result: Grid<unknown> | boolean): unknown =>
    typeof result === "boolean" ? result : Grid.toRows(result);
  return {
    work,
    operations: origins.length,
    run: fromEach(origins, [map], call(gloam)),
    rivals: [{ name: "the released build", run: fromEach(origins, [oldMap], call(released)), target: 1 / 1.1 }],
    check: () => {
      for (const origin of origins) {
        deepEqual(cells(call(gloam)(origin)(map)), cells(call(released)(origin)(oldMap)));
      }
    },
  };
}

async function* releaseRaces({ open, origins }: Site, resistance: Grid<number>): AsyncGenerator<Race> {
  const released = await importReleased();
  const sources = origins.slice(0, 8).map((origin) => ({ origin, radius: RADIUS }));
  yield againstRelease(released, {
    work: "Sight, radius 10, beside the release",
    map: open,
    origins,
    call: ({ Fov }) => (origin) => Fov.compute({ origin, radius: RADIUS }),
  });
  yield againstRelease(released, {
    work: "Line of sight, 80x50",
    map: open,
    origins,
    call: ({ Fov }) => (from) => Fov.lineOfSight({ from, to: TARGET }),
  });
  yield againstRelease(released, {
    work: "Light, 80x50, 8 sources of radius 10",
    map: open,
    origins: [TARGET],
    call: ({ Light }) => () => Light.compute({ sources }),
  });
  for (const spread of ["ripple", "shadow"] as const) {
    yield againstRelease(released, {
      work: `Sense, a ${spread} of radius 10`,
      map: resistance,
      origins,
      call: ({ Sense }) => (origin) => Sense.compute([{ origin, radius: RADIUS, spread }]),
    });
  }
}

/** What an option costs, beside the same work without it. */
function optionRace(work: string, withOption: () => Grid<unknown>, without: () => Grid<unknown>): Race {
  return {
    work,
    run: withOption,
    rivals: [{ name: "gloam, without it", run: without }],
    check: () => notDeepEqual(Grid.toRows(withOption()), Grid.toRows(without())),
  };
}

function* lightOptionRaces({ open, origins }: Site): Generator<Race> {
  const sources = origins.slice(0, 8).map((origin) => ({ origin, radius: RADIUS }));
  const shine = (options: Partial<Light.Options>, map: Grid<boolean | number> = open) => (): Grid<Color> =>
    Light.compute({ sources, ...options })(map);
  const smoky = Grid.make(open.width, open.height, (x, y) => open.at(x, y) ? ((x + y) % 10 === 0 ? 0.5 : 1) : 0);
  yield optionRace("Light, symmetric", shine({ algorithm: "symmetric" }), shine({}));
  yield optionRace("Light, with a viewer", shine({ viewer: TARGET }), shine({}));
  yield optionRace("Light, with 10% smoke", shine({}, smoky), shine({}));
  yield optionRace("Light, with one bounce", shine({ reflectivity: 0.5 }), shine({}));
}

export default async function* (): AsyncGenerator<Race> {
  const site = makeSite(80, 50);
  const { open, origins } = site;
  yield* againstPeers(site);
  yield hexRace(site);
  const resistance = Grid.make(open.width, open.height, (x, y) => open.at(x, y) ? 0 : 1);
  yield* releaseRaces(site, resistance);

  yield* againstDense("Sight", site, open, look);
  for (const spread of ["shadow", "ripple"] as const) {
    const sense = (origin: Point): (grid: Grid<number>) => Grid<number> =>
      Sense.compute([{ origin, radius: RADIUS, spread }]);
    yield* againstDense(`Sense, ${spread}, radius 10`, site, resistance, sense);
  }

  const to = TARGET;
  yield {
    work: "Line of fire, 80x50",
    operations: VIEWS,
    run: fromEach(origins, [open], (from) => Fov.lineOfFire({ from, to })),
    rivals: [],
    check: () => {
      for (const from of origins) {
        equal(Fov.lineOfFire({ from, to })(open)._tag === "Some", Fov.lineOfSight({ from, to })(open));
      }
    },
  };

  yield* lightOptionRaces(site);
}
