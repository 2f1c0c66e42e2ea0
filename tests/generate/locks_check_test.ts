import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Codec, Grid, Locks, MapGen, Random } from "gloam";
import { Arb, Laws } from "gloam/testing";
import { holds, leftOf, refuses, rightOf } from "../support/assertions.ts";
import { run } from "./_levels.ts";
import { assertSolution, drawnLevel, endings, walker } from "./_lock_oracle.ts";

function faultsOf(text, rules = {}) {
  const { level, ...design } = drawnLevel(text);
  return Locks.check({ ...design, ...rules })(level).map(({ kind, lock = "" }) => `${kind}${lock}`);
}

Deno.test("check names each kind of fault", () => {
  deepEqual(faultsOf(".Va@v.AbB>"), []);
  deepEqual(faultsOf("@Aa>"), ["unsolvable", "unopenable0"]);
  deepEqual(faultsOf("a@A. ###>"), []);
  deepEqual(faultsOf("a@A> ##.#"), ["bypassed0"]);
  deepEqual(faultsOf("a@A> ##.#", { diagonal: false }), []);
  deepEqual(faultsOf("v@V>"), ["required0"]);
  deepEqual(faultsOf("aVv@A>"), ["required1"]);
  deepEqual(faultsOf(".Va@Av>"), []);
  deepEqual(faultsOf(".Va@Av>", { keys: "interchangeable" }), ["stuck"]);
});

Deno.test("opening a lock does not lead from one of its doors to another", () => {
  deepEqual(faultsOf("a@A.B.A>b"), ["unsolvable", "unopenable1"]);
  deepEqual(faultsOf("a@AbB.A>"), []);
});

Deno.test("check reports what is misplaced, and solve gives None for it", () => {
  const { level } = drawnLevel("@.#.>");
  const at = (x) => ({ x, y: 0 });
  const design = { locks: [{ cells: [at(0), at(1), at(1)], key: at(2) }], vaults: [{ cells: [at(1)], key: at(9) }] };
  deepEqual(Locks.check(design)(level).map(({ message }) => message), [
    "(2, 0): the key of locks[0] is not on a walkable cell",
    "(0, 0): locks[0] shares a cell with the start",
    "(9, 0): the key of vaults[0] is not on a walkable cell",
    "(1, 0): vaults[0] shares a cell with locks[0]",
  ]);
  equal(Locks.solve(design)(level)._tag, "None");
  refuses(() => Locks.check({ locks: [{ cells: [], key: at(0) }] }), /locks\[0\].cells must be at least one point/);
  refuses(() => Locks.solve({ locks: [], keys: "any" }), /Locks.solve: keys/);
  refuses(() => Locks.check({ locks: [], diagonal: 0 }), /Locks.check: diagonal/);
});

Deno.test("check and solve agree with playing every order on the tiles", () => {
  const seen = new Set();
  const rules = [{}, { diagonal: false }, { hex: "evenR" }, { hex: "oddQ" }];
  for (let seed = 0; seed < 600; seed++) {
    const { level, ...drawn } = drawnLevel(run(
      Random.build((draw) => {
        const symbols = draw(Random.shuffle([..."@>aAAbBvV" + "#".repeat(seed % 6) + "....."].slice(0, 14)));
        return seed % 3 === 0 ? symbols.join("") : `${symbols.slice(0, 7).join("")} ${symbols.slice(7).join("")}`;
      }),
      seed,
    ));
    const design = { ...drawn, ...rules[seed % 4], keys: seed % 5 < 3 ? "interchangeable" : "matched" };
    const ends = endings(level, design);
    const wins = ends.some(({ wins }) => wins);
    const isBypassed = (lock) => walker(level, design)([level.start], [lock])(level.exit) < Infinity;
    const expected = [
      ...!wins ? ["unsolvable"] : ends.every(({ wins }) => wins) ? [] : ["stuck"],
      ...design.locks.flatMap((lock, index) => isBypassed(lock) ? [`bypassed${index}`] : []),
      ...wins && !endings(level, design, 2).some(({ wins }) => wins) ? ["required2"] : [],
    ];
    const faults = Locks.check(design)(level);
    const found = faults.filter(({ kind }) => kind !== "unopenable").map(({ kind, lock = "" }) => `${kind}${lock}`);
    deepEqual(found, expected, `seed ${seed}`);
    if (design.keys === "matched") {
      const shut = [0, 1, 2].filter((lock) => !ends[0].open.includes(lock));
      deepEqual(faults.filter(({ kind }) => kind === "unopenable").map(({ lock }) => lock), shut);
    }
    const solved = Locks.solve(design)(level);
    equal(solved._tag, wins ? "Some" : "None");
    if (wins) assertSolution(level, design, solved.value);
    for (const { kind } of faults) seen.add(kind);
  }
  equal(seen.size, 5);
});

