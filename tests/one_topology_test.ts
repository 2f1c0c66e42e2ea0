// A game spreads one object of rules into every call. This table says, for every export, which fields it follows and
// which it refuses. Whether it follows them rightly is for each namespace's own oracles.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import * as gloam from "gloam";
import * as Tiled from "gloam/tiled";
import { rightOf, someOf } from "./support/assertions.ts";
import { isPlain, recordCalls } from "./support/recorded_calls.ts";

const { Autotile, Canvas, Draw, Fov, GoalMap, Grid, Light, Locks, MapGen, Mask, Metric, Path, Point } = gloam;
const { pipe, Preview, Random, Regions, Sense, Shape, Spatial, TileMap, Wfc } = gloam;

const FIELDS = { hex: "oddR", wrap: "both", corners: "avoid", diagonal: false };

const map = { width: 12, height: 10 };
const picture = [
  ".#.#....#...",
  "#..#.##.#.#.",
  "..#...#.....",
  "##.##.#####.",
  "...#.......#",
  ".#.#.###.#..",
  ".#...#...##.",
  ".###.#.#...#",
  "...#..#..#..",
  "#...#...#...",
];
const open = Grid.make(map, (x, y) => picture[y][x] === ".");
const floors = Mask.points(open);
const ends = floors.filter((_, index) => index % 7 === 0);
const [from] = ends;
const crowd = Spatial.fromEntries(floors.map((at, id) => ({ id, at })));
const amounts = Grid.make(map, (x, y) => open.at(x, y) ? x + y : 0);
const level = Random.run(1)(MapGen.caves({ width: 24, height: 16 }));
const plain = { map: TileMap.fromFloor(open), start: from, exit: ends.at(-1), rooms: [], doors: [] };
const size = { width: 24, height: 16 };
const sample = Grid.make(4, 4, (x, y) => (x * x + y) % 3);

const run = Random.run("seed");
const rows = Grid.toRows;
const fromEach = (call) => ends.map(call);
const between = (call) => ends.slice(0, 2).flatMap((from) => floors.map((to) => call({ from, to })));
const drawn = (drawing) => pipe(Canvas.make(30, 12), Canvas.draw(drawing), Canvas.toText);
const generator = (name) => (rules) => run(MapGen[name]({ ...rules, ...size }));
const figure = (name) => (rules) => Shape[name]({ ...rules, map, origin: from, radius: 2 });
const pathsUnder = (rules) =>
  between((ends) => Path.find({ ...rules, ...ends })(open)).filter((path) => path.value?.cost > 0).map(someOf);

const ALL = "hex wrap corners diagonal";
const SIGHT = "hex wrap corners";

