// Locks under a game's own movement, against paths and against playing every state on the tiles.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Grid, Locks, MapGen, Mask, Path, pipe, Random } from "gloam";
import { inWorlds, modelOf, same } from "../movement/model.ts";
import { refuses, someOf } from "../support/assertions.ts";
import { run } from "./_levels.ts";
import { drawnLevel } from "./_lock_oracle.ts";

const at = (x, y) => ({ x, y });
const link = (from, to) => ({ from, to, cost: 1 });
const kindsOf = (faults) => faults.map(({ kind, lock = "" }) => `${kind}${lock}`);

function faultsOf(text, rules, topology = undefined) {
  const { level, ...design } = drawnLevel(text);
  return Locks.check({ ...design, ...rules })({ ...level, topology });
}

Deno.test("check follows wrap, corners, diagonal and size, and the level's topology unless told otherwise", () => {
  const kinds = (...given) => kindsOf(faultsOf(...given));
  deepEqual(kinds("a@..A..>....", {}), []);
  deepEqual(kinds("a@..A..>....", { wrap: "x" }), ["bypassed0"]);
  deepEqual(kinds("a@..A..>....", {}, { wrap: "x" }), ["bypassed0"]);
  deepEqual(kinds("a@..A..>....", { wrap: false }, { wrap: "x" }), []);
  deepEqual(kinds("a@A> ##.#", { diagonal: 1 }), ["bypassed0"]);
  deepEqual(kinds("a@A> ##.#", { corners: "cut" }), []);
  deepEqual(kinds("a@A> ##.#", { diagonal: false, corners: "avoid" }, { hex: "oddQ" }), ["bypassed0"]);
  deepEqual(kinds("a@A> ##.#", {}, { hex: "evenQ" }), []);
  deepEqual(kinds("a@.A>. ...A..", { size: 2 }), []);
  deepEqual(kinds("a@.A>. #..A..", { size: 2 }), ["unsolvable", "unopenable0"]);
  deepEqual(kinds("a@A.>. ..A...", { size: 2 }), ["misplaced0", "misplaced0"]);
  deepEqual(kinds("a@.A>. ..#A..", { size: 2 }), ["misplaced"]);
  refuses(() => faultsOf("a@A>", { size: 2 }, { hex: "oddR" }), /Locks.check: size must be 1 with hex/);
  refuses(() => faultsOf("a@A>", { hex: "oddR", wrap: "y" }), /Locks.check: height must be even/);
  refuses(() => faultsOf("a@A>", { links: [{ from: at(0, 0) }] }), /Locks.check: each link's to/);
});

Deno.test("a drop is a way in, and a trap for a player who left the key behind", () => {
  const links = [link(at(2, 0), at(4, 0))];
  deepEqual(faultsOf("@a.#.A>", { links }), []);
  deepEqual(faultsOf("a@.#.A>", { links }).map(({ message }) => message), [
    "(4, 0): the exit is out of reach from here",
  ]);
  deepEqual(faultsOf("a@.#.A>", { links: [...links, link(at(4, 0), at(2, 0))] }), []);
  const bend = (corners) => kindsOf(faultsOf("@a##### #.#..A>", { links: [link(at(1, 1), at(3, 1))], corners }));
  deepEqual(["squeeze", "cut", "avoid"].map(bend), [["stuck"], ["stuck"], []]);
  deepEqual(kindsOf(faultsOf(">A@#a", { links })), ["unsolvable", "unopenable0"]);
  const { level, locks } = drawnLevel("@a.#.A>");
  deepEqual(Grid.toRows(someOf(Locks.solve({ locks, links })(level)).zones), [[0, 0, 0, -1, 0, 1, 1]]);
});

/** Every state of play: a place, the keys that were picked up, and the locks that were opened, as bits. */
function playOut({ map, start, exit }, { locks, vaults, keys, ...movement }, sealed = -1) {
  const all = [...locks, ...vaults];
  const [bits, count] = [
    (test) => all.reduce((sum, lock, index) => sum + (test(lock, index) << index), 0),
    (set) => all.filter((_, index) => set & (1 << index)).length,
  ];
  const models = Array.from({ length: 1 << all.length }, (_, open) => {
    const obstacles = all.flatMap(({ cells }, index) => open & (1 << index) ? [] : cells);
    return modelOf(map.walkable, { ...movement, obstacles });
  });
  const states = new Map();
  const visit = (place, held, open, before = []) => {
    held |= bits(({ key }) => same(key, place));
    const name = `${place.x} ${place.y} ${held} ${open}`;
    if (!states.has(name)) states.set(name, { place, held, open, before: [] });
    states.get(name).before.push(...before);
  };
  visit(start, 0, 0);
  const withoutCuts = { ...movement, ...movement.corners !== "squeeze" && { diagonal: false } };
  const unlocked = modelOf(map.walkable, withoutCuts);
  for (const state of states.values()) {
    const { place, held, open } = state;
    for (const { to } of models[open].movesFrom(place)) visit(to, held, open, [state]);
    const touched = unlocked.movesFrom(place).flatMap(({ to }) => unlocked.body(to));
    all.forEach(({ cells }, index) => {
      const hasKey = keys === "matched" ? held & (1 << index) : count(held) > count(open);
      if (index === sealed || !hasKey || !cells.some((cell) => touched.some((other) => same(cell, other)))) return;
      visit(place, held, open | (1 << index), [state]);
    });
  }
  const hopeful = new Set([...states.values()].filter(({ place }) => same(place, exit)));
  for (const { before } of hopeful) for (const state of before) hopeful.add(state);
  const opened = [...states.values()].reduce((sum, { open }) => sum | open, 0);
  return { wins: hopeful.size > 0, sticks: hopeful.size < states.size, opened };
}

Deno.test("check agrees with playing every state on the tiles, for every movement", () => {
  const seen = new Set();
  inWorlds(400, [3, 6, [[true]]], ({ terrain, movement, pick, list, point, int }) => {
    const rules = { ...movement(0.3), obstacles: undefined, keys: pick(["matched", "matched", "interchangeable"]) };
    const wall = int(0, terrain.width - 1);
    const walkable = Grid.map((open, x) => open && x !== wall)(terrain);
    rules.links = list(4, () => link(point(), point()));
    const floor = run(Random.shuffle(Mask.points(walkable)), int(0, 999));
    if (floor.length < 7) return;
    const [start, exit] = floor;
    const [lock, vault] = [floor.slice(2, 5), floor.slice(5, 6)].map((cells) => ({ cells, key: pick(floor) }));
    const [level, design] = [{ map: { walkable }, start, exit }, { ...rules, locks: [lock], vaults: [vault] }];
    const faults = kindsOf(Locks.check(design)(level));
    if (faults[0]?.startsWith("misplaced")) return ok(rules.size > 1);
    const { wins, sticks, opened } = playOut(level, design);
    const isBypassed = Path.find({ ...rules, from: start, to: exit, obstacles: lock.cells })(walkable)._tag === "Some";
    const expected = [
      !wins ? "unsolvable" : sticks && "stuck",
      !(opened & 1) && "unopenable0",
      isBypassed && "bypassed0",
      !(opened & 2) && "unopenable1",
      wins && !playOut(level, design, 1).wins && "required1",
    ];
    // Which of too few interchangeable keys goes where is the checker's choice.
    const isSure = (fault) => fault && (rules.keys === "matched" || !fault.startsWith("unopenable"));
    deepEqual(faults.filter(isSure), expected.filter(isSure));
    equal(Locks.solve(design)(level)._tag, wins ? "Some" : "None");
    for (const fault of faults) seen.add(fault);
  });
  equal(seen.size, 6);
});

/** Asserts with paths that each key can be fetched in turn, and that no lock can be got round. */
function assertPlayable({ map: { walkable }, start, exit }, { locks, vaults, zones }, rules) {
  const finds = (to, shut, movement = rules) =>
    Path.find({ ...movement, from: start, to, obstacles: shut.flatMap(({ cells }) => cells) })(walkable)._tag ===
      "Some";
  locks.forEach((lock, index) => {
    ok(finds(lock.key, [...locks.slice(index), ...vaults]), `key ${index} is out of reach`);
    ok(!finds(exit, [lock]) && !finds(exit, [lock], { wrap: rules.wrap, hex: rules.hex }), `lock ${index} is no use`);
    equal(zones.at(lock.key.x, lock.key.y) <= index, true);
  });
  for (const { key, prize } of vaults) ok(finds(key, vaults) && finds(prize, []) && !finds(prize, vaults));
  ok(locks.length + vaults.length === 0 || finds(exit, vaults));
  return locks.length + vaults.length;
}

Deno.test("a large player can fetch every key, and a small one gets round no lock", () => {
  for (const [kind, size] of [["rooms", 2], ["bsp", 3], ["caves", 2]]) {
    for (let seed = 0; seed < 6; seed++) {
      const level = run(MapGen[kind]({ width: 60, height: 36, corridorWidth: size }), seed);
      const rules = { size, corners: seed % 2 ? "avoid" : "squeeze" };
      const puzzle = run(Locks.place({ count: 3, vaults: 2, ...rules })(level), seed);
      ok(assertPlayable(level, puzzle, rules) > 0);
      deepEqual(Locks.check({ ...puzzle, ...rules, keys: "interchangeable" })(level), []);
    }
  }
});

Deno.test("locks are sound on random maps, for every movement", () => {
  let placed = 0;
  inWorlds(250, [6, 16, [[true]]], ({ terrain, movement, list, point, pick, int }) => {
    const rules = { ...movement(0.4), obstacles: undefined };
    const [column, row] = [int(0, terrain.width - 1), int(0, terrain.height - 1)];
    const gaps = list(5, point);
    const isWall = (x, y) =>
      (x % 6 === column % 6 && !gaps.some((gap) => (gap.y >> 1) === (y >> 1))) || (y === row && x % 5 > 1);
    const walkable = Grid.map((open, x, y) => open && !isWall(x, y))(terrain);
    const level = { map: { walkable }, start: pick(Mask.points(walkable)), exit: pick(Mask.points(walkable)) };
    const puzzle = run(Locks.place({ count: 2, vaults: 2, detour: 1, ...rules })(level));
    // A link may well lead into a vault.
    placed += assertPlayable(level, rules.links ? { ...puzzle, vaults: [] } : puzzle, rules);
    const [faults, unlocked] = [puzzle, { locks: [] }].map((design) => Locks.check({ ...design, ...rules })(level));
    deepEqual(kindsOf(faults), kindsOf(unlocked));
  });
  ok(placed > 100, `${placed}`);
});

Deno.test("a lock on a ring shuts both ways round, and one that a link spoils is left out", () => {
  const { level } = drawnLevel("........@.................>.....");
  const place = (options, topology) => run(Locks.place({ count: 1, ...options })({ ...level, topology })).locks;
  const spur = drawnLevel(`${"#".repeat(8)}.${"#".repeat(23)} `.repeat(4) + "........@.................>.....").level;
  const [lock] = run(Locks.place({ count: 1 })({ ...spur, topology: { wrap: "x" } })).locks;
  equal(lock.cells.length, 2);
  equal(place({}).length, 1);
  deepEqual(place({ links: [link(at(0, 0), at(1, 0))] }), place({}));
  deepEqual(place({ links: [link(level.start, level.exit)] }), []);
});

Deno.test("rules that a level's own guarantees cover do not change its locks", () => {
  const level = run(MapGen.rooms({ width: 50, height: 30 }));
  const [plain, ...others] = [{}, { diagonal: false }, { corners: "avoid", diagonal: 1 }]
    .map((rules) => run(Locks.place({ count: 2, vaults: 1, ...rules })(level)));
  for (const { locks, vaults } of others) deepEqual([locks, vaults], [plain.locks, plain.vaults]);
});

Deno.test("without the option, a hex level gets the locks of squares, unless those cannot be solved", () => {
  const hex = "oddR";
  for (const [spur, isKept] of [[".....", true], ["....#", false]]) {
    const { level } = drawnLevel(`${spur}#########........> ####......@...#########`);
    const [old, now] = [undefined, { hex }].map((topology) => run(Locks.place({ count: 1 })({ ...level, topology })));
    equal(Locks.check({ ...old, hex })(level).length === 0, isKept);
    equal(JSON.stringify(old.locks) === JSON.stringify(now.locks), isKept);
    deepEqual(Locks.check({ ...now, hex })(level), []);
  }
});

Deno.test("on a level with tiles, a door stands between walls, and never against water", () => {
  const wet = pipe(MapGen.caves({ width: 60, height: 36 }), MapGen.toPlan, MapGen.addLakes(), MapGen.addRiver());
  let placed = 0;
  for (let seed = 0; seed < 12; seed++) {
    const level = run(seed % 2 ? MapGen.dungeon({ width: 79, height: 29 }) : MapGen.finish()(wet), seed);
    const puzzle = run(Locks.place({ count: 3, vaults: 1 })(level), seed);
    placed += assertPlayable(level, puzzle, {});
    const { walkable, transparent } = level.map;
    const isWall = (x, y) => !walkable.at(x, y) && !transparent.at(x, y);
    for (const { cells } of [...puzzle.locks, ...puzzle.vaults]) {
      // Each end of a doorway has at most one more cell of the lock beside it.
      for (const { x, y } of cells) {
        const sides = [at(x - 1, y), at(x + 1, y), at(x, y - 1), at(x, y + 1)];
        const joined = sides.filter((side) => cells.some((cell) => same(cell, side))).length;
        ok(sides.filter((side) => isWall(side.x, side.y)).length >= 2 - joined, `seed ${seed} at ${x}, ${y}`);
      }
    }
  }
  ok(placed > 24, `${placed}`);
});

Deno.test("no vault's door is where a large player must tread to get by", () => {
  const { level } = drawnLevel(`
    @........#......>..
    ${".........#......... ".repeat(6)}
    ...................
    ########...########
    ${"#####.........##### ".repeat(5)}`);
  const vaultsFor = (size) =>
    run(Locks.place({ count: 0, vaults: 1, size, detour: 2 })({ ...level, doors: [at(8, 8)] })).vaults.length;
  deepEqual([1, 2].map(vaultsFor), [1, 0]);
});