Deno.test("too many choices for interchangeable keys are refused", () => {
  const level = { map: { walkable: Grid.make(40, 2, () => true) }, start: { x: 0, y: 0 }, exit: { x: 1, y: 0 } };
  const locks = Array.from({ length: 40 }, (_, x) => ({ cells: [{ x, y: 1 }], key: level.start }));
  refuses(() => Locks.check({ locks, keys: "interchangeable" })(level), /at most 65536/);
});

Deno.test("every law of locks holds of Locks.place, and fails of a design with its fault", () => {
  let calls = 0;
  const drawn = (text) => {
    const { level, ...design } = drawnLevel(text);
    return Laws.locks(() => Random.of(design), { levels: fc.constant(level), keys: "interchangeable" });
  };
  const wrong = {
    deterministic: [Laws.locks(() => Random.of({ locks: [], calls: calls++ })), /two designs/],
    solvable: [Laws.locks(({ exit }) => Random.of({ locks: [{ cells: [exit], key: exit }] })), /^\(\d+, \d+\): /],
    neverStuck: [drawn(".Va@Av>"), /out of reach after opening vaults\[0\]/],
    allOpenable: [drawn("a@A>Vv"), /key of vaults\[0\] is never reached/],
    locksNeeded: [drawn("Aa@>"), /way to the exit around locks\[0\].*\n4x1/],
    vaultsOptional: [drawn("v@V>"), /without opening vaults\[0\]/],
  };
  const right = Laws.locks(Locks.place({ count: 2, vaults: 1 }), { keys: "interchangeable", diagonal: false });
  deepEqual(Object.keys(wrong), Object.keys(right));
  for (const [name, [laws, message]] of Object.entries(wrong)) {
    holds(right[name], 20);
    match(fc.check(laws[name], { seed: 1 }).errorInstance.message, message);
  }
  holds(drawn(".Va@Av>").solvable, 1);
  holds(Laws.locks(Locks.place({ count: 2, hex: "oddQ" }), { hex: "oddQ" }).locksNeeded, 20);
});

const STORED = JSON.parse(Deno.readTextFileSync(new URL("../fixtures/locks_version_1.json", import.meta.url)));

Deno.test("puzzles come back from JSON, and those of version 1 still open", () => {
  const level = run(MapGen.maze({ width: 21, height: 15 }));
  const puzzles = Arb.seed().map((seed) => run(Locks.place({ count: 2, vaults: 1 })(level), seed));
  holds(Laws.codec(Codec.locks, puzzles).roundTrips, 10);
  const { zones, ...rest } = rightOf(Codec.locks.decode(STORED));
  deepEqual(rest, {
    locks: [{ cells: [{ x: 5, y: 0 }], key: { x: 4, y: 0 } }],
    vaults: [{ cells: [{ x: 1, y: 0 }], key: { x: 2, y: 0 }, prize: { x: 0, y: 0 } }],
    order: [0, 1],
  });
  deepEqual(Grid.toRows(zones), [[2, 2, 0, 0, 0, 1, 1, -1]]);
});

Deno.test("a damaged puzzle is refused", () => {
  const [lock] = STORED.locks;
  const damages = [
    { order: [0, 0] },
    { order: [0, 2] },
    { order: [0] },
    { locks: [{ ...lock, cells: [] }] },
    { locks: [{ ...lock, key: Codec.point.encode({ x: 8, y: 0 }) }] },
    { vaults: [lock] },
    { zones: null },
  ];
  for (const damage of damages) ok(leftOf(Codec.locks.decode({ ...STORED, ...damage })));
});