/** For each function: the fields that change its answer, a call, and the fields that it refuses. */
const TABLE = {
  "Point.neighbors": ["hex wrap diagonal", (rules) => Point.neighbors({ ...rules, map })(from)],
  "Metric.distance": ["hex wrap", (rules) => between(({ from, to }) => Metric.distance(from, to, { ...rules, map }))],
  "Shape.circle": ["hex wrap", figure("circle")],
  "Shape.diamond": ["hex wrap", figure("diamond")],
  "Shape.square": ["hex wrap", figure("square")],
  "Spatial.within": [
    "hex wrap",
    (rules) => fromEach((origin) => Spatial.within({ ...rules, map, origin, radius: 3 })(crowd)),
  ],
  "Spatial.nearest": [
    "hex wrap",
    (rules) =>
      floors.map((origin) =>
        Spatial.nearest({ ...rules, map, origin })(Spatial.fromEntries(ends.map((at, id) => ({ id, at }))))
      ),
  ],
  "Grid.diffuse": [ALL, (rules) => rows(Grid.diffuse({ ...rules, open })(amounts))],
  "Grid.extend": ["hex wrap", (rules) => rows(Grid.extend(0, (near) => near(-1, -1) + near(1, 1), rules)(amounts))],
  "Mask.grow": ["hex wrap diagonal", (rules) => rows(Mask.grow(rules)(Mask.fromPoints(map)([from])))],
  "Mask.shrink": ["hex wrap diagonal", (rules) => rows(Mask.shrink(rules)(Grid.make(map, (x, y) => x + y > 0)))],

  "Fov.compute": [SIGHT, (rules) => fromEach((origin) => rows(Fov.compute({ ...rules, origin })(open)))],
  "Fov.symmetric": [SIGHT, (rules) => fromEach((origin) => rows(Fov.symmetric({ ...rules, origin })(open)))],
  "Fov.lineOfSight": [SIGHT, (rules) => between((ends) => Fov.lineOfSight({ ...rules, ...ends })(open))],
  "Fov.lineOfFire": [SIGHT, (rules) => between((ends) => Fov.lineOfFire({ ...rules, ...ends })(open))],
  "Fov.projectile": [SIGHT, (rules) => between((ends) => Fov.projectile({ ...rules, ...ends })(open))],
  "Light.compute": [
    SIGHT,
    (rules) => rows(Light.compute({ ...rules, sources: fromEach((origin) => ({ origin, color: "#222" })) })(open)),
  ],
  "Sense.compute": [
    SIGHT,
    (rules) =>
      rows(Sense.compute(fromEach((origin) => ({ ...rules, origin, radius: 5 })))(Grid.map((is) => +!is)(open))),
  ],

  "Path.find": [ALL, (rules) => between((ends) => Path.find({ ...rules, ...ends })(open))],
  "Path.toward": [ALL, (rules) => between((ends) => Path.toward({ ...rules, ...ends })(open))],
  "Path.nearest": [
    ALL,
    (rules) => fromEach((from) => Path.nearest({ ...rules, from, matches: ({ x, y }) => x === 11 && y > 5 })(open)),
  ],
  "Path.distances": [ALL, (rules) => rows(Path.distances({ ...rules, from })(open))],
  // Under other rules than the search's, these two would throw or find the path blocked.
  "Path.walk": [ALL, (rules) => pathsUnder(rules).map(Path.walk({ ...rules, terrain: open })).map(someOf)],
  "Path.waypoints": [ALL, (rules) => pathsUnder(rules).map(Path.waypoints({ ...rules, terrain: open }))],
  // It only makes later searches faster.
  "Path.prepare": ["", (rules) => rows(Path.prepare(rules)(open))],
  "GoalMap.compute": [ALL, (rules) => rows(GoalMap.compute({ ...rules, goals: [{ at: from }] })(open))],
  "GoalMap.fromGrid": [
    ALL,
    (rules) => floors.map((cell) => GoalMap.next(cell)(GoalMap.fromGrid({ ...rules, terrain: open })(amounts))),
  ],
  "Regions.find": [ALL, (rules) => Regions.find(rules)(Grid.map((is) => !is)(open))],
  "Regions.label": [ALL, (rules) => rows(Regions.label(rules)(Grid.map((is) => !is)(open)))],
  "Regions.fill": [
    ALL,
    (rules) =>
      Grid.findAll((is) => !is)(open).map((from) =>
        Mask.count(Regions.fill({ ...rules, from })(Grid.map((is) => !is)(open)))
      ),
  ],
  "Regions.chokepoints": [ALL, (rules) => rows(Regions.chokepoints(rules)(open))],

  "MapGen.caves": ["hex wrap", generator("caves")],
  "MapGen.island": ["hex wrap", generator("island")],
  "MapGen.drunkard": ["hex wrap", generator("drunkard")],
  "MapGen.arena": ["hex wrap", generator("arena")],
  "MapGen.dungeon": ["hex wrap", generator("dungeon")],
  "MapGen.rooms": ["wrap", generator("rooms"), "hex"],
  "MapGen.bsp": ["wrap", generator("bsp"), "hex"],
  "MapGen.maze": ["wrap", generator("maze"), "hex"],
  "MapGen.fill": ["hex wrap", generator("fill")],
  "MapGen.fromFloor": ["hex wrap", (rules) => run(MapGen.fromFloor(open, rules))],
  "MapGen.toPlan": ["hex wrap", (rules) => run(MapGen.toPlan(Random.of(level), rules))],
  "MapGen.scatter": ["hex wrap", (rules) => run(MapGen.scatter({ ...rules, spacing: 3 })(open))],
  "Locks.place": [ALL, (rules) => ends.map((exit) => run(Locks.place({ ...rules, count: 2 })({ ...plain, exit })))],
  "Locks.check": [
    ALL,
    (rules) => floors.map((cell) => Locks.check({ ...rules, locks: [{ cells: [cell], key: from }] })(plain)),
  ],
  "Locks.solve": [
    ALL,
    (rules) => floors.map((cell) => Locks.solve({ ...rules, locks: [{ cells: [cell], key: from }] })(plain)),
  ],
  "Wfc.learn": ["wrap", (rules) => Wfc.learn({ ...rules, size: 2 })(sample)],
  "Wfc.generate": [
    "wrap",
    (rules) => run(Wfc.generate({ ...rules, width: 5, height: 5 })(Wfc.learn({ size: 2, wrap: true })(sample))),
  ],
  "Wfc.level": ["wrap", (rules) => run(Wfc.level({ ...rules, ...size })), "hex"],
  "Autotile.indices": ["wrap", (rules) => rows(Autotile.indices(rules)(open)), "hex"],
  "Autotile.glyphs": ["wrap", (rules) => rows(Autotile.glyphs(rules)(open)), "hex"],

  "Draw.hexGrid": ["hex", (rules) => drawn(Draw.hexGrid({ ...rules, cell: () => ({ glyph: "." }) })(open))],
  "Draw.hexGridSize": ["hex", (rules) => Draw.hexGridSize(rules)(map)],
  "Draw.hexToScreen": ["hex", (rules) => floors.map(Draw.hexToScreen(rules))],
  "Draw.hexFromScreen": ["hex", (rules) => floors.map(Draw.hexFromScreen(rules))],
  "Preview.image": ["hex", (rules) => rows(Preview.image(rules)(level))],
  "Tiled.encode": ["hex wrap", (rules) => rightOf(Tiled.encode(rules)(level))],
  "Tiled.plainSheet": ["hex", (rules) => Tiled.plainSheet(rules)(level).path],
};

/** These take their rules from the goal map, the plan or the level that they are given, which the table covers. */
const INHERIT = `GoalMap.allPaths GoalMap.countPaths GoalMap.direction GoalMap.flee GoalMap.next GoalMap.path
  GoalMap.pathAway GoalMap.sum MapGen.addAlcoves MapGen.addBridges MapGen.addLakes MapGen.addPatches MapGen.addRiver
  MapGen.addShortcuts MapGen.automaton MapGen.braid MapGen.carveMaze MapGen.carveRooms MapGen.connectRegions
  MapGen.connectRooms MapGen.dropSmallRegions MapGen.findDoors MapGen.finish MapGen.growRooms MapGen.measure MapGen.paint
  MapGen.partitionRooms MapGen.passages MapGen.placeRooms MapGen.raiseLand MapGen.stamp MapGen.trimDeadEnds MapGen.tunnel
  MapGen.wander Wfc.carve`;

/** How cells join has no bearing on these: they work cell by cell, on the screen, or on a plane of their own. */
const UNAFFECTED =
  `Ansi Apf Art Asc Bmp Bsp Canvas Cfg Codec Color Dice Direction GridList Heightmap Hex Html Image Input
  Layout List Maths Menu MessageLog MovingAi Names Noise Png Random Rect Scene Scheduler Text TextField TextMap TileMap Tiles
  Tileset Tween Xp
  Autotile.masks Draw.bar Draw.blit Draw.clear Draw.clip Draw.frame Draw.glyph Draw.grid Draw.group Draw.line Draw.points Draw.rectangle
  Draw.text Draw.translate GoalMap.format Grid.bounds Grid.contains Grid.count Grid.crop Grid.find Grid.findAll Grid.flip
  Grid.foldMap Grid.format Grid.fromRows Grid.get Grid.getByIndex Grid.getEq Grid.getShow Grid.indexOf Grid.make Grid.map
  Grid.materialize Grid.modify Grid.parse Grid.paste Grid.pasteBack Grid.pointAt Grid.randomPoint Grid.reduce Grid.rotate
  Grid.set Grid.setByIndex Grid.setMany Grid.toRows Grid.transpose Grid.traverse Grid.twoWay Grid.view Grid.viewport
  Grid.writeBack Grid.zip Light.toMap MapGen.tiles Mask.bounds Mask.count Mask.difference Mask.empty Mask.fromPoints
  Mask.getUnionMonoid Mask.has Mask.intersection Mask.points Mask.union Path.reverse Point.add Point.scale Point.subtract
  Sense.sensed Shape.clamp Shape.clip Shape.column Shape.ellipse Shape.line Shape.polygon Shape.rectangle Shape.row Spatial.at
  Spatial.count Spatial.entries Spatial.fromEntries Spatial.inRect Spatial.locate Spatial.place Spatial.points Spatial.remove
  Spatial.toMask Tiled.cellsOf Tiled.decode Tiled.names Tiled.objects Tiled.places Tiled.property Tiled.topology Wfc.sample
  World.caves World.overland World.chunk World.chunkAt World.isTransparent World.isWalkable World.region`;

const words = (text = "") => text.split(/\s+/).filter(Boolean);

/** What a call gives, as text, or "refused" for a RangeError in the library's words. */
function outcome(call, rules) {
  try {
    return JSON.stringify(call(rules));
  } catch (error) {
    if (error instanceof RangeError && /\b(hex|wrap)/.test(error.message)) return "refused";
    throw error;
  }
}

Deno.test("every function is in the table, inherits its rules, or is unaffected", () => {
  const known = new Set([...Object.keys(TABLE), ...words(INHERIT), ...words(UNAFFECTED)]);
  const functions = Object.entries({ ...gloam, Tiled }).filter(([space]) => !known.has(space)).flatMap((
    [space, members],
  ) => Object.keys(members).filter((name) => typeof members[name] === "function").map((name) => `${space}.${name}`));
  deepEqual(functions.filter((name) => !known.has(name)), []);
});

Deno.test("each function follows the fields that bear on it, and refuses only what the table says", () => {
  const wrong = [];
  for (const [name, [follows, call, refuses]] of Object.entries(TABLE)) {
    const usual = outcome(call, {});
    for (const [field, value] of Object.entries(FIELDS)) {
      const answer = outcome(call, { [field]: value });
      const found = answer === "refused" ? "refuses" : answer === usual ? "ignores" : "follows";
      const expected = words(refuses).includes(field)
        ? "refuses"
        : words(follows).includes(field)
        ? "follows"
        : "ignores";
      if (found !== expected) wrong.push(`${name} ${found} ${field}`);
    }
  }
  deepEqual(wrong, []);
});

Deno.test("any whole set of rules is accepted, and on hexes the rules of squares change nothing", () => {
  const walkers = [{ corners: "avoid", diagonal: 1 }, { corners: "cut", diagonal: false }, {
    corners: "squeeze",
    diagonal: true,
  }];
  for (const [name, [, call, refuses]] of Object.entries(TABLE)) {
    for (const topology of [{}, { wrap: "x" }, { hex: "evenQ" }, { hex: "oddR", wrap: "both" }]) {
      if (words(refuses).some((field) => field in topology)) continue;
      const answers = walkers.map((walker) => outcome(call, { ...topology, ...walker }));
      ok(!answers.includes("refused"), `${name} refuses ${JSON.stringify(topology)}`);
      if (topology.hex) {
        ok(answers.every((answer) => answer === answers[0]), `${name} follows a square's rules on hexes`);
      }
    }
  }
});

Deno.test("a function that inherits its rules also accepts them among its options", async () => {
  const calls = await recordCalls({ places: /^lib\/(generate\/(mapgen|wfc)|movement\/goal_map)/ });
  let tries = 0;
  for (const name of words(INHERIT)) {
    const [space, member] = name.split(".");
    const [[options = {}], ...later] = calls.get(name)[0];
    if (!isPlain(options) || later.length === 0) continue;
    const finished = (step) => later.reduce((call, args) => call(...args), step);
    const answers = [{}, { corners: "avoid", diagonal: 1 }].map((rules) =>
      finished(gloam[space][member]({ ...rules, ...options }))
    );
    const [usual, ruled] = answers.map((answer) =>
      Deno.inspect(typeof answer === "function" ? run(answer) : answer, { depth: 9 })
    );
    deepEqual(ruled, usual, name);
    tries++;
  }
  ok(tries > 20);
});
